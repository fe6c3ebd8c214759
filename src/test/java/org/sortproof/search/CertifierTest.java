package org.sortproof.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortproof.Run;
import org.sortproof.certificate.Step;
import org.sortproof.io.Compression;
import org.sortproof.network.Network;
import org.sortproof.network.SortingCheck;

class CertifierTest {
  @TempDir Path folder;

  static JsonObject assertShows(int channels, int bound, Path file) {
    JsonObject verdict = Run.of("verify", "--json", file).expect(0, "verified").json();
    assertEquals(channels, verdict.get("channels").getAsInt());
    assertEquals(bound, verdict.get("lowerBound").getAsInt());
    return verdict;
  }

  @ParameterizedTest
  @CsvSource({"1,0", "2,1", "3,3", "4,5", "5,9", "6,12", "7,16", "8,19", "9,25", "10,29"})
  void itShowsTheOptimalSizeAndRefutesOneMore(int channels, int size) throws IOException {
    Path file = folder.resolve("c.bin.zst");
    JsonObject refuted =
        Run.of("certify", channels, "--bound", size + 1, "-o", file, "--json").expect(1, "").json();
    assertEquals(size, refuted.getAsJsonArray("network").size());
    assertEquals(List.of(), Run.names(folder));

    JsonObject found = Run.of("certify", channels, "-o", file, "--json").expect(0, "").json();
    assertEquals(size, found.get("bound").getAsInt());
    assertEquals(size, found.getAsJsonArray("network").size());
    assertEquals(found.get("steps"), assertShows(channels, size, file).get("steps"));
    assertEquals(List.of("c.bin.zst"), Run.names(folder));
  }

  @Test
  void everyLowerBoundIsClaimedAsAsked() throws IOException {
    for (int bound = 0; bound < 12; bound++) {
      Path file = folder.resolve(bound + ".bin");
      assertTrue(new Certifier(6).bound(bound).certify(file).network().isEmpty());
      assertShows(6, bound, file);
    }
  }

  /** Harder's checker refuses a successors step of bound 0. */
  @Test
  void theBoundZeroIsAHuffmanStep() throws IOException {
    for (int channels = 1; channels <= 6; channels++) {
      Path file = folder.resolve(channels + ".bin");
      new Certifier(channels).bound(0).certify(file);
      assertEquals(1, assertShows(channels, 0, file).get("steps").getAsInt());
      int rule = 4 + 12 + 2 + Math.max(1, (1 << channels) / 8);
      assertEquals(Step.ON_ONES, Files.readAllBytes(file)[rule]);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void theSearchImprovesOnAPoorFirstNetwork(int threads) throws IOException {
    Path file = folder.resolve("c.bin");
    Certification refuted = new Certifier(9).beam(1).threads(threads).bound(26).certify(file);
    Network smaller = refuted.network().orElseThrow();
    assertFalse(refuted.holds());
    assertEquals(25, smaller.size());
    assertTrue(SortingCheck.of("", smaller).sorts());
    assertEquals(List.of(), Run.names(folder));

    assertEquals(25, new Certifier(9).beam(1).threads(threads).certify(file).bound());
    assertShows(9, 25, file);
  }

  @Test
  void oneThreadAlwaysWritesTheSameBytes() throws IOException {
    Path file = folder.resolve("c.bin");
    new Certifier(9).threads(1).certify(file);
    ByteArrayOutputStream again = new ByteArrayOutputStream();
    new Certifier(9).threads(1).certify(again, Compression.NONE);
    assertArrayEquals(Files.readAllBytes(file), again.toByteArray());
    Run.withInput(again.toByteArray(), "verify", "-").expect(0, "S(9) >= 25");
  }

  @ParameterizedTest
  @ValueSource(strings = {"c.bin", "c.bin.gz", "c.bin.bz2", "c.bin.xz", "c.bin.zst"})
  void itEndsByNamingTheCheck(String name) {
    Path file = folder.resolve(name);
    Run.of("certify", 7, "-o", file).expect(0, "check it with: sortproof verify " + file);
    assertShows(7, 16, file);
    Run.of("certify", 7, "-o", file).expect(2, "--force");
  }

  @Test
  void wrongUsageIsRefusedAndLeavesNothing() throws IOException {
    Path file = folder.resolve("c.bin");
    Run.of("certify", 0, "-o", file).expect(2, "from 1 to 12, or to 16");
    Run.of("certify", 13, "-o", file).expect(2, "from 1 to 12, or to 16");
    Run.of("certify", 5, "--bound", -1, "-o", file).expect(2, "negative");
    Run.of("certify", 5, "--threads", 0, "-o", file).expect(2, "threads");
    Run.of("certify", 5, "-o", "-", "--resume").expect(2, "only a run that writes a file");
    Run.of("certify", 5, "--bound", 1000, "-o", file).expect(1, "9 comparators");
    assertEquals(List.of(), Run.names(folder));
  }

  @Test
  void twelveChannelsAreTaken() throws IOException {
    Path file = folder.resolve("c.bin");
    assertTrue(new Certifier(12).beam(1).bound(36).certify(file).holds());
    assertShows(12, 36, file);
  }
}
