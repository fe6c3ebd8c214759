package org.sortproof.inspect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sortproof.Line;
import org.sortproof.Logs;
import org.sortproof.Run;
import org.sortproof.inspect.diagnose.Diagnoser;
import org.sortproof.inspect.diagnose.Diagnosis;
import org.sortproof.inspect.diagnose.Loss;
import org.sortproof.inspect.explain.Explanation;
import org.sortproof.inspect.explain.NetworkExplainer;
import org.sortproof.inspect.levels.Cause;
import org.sortproof.network.Comparator;
import org.sortproof.network.Network;
import org.sortproof.network.Subsumption;

/** What diagnose and explain say of producers that drop more than they may, or seem to. */
class LossesTest {
  private static final int N = 5;
  private static final List<Integer> IDENTITY = List.of(0, 1, 2, 3, 4);

  /** The three networks of R_2. The first two reflect each other, and the last itself. */
  private static final List<Integer> LOW = List.of(0, 1, 0, 2);

  private static final List<Integer> HIGH = List.of(0, 1, 1, 2);
  private static final List<Integer> APART = List.of(0, 1, 2, 3);

  @TempDir Path folder;

  private static Network network(List<Integer> numbers) {
    return PlantedFaults.network(N, numbers);
  }

  private static Optional<List<Integer>> witness(List<Integer> killer, List<Integer> victim) {
    return Subsumption.witness(network(killer), network(victim));
  }

  /** A naive producer, which drops the skipped networks with no line. */
  private static List<Line> produce(boolean reflects, Predicate<List<Integer>> skipped) {
    List<Line> lines = new ArrayList<>();
    for (List<List<Integer>> parents = List.of(List.of()); !parents.isEmpty(); ) {
      List<List<Integer>> candidates = new ArrayList<>();
      for (List<Integer> parent : parents) {
        for (Comparator last : Comparator.all(N)) {
          List<Integer> child =
              Stream.concat(parent.stream(), Stream.of(last.min(), last.max())).toList();
          if (outputs(child) == outputs(parent)) {
            lines.add(new Line(child, parent, IDENTITY));
          } else if (!skipped.test(child)) {
            candidates.add(child);
          }
        }
      }
      candidates.sort((a, b) -> Long.compare(outputs(a), outputs(b)));
      parents = prune(candidates, reflects, lines);
    }
    return lines;
  }

  private static long outputs(List<Integer> numbers) {
    return Stream.iterate(0L, v -> v + 1)
        .limit(1 << N)
        .map(network(numbers)::apply)
        .distinct()
        .count();
  }

  private static List<List<Integer>> prune(
      List<List<Integer>> candidates, boolean reflects, List<Line> lines) {
    List<List<Integer>> kept = new ArrayList<>();
    for (List<Integer> victim : candidates) {
      kept.stream()
          .flatMap(
              killer ->
                  witness(killer, victim)
                      .or(
                          () ->
                              witness(PlantedFaults.reflection(N, killer), victim)
                                  .filter(w -> reflects))
                      .map(images -> new Line(victim, killer, images))
                      .stream())
          .findFirst()
          .ifPresentOrElse(lines::add, () -> kept.add(victim));
    }
    return kept;
  }

  private Path write(List<Line> lines) throws IOException {
    return Files.writeString(folder.resolve("theirs.log"), Logs.join(lines));
  }

  /** All that is equivalent to one of these networks of R_2. */
  private static Predicate<List<Integer>> like(List<List<Integer>> networks) {
    return child ->
        child.size() == 4 && networks.stream().anyMatch(one -> witness(one, child).isPresent());
  }

  @Test
  void pruningByReflectionLosesNothingButCannotBeRepaired() throws IOException {
    Path log = write(produce(true, child -> false));
    Diagnosis diagnosis = new Diagnoser().diagnose(log);
    assertEquals(Set.of(Cause.MIRROR), diagnosis.counts().keySet());
    assertEquals(List.of(), diagnosis.lost());
    assertEquals(2, diagnosis.levels().get(1).survivors());
    assertTrue(diagnosis.summary().contains("the result stands"), diagnosis.summary());
    Run.of("diagnose", log, "--repair", folder.resolve("out.log"))
        .expect(1, "was not written: the log prunes by reflection")
        .expect(1, "its reflection [(3,4),(2,4)] does so");
    assertEquals(List.of("theirs.log"), Run.names(folder));
    Run.of("explain", log, "[(0,1),(1,2)]").expect(1, "by a reflection, which is sound");
  }

