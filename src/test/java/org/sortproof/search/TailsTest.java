package org.sortproof.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortproof.Prefixes.assertCompletes;

import com.google.gson.JsonObject;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortproof.Prefixes;
import org.sortproof.Run;
import org.sortproof.audit.Claim;
import org.sortproof.audit.Verifier;
import org.sortproof.io.BadInputException;
import org.sortproof.listing.NetworkReader;
import org.sortproof.network.Network;

/** Whether the comparators after a network's first K can be fewer, on up to 16 channels. */
class TailsTest {
  /** Insertion sort, which has 10 comparators. After its first 3, another 6 will do. */
  private static final String INSERTION =
      "[(0,1),(1,2),(0,1),(2,3),(1,2),(0,1),(3,4),(2,3),(1,2),(0,1)]";

  @TempDir Path folder;

  private static Path stored(int channels) {
    return Path.of("proofs/network" + channels + ".json");
  }

  private static Network read(Path file) throws IOException {
    return new NetworkReader().read(file).network();
  }

  private static Run certify(int channels, Path network, int first, Object... more) {
    List<Object> words = new ArrayList<>(List.of("certify", channels, "--prefix", network));
    words.addAll(List.of("--first", first));
    words.addAll(List.of(more));
    return Run.of(words.toArray());
  }

  @ParameterizedTest
  @CsvSource({"13,21,24", "14,33,18", "15,38,18", "16,32,28"})
  void aStoredNetworksTailCannotBeFewer(int channels, int first, int tail) {
    Path file = folder.resolve("c.bin");
    Path network = stored(channels);
    JsonObject found = certify(channels, network, first, "-o", file, "--json").expect(0, "").json();
    assertEquals(tail, found.get("further").getAsInt());
    assertEquals(tail, found.get("tailSize").getAsInt());
    assertTrue(found.get("tailOptimal").getAsBoolean());
    assertEquals(first + tail, Prefixes.network(found).size());
    Run.of("verify", file, "--prefix", network, "--first", first)
        .expect(0, "exactly " + tail + " comparators after the prefix of " + first);
    Run.of("verify", file, "--prefix", network, "--first", first + 1).expect(1, "no output");
  }

  /** A true certificate and a network that meets it need no other witness. */
  @ParameterizedTest
  @ValueSource(ints = {13, 14, 15, 16})
  void randomWidePrefixesAreMetByTheirNetworks(int channels) throws IOException {
    Random random = new Random(channels);
    for (int round = 0; round < 2; round++) {
      Network prefix = Prefixes.random(channels, 14 * channels, false, random);
      Path file = folder.resolve(round + ".bin");
      Certification found =
          new Certifier(channels).prefix(prefix).beam(1).threads(1 + round).certify(file);
      Claim claim = new Verifier().prefix(prefix).verify(file).get(0).claim().orElseThrow();
      assertCompletes(prefix, found.network().orElseThrow());
      assertEquals(
          prefix.size() + claim.further().orElseThrow(), found.network().orElseThrow().size());
    }
  }

  @Test
  void theAnswerAboutATailIsPlain() throws IOException {
    Path network = Files.writeString(folder.resolve("insertion.txt"), INSERTION);
    Path file = folder.resolve("c.bin");
    certify(5, network, 7, "-o", file, "-q")
        .expect(0, "the last 3 comparators of the network given cannot be fewer");
    certify(5, network, 7, "-o", file, "--force", "--bound", 2).expect(0, "leaves open");
    certify(5, network, 3, "-o", file, "--force")
        .expect(0, "the last 7 comparators of the network given can be fewer: 6 will do")
        .expect(0, "the shorter network: [(0,1),(1,2),(0,1),")
        .expect(0, "verify --prefix " + network + " --first 3 " + file);
    Run.of("verify", file, "--prefix", network, "--first", 3)
        .expect(0, "at least 6")
        .expect(0, "but has 10 comparators");
    JsonObject refuted =
        certify(5, network, 3, "-o", file, "--force", "--bound", 7, "--json").expect(1, "").json();
    assertFalse(refuted.get("tailOptimal").getAsBoolean());
    assertEquals(9, refuted.getAsJsonArray("shorter").size());
    // On six channels the file is only a longer prefix.
    assertFalse(certify(6, network, 3, "-o", file, "--force", "--json").json().has("tailSize"));
  }

