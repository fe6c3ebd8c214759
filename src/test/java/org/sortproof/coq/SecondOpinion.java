package org.sortproof.coq;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortproof.Logs;
import org.sortproof.Paper;
import org.sortproof.inspect.coq.CheckerInput;
import org.sortproof.io.Compression;
import org.sortproof.io.Progress;
import org.sortproof.io.Source;

/**
 * Gives the Java kernels and the extracted checker the same input. They must answer alike: the same
 * bound, or the same rule at the same place. The name keeps it out of {@code mvn verify}, which
 * needs no Coq. If they differ, the input stays on disk, and the message names it.
 */
class SecondOpinion {
  private static final String CHECKER = "target/coq/checker";

  private final Random random = new Random(Long.getLong("coq.seed", 1));
  private final Edits edits = new Edits(random);

  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  Path folder;

  /** An input, and Java's answer to it. */
  private record Case(Path file, String answer) {}

  @Test
  void trueLogs() throws Exception {
    for (int channels = 3; channels <= 8; channels++) {
      String label = "logs/n" + channels + ".log.bz2";
      Case log = transcript(log(channels), JavaKernels::log);
      String claim = "accepted: S(" + channels + ") >= " + Paper.optimalSize(channels) + ";";
      assertTrue(log.answer.startsWith(claim) && log.answer.contains("optimal"), log.answer);
      compare(label, "log", List.of(log));
    }
  }

  /** The property coq.certificates may name a folder with more of them. */
  @Test
  void trueCertificates() throws Exception {
    List<Path> files = certificates("proofs");
    String others = System.getProperty("coq.certificates", "");
    files.addAll(others.isEmpty() ? List.of() : certificates(others));
    for (Path file : files) {
      Case certificate = certificate(unpack(file));
      String claim = Logs.verify(file).claim().orElseThrow().toString().replace("≥", ">=");
      assertEquals("accepted: " + claim, certificate.answer);
      compare(file.toString(), "certificate", List.of(certificate));
    }
  }

  /** The logs that Coq's usual build has transcribed. */
  @Test
  void trueBudgetLogs() throws Exception {
    for (int channels : List.of(13, 16)) {
      Path file = Path.of("target/coq/budgets-n" + channels + ".calls");
      Case log =
          transcript(
              Files.readAllLines(file).stream().map(Call::parse).toList(), JavaKernels::budgets);
      assertTrue(
          log.answer.startsWith("accepted: no network meets budgets(" + channels), log.answer);
      compare("proofs/budgets-n" + channels + ".log.zst", "budgets", List.of(log));
    }
  }

  /** With no kills, the number of survivors shows whether both sides build the same levels. */
  @Test
  void randomBudgetsGiveTheSameLevels() throws Exception {
    List<Case> cases = new ArrayList<>();
    for (int round = 0; round < 1_000; round++) {
      cases.add(transcript(BudgetCases.random(random), JavaKernels::budgets));
    }
    for (String answer : List.of("accepted", "incomplete", "refused")) {
      assertTrue(cases.stream().filter(c -> c.answer.startsWith(answer)).count() > 100, answer);
    }
    compare("random budgets", "budgets", cases);
  }

  @Test
  void theTermForOneValueIsDroppedAlike() throws Exception {
    List<Case> cases = new ArrayList<>();
    int dropped = 0;
    while (cases.size() < 300) {
      List<Call> calls = BudgetCases.random(random);
      String plain = JavaKernels.budgets(calls);
      // Coq's table is slow for the largest budget.
      if (plain.startsWith("accepted") && !plain.matches(".*\\[\\d+,40.*")) {
        Case strongest = transcript(calls, JavaKernels::strongest);
        dropped += strongest.answer.equals(plain) ? 0 : 1;
        cases.add(strongest);
      }
    }
    assertTrue(30 < dropped && dropped < 270, "dropped: " + dropped);
    compare("strongest relations", "strongest", cases);
  }

  @Test
  void formulasAreTheSameClauseForClause() throws Exception {
    List<Case> cases = new ArrayList<>();
    for (int round = 0; round < 500; round++) {
      int channels = round % 50 == 0 ? 7 : 1 + random.nextInt(6);
      byte[] prefix = new byte[channels == 1 ? 0 : random.nextInt(2 * channels)];
      for (int i = 0; i < prefix.length; i++) {
        prefix[i] = (byte) random.nextInt(channels * (channels - 1) / 2);
      }
      int size = prefix.length + random.nextInt(5);
      int window = random.nextBoolean() ? 0 : random.nextInt(channels + 2);
      Call call = Bundles.formula(0, channels, size, window, prefix, random);
      cases.add(transcript(List.of(call), JavaKernels::formula));
    }
    assertTrue(cases.stream().allMatch(formula -> formula.answer.startsWith("accepted")));
    compare("formulas", "formula", cases);
  }