  @Test
  void twoNetworksThatKillEachOtherByReflectionAreOneLoss() throws IOException {
    Predicate<List<Integer>> dropped = like(List.of(LOW, HIGH));
    List<Line> lines = produce(false, dropped);
    lines.add(new Line(LOW, HIGH, IDENTITY));
    lines.add(new Line(HIGH, LOW, IDENTITY));
    Diagnosis diagnosis = new Diagnoser().diagnose(write(lines));
    assertEquals(2, diagnosis.counts().get(Cause.MIRROR));
    assertEquals(1, diagnosis.levels().get(1).lost());
    assertFalse(diagnosis.summary().contains("stands"), diagnosis.summary());
  }

  @Test
  void aLossThatAReflectionMakesGoodIsSaidToLeaveTheResult() throws IOException {
    List<Line> lines = produce(true, like(List.of(HIGH)));
    Diagnosis diagnosis = new Diagnoser().diagnose(write(lines));
    assertEquals(List.of(network(HIGH)), diagnosis.lost());
    assertTrue(diagnosis.summary().endsWith("so the result stands."), diagnosis.summary());
  }

  @Test
  void lossesFollowTheFaultsObeyTheLimitAndNameTheirLines() throws IOException {
    List<Line> lines = produce(false, like(List.of(APART)).or(c -> c.size() == 8 && c.get(7) == 4));
    lines.add(0, new Line(APART, LOW, IDENTITY));
    Path log = write(lines);
    Diagnosis diagnosis = new Diagnoser().listed(0).diagnose(log);
    Loss first = diagnosis.losses().get(0);
    assertEquals(network(APART), first.network());
    assertTrue(diagnosis.lost().size() > 1);
    String text = Run.of("diagnose", log, "--faults", 1).expect(1, "more lost").out();
    assertEquals(
        List.of("lost at level 2: " + network(APART) + ", by " + log + ":1 (false)"),
        text.lines().filter(line -> line.startsWith("lost at")).toList());
    assertTrue(text.indexOf("level 2: false") < text.indexOf("lost at level"));
    JsonObject json = Run.of("diagnose", log, "--faults", 1, "--json").json();
    assertEquals(1, json.getAsJsonArray("lost").size());
    assertEquals(diagnosis.lost().size(), json.get("lostCount").getAsInt());
    assertEquals(1, json.getAsJsonArray("lostBy").get(0).getAsJsonObject().get("line").getAsInt());
  }

  @Test
  void explainGivesNoSurvivorForANetworkThatIsLost() throws IOException {
    Path log =
        write(
            produce(false, child -> child.size() > 2 && child.lastIndexOf(3) == child.size() - 2));
    List<Network> lost = new Diagnoser().diagnose(log).lost();
    assertNotEquals(List.of(), lost);
    for (Network network : lost) {
      for (Network asked : List.of(network, network.then(Comparator.all(N)))) {
        Explanation why = new NetworkExplainer().explain(log, asked);
        assertEquals(Explanation.Ending.GAP, why.ending());
        assertEquals(3, why.exitCode());
        assertEquals(Optional.empty(), why.survivor());
      }
    }
  }

  @Test
  void aSwappedLineIsOneFaultAndNoGap() throws IOException {
    List<Line> lines = Logs.lines(N);
    Predicate<Line> strict = l -> !l.isRedundancy() && witness(l.victim(), l.killer()).isEmpty();
    long swapped = lines.stream().filter(strict).count();
    Line first = lines.stream().filter(strict).findFirst().orElseThrow();
    lines.replaceAll(l -> strict.test(l) ? new Line(l.killer(), l.victim(), l.images()) : l);
    Path log = write(lines);
    assertEquals(Map.of(Cause.SWAPPED, swapped), new Diagnoser().diagnose(log).counts());
    Explanation why = new NetworkExplainer().explain(log, network(first.victim()));
    assertTrue(why.summary().contains("the wrong way round"), why.summary());
  }
}
