package org.sortproof.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortproof.Line;
import org.sortproof.Logs;
import org.sortproof.Paper;
import org.sortproof.log.Spelling;

class EditedLogsTest {
  @ParameterizedTest
  @CsvSource({"3,600", "4,600", "5,200"})
  void agreesWithTheReferenceAndNeverProvesTooMuch(int channels, int rounds) {
    Random random = new Random(channels);
    ReferenceChecker reference = new ReferenceChecker(channels);
    Set<Status> seen = new HashSet<>();
    for (int round = 0; round < rounds; round++) {
      List<Line> lines = Logs.lines(channels);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        edit(lines, channels, random);
      }
      String text = Logs.join(lines);
      Verifier verifier = new Verifier().threads(1 + round % 3).spelling(Spelling.OURS::equals);
      Verdict verdict = Logs.only(verifier.verify(Logs.pipe(text.getBytes(UTF_8))));
      long number =
          verdict
              .claim()
              .map(claim -> (long) claim.lowerBound())
              .orElseGet(() -> verdict.fault().orElseThrow().position().get("line"));
      assertEquals(
          reference.check(lines), new ReferenceChecker.Answer(verdict.status(), number), text);
      assertTrue(
          Logs.verify(text).claim().map(Claim::lowerBound).orElse(0) <= Paper.optimalSize(channels),
          text);
      seen.add(verdict.status());
    }
    assertEquals(Set.of(Status.VERIFIED, Status.REJECTED, Status.INCOMPLETE), seen);
  }

  private static void edit(List<Line> lines, int channels, Random random) {
    int at = random.nextInt(lines.size());
    int anywhere = random.nextInt(lines.size());
    Line line = lines.get(at);
    List<Integer> identity = IntStream.range(0, channels).boxed().toList();
    boolean reversible = !line.isRedundancy() && line.images().containsAll(identity);
    switch (random.nextInt(11)) {
      case 0 -> lines.subList(at, lines.size() > 1 ? at + 1 : at).clear();
      case 1 -> lines.add(anywhere, line);
      case 2 -> Collections.swap(lines, at, anywhere);
      case 3 -> lines.subList(at + 1, lines.size()).clear();
      case 4 ->
          lines.set(
              at, new Line(change(line.victim(), channels, random), line.killer(), line.images()));
      case 5 ->
          lines.set(
              at, new Line(line.victim(), change(line.killer(), channels, random), line.images()));
      case 6 ->
          lines.set(
              at, new Line(line.victim(), line.killer(), change(line.images(), channels, random)));
      case 7 -> lines.set(at, new Line(line.victim(), lines.get(anywhere).victim(), line.images()));
      case 8 -> lines.add(anywhere, new Line(line.victim(), line.victim(), identity));
      default ->
          lines.add(
              anywhere, reversible ? new Line(line.killer(), line.victim(), line.inverse()) : line);
    }
  }

  private static List<Integer> change(List<Integer> numbers, int channels, Random random) {
    List<Integer> changed = new ArrayList<>(numbers);
    changed.set(random.nextInt(changed.size()), random.nextInt(channels + 1));
    return changed;
  }
}
