package org.sortproof.inspect;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortproof.Line;
import org.sortproof.Logs;
import org.sortproof.Paper;
import org.sortproof.Run;
import org.sortproof.audit.Verdict;
import org.sortproof.audit.Verifier;
import org.sortproof.inspect.diagnose.Diagnoser;
import org.sortproof.inspect.diagnose.Diagnosis;
import org.sortproof.inspect.diagnose.LogFault;
import org.sortproof.inspect.levels.Cause;
import org.sortproof.io.Compression;
import org.sortproof.log.Spelling;
import org.sortproof.network.Network;
import org.sortproof.network.Subsumption;

class DiagnoseTest {
  @TempDir Path folder;

  private static Diagnosis diagnose(List<?> lines) throws IOException {
    return new Diagnoser().diagnose(Logs.pipe(Logs.join(lines).getBytes(UTF_8)));
  }

  private Path write(String name, List<?> lines) throws IOException {
    return Files.writeString(folder.resolve(name), Logs.join(lines));
  }

  private static List<Integer> survivors(Diagnosis diagnosis) {
    return diagnosis.levels().stream().map(level -> (int) level.survivors()).toList();
  }

  private void assertRepairs(int channels, Path log) throws IOException {
    Path mended = folder.resolve("mended.log.zst");
    assertEquals(0, new Diagnoser().force(true).repair(log, mended).exitCode());
    Verdict verdict = Logs.verify(mended);
    Logs.assertProves(channels, verdict);
    assertEquals(
        Paper.SURVIVORS.get(channels), Paper.survivors(verdict.log().orElseThrow().levels()));
  }

  @Test
  void plantedFaultsAreFoundExactlyAndTheRepairHasThePapersCounts() throws IOException {
    for (int seed = 0; seed < Integer.getInteger("sortproof.seeds", 4); seed++) {
      Random random = new Random(seed);
      PlantedFaults log = new PlantedFaults(6, random);
      IntStream.range(0, 3 * Cause.values().length).forEach(i -> log.plant(Cause.values()[i / 3]));
      if (seed % 2 == 1) {
        Collections.shuffle(log.lines, random);
      }
      Spelling spelling = new Spelling(seed / 2 % 2, seed / 2 % 2, seed % 3 == 0, false);
      List<String> text = log.lines.stream().map(line -> line.spell(spelling, "%d-%d")).toList();
      Path file = write("faulty.log", text);
      Diagnosis diagnosis = new Diagnoser().threads(1 + seed % 3).diagnose(file);
      assertEquals(
          log.expected(),
          diagnosis.faults().stream()
              .map(f -> f.cause() + " " + (f.line().isEmpty() ? f.victim() : f.line().getAsLong()))
              .collect(Collectors.toCollection(TreeSet::new)),
          "seed " + seed);
      for (Cause cause : Cause.values()) {
        assertEquals(3, diagnosis.counts().get(cause));
      }
      for (LogFault fault : diagnosis.faults()) {
        assertEquals(fault.victim().size(), fault.level());
        if (fault.cause().compareTo(Cause.CYCLE) < 0) {
          assertEquals(Optional.of(text.get((int) fault.line().getAsLong() - 1)), fault.text());
        }
      }
      assertEquals(spelling, diagnosis.spelling());
      assertEquals(List.of(), diagnosis.lost());
      assertEquals(Paper.SURVIVORS.get(6), survivors(diagnosis));
      assertRepairs(6, file);
    }
  }

  /** Edits with no regard for one another, so that faults meet in ways that nobody planned. */
  @Test
  void diagnoseAgreesWithVerifyOnAnyEditsAndRepairsWhatLostNothing() throws IOException {
    for (int seed = 0; seed < 10 * Integer.getInteger("sortproof.seeds", 4); seed++) {
      Random random = new Random(seed);
      List<Line> lines = Logs.lines(4);
      for (int edits = 1 + seed % 5; edits > 0; edits--) {
        int at = random.nextInt(lines.size());
        Line line = lines.get(at);
        Line near = lines.get(Math.max(0, at - random.nextInt(8)));
        switch (random.nextInt(6)) {
          case 0 -> lines.remove(at);
          case 1 -> lines.set(at, new Line(line.killer(), line.victim(), line.inverse()));
          case 2 -> lines.add(at, new Line(line.killer(), line.victim(), line.inverse()));
          case 3 -> lines.set(at, new Line(line.victim(), near.victim(), line.images()));
          case 4 -> lines.set(at, new Line(near.killer(), line.killer(), near.images()));
          default -> lines.set(at, new Line(line.victim(), line.killer(), near.images()));
        }
      }
      Path log = write("edited.log", lines);
      Verdict verdict = Logs.only(new Verifier().spelling(Spelling.OURS::equals).verify(log));
      Diagnosis diagnosis =
          new Diagnoser()
              .spelling(Spelling.OURS::equals)
              .force(true)
              .repair(log, folder.resolve("mended.log"));
      assertEquals(verdict.status().isSound(), diagnosis.falseLines() == 0, "seed " + seed);
      assertEquals(
          diagnosis.lost().isEmpty() && diagnosis.sortsAt().isPresent(),
          diagnosis.repaired().isPresent());
      diagnosis.repaired().ifPresent(repaired -> Logs.assertProves(4, repaired));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 6})
  void whatALogMayLeaveOutIsNoGap(int channels) throws IOException {
    List<Line> lines = Logs.lines(channels);
    List<Line> bare = lines.stream().filter(line -> !line.isRedundancy()).toList();
    List<Line> noLast =
        lines.stream().filter(l -> l.level() < Paper.optimalSize(channels)).toList();
    for (List<Line> log : List.of(lines, bare, noLast)) {
      Logs.assertProves(channels, Logs.verify(Logs.join(log)));
      Diagnosis diagnosis = diagnose(log);
      assertEquals(Map.of(), diagnosis.counts());
      assertEquals(0, diagnosis.exitCode());
      assertEquals(Paper.optimalSize(channels), diagnosis.sortsAt().orElseThrow());
    }
  }