  @Test
  void everyCommandWithAPrefixTakesItsFirstComparators() throws IOException {
    Path network = Files.writeString(folder.resolve("insertion.txt"), INSERTION);
    Run.of("sat", 5, 9, "--prefix", network, "--first", 3, "--json").expect(0, ":true");
    Run.of("sat", 5, 9, "--prefix", network, "--first", 7).expect(0, "unsatisfiable");
    Run.of("network", "find", 5, "--prefix", network, "--first", 3, "--json")
        .expect(0, "\"size\":9");
    Run.of("network", "find", 5, "--prefix", network, "--first", 11)
        .expect(2, network + ": has 10 comparators, so --first must be from 0 to 10, not 11");
    Run.of("verify", "proofs/n5.cert.bin.zst", "--prefix", network, "--first", -1)
        .expect(2, "not -1");
    Run.of("verify", "proofs/n5.cert.bin.zst", "--first", 1).expect(2, "--first needs --prefix");
    assertThrows(BadInputException.class, () -> new Certifier(5).prefix(read(network)).first(11));
    assertThrows(BadInputException.class, () -> new Verifier().first(0));
  }

  @Test
  void theFileThatWasCutMayLieBesideTheCertificateAndNeedNotSort() throws IOException {
    Path start = Files.writeString(folder.resolve("start.txt"), "[(0,1),(2,3),(0,2)]");
    certify(4, start, 2, "-o", folder.resolve("c.bin")).expect(0, "");
    Run.of("verify", folder, "--strict", "--prefix", start, "--first", 2).expect(0, "at least 3");
  }

  @Test
  void withoutAPrefixTheLimitIsTwelve() throws IOException {
    Path file = folder.resolve("c.bin");
    certify(13, stored(13), 0, "-o", file).expect(2, "from 1 to 12, or to 16 after a prefix");
    certify(17, stored(16), 55, "-o", file).expect(2, "not 17");
    assertEquals(List.of(), Run.names(folder));
  }

  @Test
  void aCertificateAboutAPrefixSaysSoWhenNoneIsGiven() {
    Path file = folder.resolve("c.bin");
    certify(9, stored(9), 15, "-o", file).expect(0, "");
    Run.of("verify", file).expect(0, "also proves that 10 comparators must follow any prefix");
    Run.of("verify", file, "--json").expect(0, "--prefix FILE");
    assertFalse(
        Run.of("verify", file, "--prefix", stored(9), "--first", 15).out().contains("also"));
    for (int channels = 2; channels <= 10; channels++) {
      Run run = Run.of("verify", "proofs/n" + channels + ".cert.bin.zst").expect(0, "");
      assertFalse(run.out().contains("prefix"), run.out());
    }
  }

  @Test
  void theBoundsCloseInFromBothSides() throws IOException {
    Network whole = read(Files.writeString(folder.resolve("insertion.txt"), INSERTION));
    List<BestSoFar> heard = new ArrayList<>();
    new Certifier(5).prefix(whole).first(3).bestSoFar(heard::add).certify(folder.resolve("c.bin"));
    assertEquals(
        "0-7 1-7 2-7 3-7 4-7 5-7 6-7 6-6",
        heard.stream().map(b -> b.lower() + "-" + b.upper()).collect(Collectors.joining(" ")));
    for (BestSoFar best : heard) {
      assertCompletes(whole.first(3), best.network());
      assertEquals(3 + best.upper(), best.network().size());
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSearchThatIsStoppedLeavesBothBoundsAndACheckpointForTheLower() throws Exception {
    Path file = folder.resolve("c.bin");
    Path network = stored(13);
    Process process =
        Run.process(List.of(), "certify", 13, "--prefix", network, "--first", 2, "-o", file)
            .start();
    String rest;
    try (BufferedReader messages = process.inputReader(UTF_8)) {
      assertTrue(messages.lines().anyMatch(line -> line.contains("so far, ")));
      process.toHandle().destroy();
      rest = messages.lines().collect(Collectors.joining("\n"));
      process.waitFor();
    } finally {
      process.destroyForcibly();
    }
    Matcher said = Pattern.compile("at least (\\d+) comp.*, and 43 are enough").matcher(rest);
    assertTrue(said.find(), rest);
    assertTrue(rest.contains(read(network).toString()), rest);
    assertTrue(rest.contains("--resume and --bound " + said.group(1)), rest);
    certify(13, network, 2, "-o", file, "--resume", "--bound", said.group(1))
        .expect(0, "resuming after");
    Run.of("verify", file, "--prefix", network, "--first", 2).expect(0, "least " + said.group(1));
  }
}
