package org.sortproof.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortproof.Run;
import org.sortproof.io.Compression;
import org.sortproof.search.BudgetProver;

class BudgetCommandTest {
  private static final String REFUTED = "7 --ones 3,6 --zeros 3";
  private static final String MET = "7 --ones 3,7 --zeros 3";

  @TempDir Path folder;

  private static Run budget(String words, Object file) {
    return Run.of(
        Stream.concat(Stream.of(("budget " + words).split(" ")), Stream.of("-o", file)).toArray());
  }

  @ParameterizedTest
  @CsvSource({"log, NONE", "log.gz, GZIP", "log.bz2, BZIP2", "log.xz, XZ", "log.zst, ZSTD"})
  void theSuffixPicksTheCompression(String name, Compression compression) throws IOException {
    Path file = folder.resolve(name);
    budget(REFUTED, file).expect(0, "check it with: sortproof verify");
    String piped = budget(REFUTED, "-").expect(0, "budgets(7,[3,6],[3]).\nkilled(").out();
    try (InputStream in = compression.unpack(Files.newInputStream(file))) {
      assertEquals(piped, new String(in.readAllBytes(), US_ASCII));
    }
    assertEquals(List.of(name), Run.names(folder));
  }

  @Test
  void jsonCountsTheLinesAndLevels() throws IOException {
    Path file = folder.resolve("log");
    JsonObject json = budget(REFUTED + " --json", file).expect(0, "").json();
    assertEquals(Set.of("channels", "met", "lines", "levels"), json.keySet());
    assertFalse(json.get("met").getAsBoolean());
    assertEquals(Files.readAllLines(file).size() - 1, json.get("lines").getAsInt());
    assertEquals(
        21, json.getAsJsonArray("levels").get(0).getAsJsonObject().get("generated").getAsInt());
  }

  @Test
  void budgetsThatAreOverdrawnAtOnceNeedOnlyTheHeader() {
    assertEquals(new Run(0, "budgets(5,[],[2]).\n", ""), budget("5 --zeros 2 -q", "-"));
  }

  @Test
  void budgetsThatAreMetGiveANetworkAndLeaveTheFileAlone() throws IOException {
    Path file = folder.resolve("log");
    assertEquals(2, budget(MET + " -q", file).expect(1, "meets the budgets").out().lines().count());
    assertEquals(List.of(), Run.names(folder));
    Files.writeString(file, "older");
    JsonObject json = budget(MET + " --json --force", file).expect(1, "").json();
    assertEquals(Set.of("channels", "met", "network"), json.keySet());
    assertTrue(json.get("met").getAsBoolean());
    assertEquals("older", Files.readString(file));
    assertTrue(budget(MET, "-").expect(1, "").err().contains("meets the budgets"));
  }

  @Test
  void aSizeGoesIntoTheHeaderAndNeedsNoBudgets() {
    assertEquals(new Run(0, "budgets(5,[],[],0).\n", ""), budget("5 --size 0 -q", "-"));
    Path file = folder.resolve("log");
    budget("6 --ones 3,6 --size 11", file).expect(0, "wrote");
    assertEquals(11, Run.of("verify", "--json", file).expect(0, "").json().get("size").getAsInt());
  }

  @Test
  void aSizeThatIsMetGivesANetworkThatSorts() throws IOException {
    Run run = budget("6 --ones 3,6 --size 12 --json", folder.resolve("log")).expect(1, "");
    assertEquals(List.of(), Run.names(folder));
    Path network =
        Files.writeString(folder.resolve("n6.json"), run.json().get("network").toString());
    Run.of("network", "check", network).expect(0, "12 comparators");
  }

  /** Both sides have the vectors of weight 8, which the search must count as the checker does. */
  @Test
  void aLogThatVerifyWouldGiveUpOnIsNoProof() {
    String side = "40,40,40,40,40,40,40,40";
    Run search = budget("16 --ones " + side + " --zeros " + side + " --size 4 -q", "-");
    search.expect(2, "has no proof");
    String reason = search.err().substring(search.err().indexOf("building level 4")).strip();
    Run.withInput(search.out().getBytes(US_ASCII), "verify", "-").expect(3, reason);
  }

  @Test
  void aFileIsReplacedOnlyByForce() throws IOException {
    Path file = Files.writeString(folder.resolve("log"), "older");
    budget(REFUTED, file).expect(2, "exists already");
    assertEquals("older", Files.readString(file));
    Run run = budget(REFUTED + " --force -q", file).expect(0, "wrote");
    assertEquals(1, (run.out() + run.err()).lines().count());
    budget(REFUTED, folder.resolve("no/log")).expect(2, "folder does not exist");
  }

  @Test
  void aSearchThatFailsLeavesNothing() throws IOException {
    BudgetProver prover =
        new BudgetProver(7, List.of(3, 6), List.of(3))
            .progress(
                (task, done, total) -> {
                  throw new IllegalStateException();
                });
    assertThrows(IllegalStateException.class, () -> prover.prove(folder.resolve("log")));
    assertEquals(List.of(), Run.names(folder));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "7 | give some budgets",
        "1 --ones 1 | from 2 to 16, not 1",
        "17 --ones 5 | from 2 to 16, not 17",
        "7 --ones 3,41 | ones must be from 0 to 40, not 41",
        "7 --zeros=-1 | zeros must be from 0 to 40, not -1",
        "3 --ones 2,3,3 | at most 2 budgets, not 3",
        "10 --ones 1,2,3,4,5,6,7,8,9 --zeros 1,2,3,4,5,6,7,8 | 1 to 16 budgets, not 17",
        "10 --ones 1,2,3,4,5,6,7,8,9 --zeros 1,2,3,4,5,6,7,8 --size 9 | 0 to 16 budgets, not 17",
        "7 --size 256 | size must be from 0 to 255, not 256",
        "7 --size=-1 | size must be from 0 to 255, not -1",
        "7 --size many | --size",
        "7 --size 15.5 | --size",
        "7 --size 99999999999 | --size",
        "7 --size 15 --size 16 | only once",
        "7 --ones 3,,6 | --ones takes numbers",
        "7 --ones 3,6, | --ones takes numbers",
        "7 --zeros 99999999999 | --zeros takes numbers",
        "7 --ones 3 --ones 6 | only once",
        "7 --ones 3 --threads 0 | threads"
      })
  void wrongUsageIsExplained(String words, String reason) throws IOException {
    budget(words, folder.resolve("log")).expect(2, reason);
    assertEquals(List.of(), Run.names(folder));
  }
}