  @Test
  void editedProofs() throws Exception {
    Set<String> unseen = Rules.ofCoq();
    // No file can break this rule, since the checker chooses the ranges.
    assertTrue(unseen.remove("every step is checked"));
    for (List<Case> cases :
        List.of(
            tables(),
            editedCertificates(),
            editedPrefixes(),
            editedLogs(),
            editedBudgetLogs("edited budget logs", BudgetCases.withoutSize(folder)),
            editedBudgetLogs("edited logs with a size", BudgetCases.withSize(folder)),
            editedBundles())) {
      assertTrue(cases.stream().filter(c -> c.answer.startsWith("accepted")).count() > 100);
      cases.forEach(c -> unseen.removeIf(rule -> c.answer.endsWith(": " + rule)));
    }
    assertEquals(Set.of(), unseen, "no edit broke these rules");
  }

  /** A recursion as deep as this level is long would need several times the stack. */
  @Test
  void aLargeLevelTakesLittleStack() throws Exception {
    List<Call> calls = new ArrayList<>(List.of(Call.of("channels", 7)));
    calls.addAll(Collections.nCopies(4, Call.of("next")));
    assertFalse(LogCases.staysSmall(calls));
    Case log = transcript(calls, JavaKernels::log);
    String limited = "ulimit -s 256 && exec \"$@\"";
    Process checker =
        new ProcessBuilder("sh", "-c", limited, "sh", CHECKER, "log", log.file.toString())
            .redirectErrorStream(true)
            .start();
    assertEquals(log.answer + "\n", new String(checker.getInputStream().readAllBytes(), US_ASCII));
    assertEquals(0, checker.waitFor());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "log | channels 3;kill 1 x 0 1 2 | line 2: \"x\" is no number",
        "log | channels 3;killed([c(0,2)],[c(0,1)],[0,2,1]). | line 2: this is no call",
        "log | channels 3;channels 4 | line 2: this is no call",
        "log | next | line 1: the first line must start with \"channels\"",
        "budgets | channels 3;next | no line starts with \"budgets\"",
        "budgets | budgets 3 2 | line 1: a colon is missing",
        "budgets | budgets 3 2 :;size 3;size 4 | line 3: this is no call",
        "table | heights 16 | line 1: this is no call",
        "bundle | channels 3;size 2;delete 1 | line 3: no formula has begun",
        "formula | formula 0 2 1 0 0 1 : 0 | line 1: a comparator has two channels"
      })
  void aBadTranscriptGetsNoVerdict(String command, String lines, String cause) throws Exception {
    Path file = Files.writeString(folder.resolve("bad"), lines.replace(';', '\n'));
    Process checker =
        new ProcessBuilder(CHECKER, command, file.toString()).redirectErrorStream(true).start();
    String answer = new String(checker.getInputStream().readAllBytes(), US_ASCII);
    assertTrue(answer.startsWith("checker: " + file + ": " + cause), answer);
    assertEquals(2, checker.waitFor());
  }

  /**
   * Every cost up to the first that the channels can keep to, the next two on up to 16 channels,
   * and what is just past each limit.
   */
  private List<Case> tables() throws Exception {
    List<Case> cases = new ArrayList<>();
    for (int channels = 1; channels <= 33; channels++) {
      for (int cost = 0, left = channels <= 16 ? 3 : 1; left > 0; cost++) {
        Case table = table(channels, cost);
        left -= table.answer.endsWith("[]") ? 0 : 1;
        cases.add(table);
      }
    }
    cases.addAll(List.of(table(3, 40), table(3, 41)));
    return compare("two-value tables", "table", cases);
  }

  private Case table(int channels, int cost) throws IOException {
    return transcript(List.of(Call.of("heights", channels, cost)), JavaKernels::table);
  }

  private List<Case> editedCertificates() throws Exception {
    List<Case> cases = new ArrayList<>();
    for (int channels = 2; channels <= 9; channels++) {
      byte[] bytes = unpack(Path.of("proofs/n" + channels + ".cert.bin.zst"));
      int rounds = channels == 9 ? 60 : channels == 5 || channels == 6 ? 1_200 : 400;
      for (int round = 0; round < rounds; round++) {
        cases.add(certificate(edits.of(bytes)));
      }
    }
    return compare("edited certificates", "certificate", cases);
  }

  private List<Case> editedPrefixes() throws Exception {
    List<Case> cases = new ArrayList<>();
    for (PrefixCases.Input input : PrefixCases.of(new Random(Long.getLong("coq.seed", 1)))) {
      Path alone = Files.write(Files.createTempFile(folder, "", ".bin"), input.certificate());
      Path both = Files.write(Files.createTempFile(folder, "", ".prefix"), input.bytes());
      cases.add(new Case(both, JavaKernels.prefix(alone, input.prefix())));
    }
    return compare("edited prefixes", "prefix", cases);
  }

  private List<Case> editedLogs() throws Exception {
    List<Case> cases = new ArrayList<>();
    for (int channels = 3; channels <= 6; channels++) {
      List<Call> log = log(channels);
      for (int round = 0; round < (channels < 6 ? 900 : 300); round++) {
        cases.add(transcript(LogCases.edited(log, edits), JavaKernels::log));
      }
    }
    return compare("edited logs", "log", cases);
  }

  private List<Case> editedBudgetLogs(String label, List<List<Call>> logs) throws Exception {
    List<Case> cases = new ArrayList<>();
    for (List<Call> log : logs) {
      for (int round = 0; round < 500; round++) {
        cases.add(transcript(BudgetCases.cutShort(edits.of(log)), JavaKernels::budgets));
      }
    }
    return compare(label, "budgets", cases);
  }

  private List<Case> editedBundles() throws Exception {
    List<Case> cases = new ArrayList<>();
    for (int[] shape : new int[][] {{3, 0}, {3, 2}, {4, 1}, {4, 2}, {5, 6}}) {
      int size = Paper.optimalSize(shape[0]);
      List<Call> bundle = Bundles.of(log(shape[0]), shape[1], size - 1, random);
      assertEquals("accepted: S(" + shape[0] + ") >= " + size, JavaKernels.bundle(bundle));
      cases.add(transcript(bundle, JavaKernels::bundle));
      for (int round = 0; round < 400; round++) {
        cases.add(transcript(LogCases.edited(bundle, edits), JavaKernels::bundle));
      }
    }
    // Past S(3) no prefix is left, so there is nothing to refute.
    List<Call> tooLong = log(3);
    tooLong.add(1, Call.of("size", 9));
    tooLong.add(Call.of("next"));
    cases.add(transcript(tooLong, JavaKernels::bundle));
    return compare("edited bundles", "bundle", cases);
  }

  private List<Case> compare(String label, String command, List<Case> cases) throws Exception {
    long start = System.nanoTime();
    for (int from = 0; from < cases.size(); from += 500) {
      List<Case> batch = cases.subList(from, Math.min(from + 500, cases.size()));
      // Short ranges, so that a refusal's place is tested beyond the first.
      List<String> words = new ArrayList<>(List.of(CHECKER, "--range", "50", command));
      batch.forEach(c -> words.add(c.file.toString()));
      Process checker = new ProcessBuilder(words).redirectErrorStream(true).start();
      List<String> answers =
          new String(checker.getInputStream().readAllBytes(), US_ASCII).lines().toList();
      for (int i = 0; i < batch.size(); i++) {
        String answer = i < answers.size() ? answers.get(i) : "no answer";
        assertEquals(
            batch.get(i).answer, answer, CHECKER + " " + command + " " + batch.get(i).file);
      }
      assertEquals(accepted(batch) == batch.size() ? 0 : 1, checker.waitFor());
    }
    System.out.printf(
        Locale.ROOT,
        "AGREE %s: %d accepted, %d not, %.1f s%n",
        label,
        accepted(cases),
        cases.size() - accepted(cases),
        (System.nanoTime() - start) / 1e9);
    return cases;
  }

  private static long accepted(List<Case> cases) {
    return cases.stream().filter(c -> c.answer.startsWith("accepted")).count();
  }

  private Case certificate(byte[] bytes) throws IOException {
    Path file = Files.write(Files.createTempFile(folder, "", ".bin"), bytes);
    return new Case(file, JavaKernels.certificate(file));
  }

  private Case transcript(List<Call> calls, Function<List<Call>, String> java) throws IOException {
    Path file = Files.createTempFile(folder, "", ".calls");
    try (Writer out = Files.newBufferedWriter(file)) {
      for (Call call : calls) {
        out.write(call + "\n");
      }
    }
    return new Case(file, java.apply(calls));
  }

  private List<Call> log(int channels) throws IOException {
    Path log = Path.of("logs/n" + channels + ".log.bz2");
    Path calls = Files.createTempFile(folder, "", ".calls");
    assertEquals("log", CheckerInput.write(Source.of(log), calls, Progress.SILENT));
    return new ArrayList<>(Files.readAllLines(calls).stream().map(Call::parse).toList());
  }

  private static List<Path> certificates(String folder) throws IOException {
    try (Stream<Path> files = Files.list(Path.of(folder))) {
      List<Path> found =
          files.filter(file -> file.toString().matches(".*\\.bin(\\.zst)?")).sorted().toList();
      assertFalse(found.isEmpty(), "no certificate in " + folder);
      return new ArrayList<>(found);
    }
  }

  private static byte[] unpack(Path file) throws IOException {
    try (InputStream packed = Files.newInputStream(file)) {
      return Compression.ofName(file.toString()).unpack(packed).readAllBytes();
    }
  }
}