  @Test
  void aWholeMissingLevelIsFilledIn() throws IOException {
    List<Line> lines = Logs.lines(6);
    long missing = lines.stream().filter(l -> l.level() == 7 && !l.isRedundancy()).count();
    lines.removeIf(line -> line.level() == 7);
    Diagnosis diagnosis = diagnose(lines);
    assertEquals(Map.of(Cause.GAP, missing), diagnosis.levels().get(6).counts());
    assertEquals(Map.of(Cause.GAP, missing), diagnosis.counts());
    assertEquals(3, diagnosis.exitCode());
    assertRepairs(6, write("holed.log", lines));
  }

  @Test
  void aLogInWhichMostPermutationsAreWrongKeepsItsLevels() throws IOException {
    List<Line> lines = Logs.lines(5);
    lines.replaceAll(line -> new Line(line.victim(), line.killer(), List.of(0, 1, 2, 3, 4)));
    Diagnosis diagnosis = diagnose(lines);
    assertEquals(
        "The author's levels are right, and only witnesses are wrong.", diagnosis.summary());
    Path log = write("identities.log", lines);
    JsonObject few = Run.of("diagnose", log, "--faults", 2, "--json").expect(1, "").json();
    assertEquals(2, few.getAsJsonArray("faults").size());
    assertEquals(diagnosis.falseLines(), few.getAsJsonObject("counts").get("witness").getAsLong());
    assertRepairs(5, log);
  }

  @Test
  void aSurvivorThatIsFalselyKilledIsNamedAsLostAndNothingIsWritten() throws IOException {
    List<Line> lines = Logs.lines(5);
    List<List<Integer>> survivors =
        lines.stream()
            .filter(line -> line.level() == 3 && line.isRedundancy())
            .map(Line::killer)
            .distinct()
            .toList();
    List<Integer> victim = survivors.get(0);
    lines.removeIf(
        line ->
            line.level() > 2
                && (line.victim().subList(0, 4).equals(victim)
                    || line.killer().subList(0, 4).equals(victim)));
    lines.add(new Line(victim, survivors.get(2), List.of(0, 1, 2, 3, 4)));
    Diagnosis diagnosis = diagnose(lines);
    Network lost = PlantedFaults.network(5, victim);
    assertEquals(lost, diagnosis.lost().get(0));
    assertEquals(2, diagnosis.levels().get(1).survivors());
    assertEquals(3, diagnosis.levels().get(1).trueSurvivors().orElseThrow());
    assertTrue(diagnosis.summary().contains("lost"), diagnosis.summary());
    Run.of("diagnose", write("lossy.log", lines), "--repair", folder.resolve("out.log"))
        .expect(1, lost + " has no killer");
    assertEquals(List.of("lossy.log"), Run.names(folder));
  }

  @Test
  void twoEquivalentNetworksTheWrongWayRoundLoseNothing() throws IOException {
    List<Line> lines = Logs.lines(5);
    Line line = lines.get(152);
    lines.set(152, new Line(line.killer(), line.victim(), line.inverse()));
    Path log = write("turned.log", lines);
    Diagnosis diagnosis = new Diagnoser().diagnose(log);
    assertEquals(Map.of(Cause.STRANGER, 10L, Cause.GAP, 1L), diagnosis.counts());
    assertEquals(List.of(), diagnosis.lost());
    assertEquals(Paper.SURVIVORS.get(5), survivors(diagnosis));
    assertTrue(diagnosis.notes().get(0).contains("turned.log:153."), diagnosis.notes().toString());
    assertEquals(diagnosis.counts(), diagnose(lines).counts());
    assertRepairs(5, log);
  }

