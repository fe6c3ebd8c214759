package org.sortproof.audit.bounds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortproof.Logs;
import org.sortproof.Run;

class BoundsTest {
  @TempDir Path folder;

  private static Run bounds(String words, Object... files) {
    return Run.of(
        Stream.concat(Stream.of(("bounds " + words).split(" ")), Stream.of(files)).toArray());
  }

  /** One key of each row from n on. */
  private static String column(Run run, String key, int from) {
    return run.json().getAsJsonArray("bounds").asList().stream()
        .skip(from - 1)
        .map(row -> String.valueOf(row.getAsJsonObject().get(key)))
        .collect(Collectors.joining(" "));
  }

  private static String line(Run run, int channels) {
    return run.expect(0, "lower, from").out().lines().toList().get(channels).replaceAll(" +", " ");
  }

  @Test
  void noFileIsNeeded() {
    Run run = bounds("--json --assume 13:45 --assume 14:50 --up-to 32").expect(0, "verified");
    assertEquals(
        "45 50 54 59 64 69 74 79 85 90 96 101 107 112 118 124 130 136 142 148",
        column(run, "lowerBound", 13));
    assertEquals("171 178 186 191", column(run, "upperBound", 29));
    assertEquals("0 1 3 5 9", column(bounds("--json --up-to 5"), "lowerBound", 1));
  }

  @Test
  void mergesOfTheStoredNetworksReach32() {
    Object[] networks =
        IntStream.rangeClosed(9, 16).mapToObj(n -> "proofs/network" + n + ".json").toArray();
    Run run = bounds("--json --up-to 32", networks);
    assertEquals(
        "73 80 88 93 103 110 118 123 133 140 150 156 165 172 180 185",
        column(run, "upperBound", 17));
    assertEquals("[\"network16.json\"]", column(run, "upperRestsOn", 32));
  }

  @Test
  void aProofGoesBeforeATheoremThatGivesTheSame() throws IOException {
    Path log = Files.writeString(folder.resolve("log"), Logs.text(7));
    Run run = bounds("--json --up-to 10", log, "proofs/network10.json");
    assertEquals("16 19 24 28", column(run, "lowerBound", 7));
    assertEquals("false true true true", column(run, "lowerCited", 7));
    assertEquals("16 19 25 29", column(run, "upperBound", 7));
  }

  @Test
  void aRowNamesJustTheAssumptionsThatItNeeds() {
    Run run = bounds("--json --assume 5:9 --assume 11:35 --assume 13:44 --assume 14:50 --up-to 15");
    assertEquals("null true true true true true", column(run, "lowerAssumed", 10));
    String eleven = "[{\"channels\":11,\"lowerBound\":35}] ";
    String fourteen = "[{\"channels\":14,\"lowerBound\":50}]";
    assertEquals(
        "null " + eleven.repeat(3) + fourteen + " " + fourteen,
        column(run, "lowerAssumptions", 10));
    assertEquals("[\"assumed S(14) >= 50\"]", column(run, "lowerRestsOn", 15));
  }

  @Test
  void aMinShowsTheTermsThatDecideIt() {
    String log = "proofs/budgets-n16.log.zst";
    String words = "--assume 11:35 --assume 13:45";
    assertEquals(
        "16 59* 63 S(11) >= 35, S(13) >= 45 the merge of n = 8 and 8",
        line(bounds(words, log), 16).split(" min")[0]);
    assertTrue(
        line(bounds(words, log), 16)
            .endsWith(
                "min([S(15) + 5], [S(14) + 10], S(13) + 15, [S(12) + 20], [S(11) + 24]), budgets-n16.log.zst"));
    assertTrue(
        column(bounds("--json " + words, log), "lowerDecidedBy", 16)
            .startsWith(
                "[{\"channels\":15,\"plus\":5},{\"channels\":14,\"plus\":10},{\"channels\":12,"));
  }

  @Test
  void theTableDropsTheTermForOneValue() throws IOException {
    Path log = folder.resolve("log");
    Run.of("budget", 16, "--ones", "4,9,14,19,23", "--zeros", "4,9", "--quiet", "-o", log);
    String words = "--assume 11:35 --assume 14:49";
    assertTrue(line(bounds(words, "proofs/budgets-n16.log.zst"), 16).startsWith("16 58* "));
    String line = line(bounds(words, log), 16);
    assertTrue(line.startsWith("16 59* ") && line.endsWith("log and the two-value table"), line);
    assertFalse(line.contains("S(15)"), line);
  }

  @ParameterizedTest
  @CsvSource({
    "--assume 7:9999, the merge of",
    "--assume 7:17 --up-to 3, --assume 7:17 cannot hold",
    "--assume 40:999, S(40) >= 999",
    "--assume 9:28 proofs/network11.json, cannot hold",
    "--assume 11, N:S",
    "--assume 0:0, N:S",
    "--up-to 0, from 1 to 64",
    "--up-to 65, from 1 to 64"
  })
  void whatCannotHoldIsRefused(String words, String cause) {
    assertEquals("", bounds(words).expect(2, cause).out());
  }

  @Test
  void aFalseInputLeavesNoTable() throws IOException {
    Path network = Files.writeString(folder.resolve("three.txt"), "0:1,1:2");
    assertEquals("", bounds("logs/n3.log.bz2", network).expect(1, "does not sort").out());
    assertFalse(bounds("--json", network).json().has("bounds"));
  }

  @Test
  void whatIsTakenOnTrustIsCarriedAlong() throws IOException {
    String calls = "void sort3(int *a) { SWAP(0, 1); SWAP(1, 2); SWAP(0, 1); }\n";
    Path code =
        Files.writeString(folder.resolve("three.c"), "#define SWAP(i, j) a[i] = a[j]\n" + calls);
    bounds("--quiet", code).expect(2, "--trust-calls");
    Run trusting = bounds("--quiet --trust-calls", code);
    assertTrue(line(trusting, 3).contains("three.c; assumes that"), line(trusting, 3));
    assertTrue(trusting.err().contains("assumes that"), trusting.err());
    assertTrue(
        column(bounds("--json --trust-calls --up-to 3", code), "upperAssumes", 3).contains("SWAP"));
  }

  @Test
  void aWideNetworkGivesEveryRowUpToItsOwn() throws IOException {
    String insertion =
        IntStream.range(1, 20)
            .boxed()
            .flatMap(top -> IntStream.range(0, top).mapToObj(i -> List.of(top - i - 1, top - i)))
            .toList()
            .toString();
    Run run = bounds("--json", Files.writeString(folder.resolve("wide.txt"), insertion));
    assertEquals("91 97", column(run, "upperBound", 19), "the merges are smaller");
  }
}