  @Test
  void aLogThatEndsEarlyLosesNothingButCannotBeRepaired() throws IOException {
    List<Line> lines = Logs.lines(5).stream().filter(line -> line.level() <= 4).toList();
    Diagnosis diagnosis = diagnose(lines);
    assertEquals(Map.of(Cause.GAP, 11L), diagnosis.counts());
    assertEquals(List.of(), diagnosis.lost());
    Run.of("diagnose", write("short.log", lines), "--repair", folder.resolve("out.log"))
        .expect(3, "was not written: the log ends before any network sorts");
    assertFalse(Files.exists(folder.resolve("out.log")));
  }

  @Test
  void aLogTooWideForTheProducersIndexGetsTheSameCauses() throws IOException {
    List<Integer> identity = IntStream.range(0, 12).boxed().toList();
    Network first = PlantedFaults.network(12, List.of(0, 1));
    List<Line> lines =
        IntStream.range(2, 12)
            .mapToObj(
                max ->
                    new Line(
                        List.of(0, max),
                        List.of(0, 1),
                        max == 5
                            ? identity
                            : Subsumption.witness(first, PlantedFaults.network(12, List.of(0, max)))
                                .orElseThrow()))
            .collect(Collectors.toList());
    lines.add(new Line(List.of(0, 1, 0, 1), List.of(0, 1), identity));
    Diagnosis diagnosis = diagnose(lines);
    assertEquals(Map.of(Cause.WITNESS, 1L, Cause.GAP, 55L), diagnosis.levels().get(0).counts());
    assertEquals(List.of(), diagnosis.lost());
  }

  @Test
  void partsPackingsAndPipesAreReadAsVerifyReadsThem() throws IOException {
    PlantedFaults log = new PlantedFaults(5, new Random(3));
    log.plant(Cause.INVERSE);
    Path parts = Files.createDirectory(folder.resolve("parts"));
    for (int level = 1; level <= 9; level++) {
      int size = level;
      String text = Logs.join(log.lines.stream().filter(line -> line.level() == size).toList());
      Files.write(
          parts.resolve("log_5_" + (10 - level) + ".gz"), Logs.pack(Compression.GZIP, text));
    }
    Files.writeString(parts.resolve("README"), "A line:\nkilled([c(0,1)],[],[0,1,2]).\n");
    JsonObject json = Run.of("diagnose", parts, "--json").expect(1, "passed over 1 file").json();
    JsonObject verdict = Run.of("verify", parts, "--json").json();
    JsonObject fault = json.getAsJsonArray("faults").get(0).getAsJsonObject();
    for (String key : List.of("file", "line", "level")) {
      assertEquals(verdict.getAsJsonObject("error").get(key), fault.get(key));
    }
    assertEquals(verdict.get("sha256"), json.get("sha256"));
    byte[] piped = Logs.pack(Compression.XZ, Logs.join(log.lines));
    Run.withInput(piped, "diagnose", "-", "--repair", folder.resolve("out.log"))
        .expect(0, "verified: S(5) = 9");
    assertEquals(Logs.text(5), Files.readString(folder.resolve("out.log")));
  }

  @Test
  void aLongLogOutOfOrderIsReadAgainEvenFromAPipe() throws IOException {
    List<String> lines = Logs.text(7).lines().collect(Collectors.toList());
    Collections.rotate(lines, -1);
    Path log = write("late.log", lines);
    Run.of("diagnose", log).expect(0, "no false line and no gap").expect(0, "reading it again");
    Run.withInput(Files.readAllBytes(log), "diagnose", "-").expect(0, "no false line and no gap");
  }

  @Test
  void ofSeveralLogsOneMustBeChosen() throws IOException {
    write("n4.log", Logs.lines(4));
    write("n5.log", Logs.lines(5));
    Run.of("diagnose", folder).expect(2, "holds several logs, such as n4.log and n5.log");
    Run.of("diagnose", folder, "--channels", 5)
        .expect(0, "level 9 of the log")
        .expect(0, "passed over 1 file beside this log: n4.log");
  }

  @Test
  void badInputIsRefusedAndNoInputIsReplaced() throws IOException {
    Path log = write("n4.log", Logs.lines(4));
    Run.of("diagnose", log, "--repair", log, "--force").expect(2, "would replace the input");
    Run.of("diagnose", log, "--repair", write("taken", List.of())).expect(2, "exists already");
    Run.of("diagnose", log, "--repair", "-").expect(2, "needs a file");
    Run.of("diagnose", write("cut.log", List.of("killed([c(0,1)"))).expect(2, "cut.log:1");
    Run.of("diagnose", write("empty.log", List.of())).expect(2, "holds no line");
    Run.of("diagnose", write("b.log", List.of("budgets(5,[2],[])."))).expect(2, "budget log");
    Run.of("diagnose", "logs/n4.log.bz2", "--channels", 5).expect(2, "no line of a log for n = 5");
    Path out = folder.resolve("out");
    Run.of("diagnose", log, "--repair", out, "--report", out).expect(2, "the same file");
    Run.of("diagnose", log, "--report", log, "--force").expect(2, "would replace the input");
    Run.of("diagnose", folder.resolve("absent")).expect(2, "no such file");
  }
}
