package org.sortproof.inspect;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sortproof.Line;
import org.sortproof.Logs;
import org.sortproof.Run;
import org.sortproof.inspect.explain.Explanation;
import org.sortproof.inspect.explain.Explanation.Ending;
import org.sortproof.inspect.explain.NetworkExplainer;
import org.sortproof.listing.NetworkReader;
import org.sortproof.log.Spelling;
import org.sortproof.network.Comparator;
import org.sortproof.network.Network;
import org.sortproof.network.SortingCheck;

class ExplainTest {
  @TempDir Path folder;
  private final Random random = new Random(1);

  private static Explanation explain(String log, Network network) throws IOException {
    return new NetworkExplainer()
        .spelling(Spelling.OURS::equals)
        .explain(Logs.pipe(log.getBytes(UTF_8)), network);
  }

  /** Its comparators stand either way up. */
  private Network anyNetwork(int channels, int size) {
    List<Comparator> comparators = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      int min = random.nextInt(channels);
      comparators.add(new Comparator(min, (min + 1 + random.nextInt(channels - 1)) % channels));
    }
    return new Network(channels, comparators);
  }

  @Test
  void anyNetworkHasASurvivorAndATrueWitness() throws IOException {
    List<Line> lines = Logs.lines(5);
    for (int round = 0; round < 50; round++) {
      Network network = anyNetwork(5, round / 2);
      Explanation why = explain(Logs.text(5), network);
      Network survivor = why.survivor().orElseThrow();
      assertEquals(0, why.exitCode());
      assertTrue(survivor.size() <= network.size());
      assertTrue(PlantedFaults.isWitness(survivor, network, why.witness()), network.toString());
      assertFalse(
          lines.stream().anyMatch(l -> PlantedFaults.network(5, l.victim()).equals(survivor)));
      assertEquals(network.size(), why.steps().size());
      for (Explanation.FollowedComparator step : why.steps()) {
        for (Explanation.FollowedKill kill : step.kills()) {
          Line line = lines.get((int) kill.line() - 1);
          assertEquals(PlantedFaults.network(5, line.victim()), kill.victim());
          assertEquals(line.images(), kill.witness());
        }
      }
    }
  }

  @Test
  void aChainOfKillsIsComposedAndACycleOrAFalseLineEndsTheWay() throws IOException {
    String chain =
        """
        killed([c(1,2)],[c(0,2)],[1,0,2]).
        killed([c(0,2)],[c(0,1)],[0,2,1]).
        """;
    Network network = PlantedFaults.network(3, List.of(1, 2));
    Explanation why = explain(chain, network);
    assertEquals(List.of(1L, 2L), why.lines());
    assertEquals(List.of(1, 2, 0), why.witness());
    Explanation cycle = explain(chain + "killed([c(0,1)],[c(0,2)],[0,2,1]).", network);
    assertTrue(cycle.summary().contains("test.log:2 lies on a cycle"), cycle.summary());
    Explanation broken = explain(chain.replace("[0,2,1]", "[0,1,2]"), network);
    assertTrue(broken.summary().contains("test.log:2, which kills [(0,2)], is false"));
    assertEquals(List.of(1, 1), List.of(cycle.exitCode(), broken.exitCode()));
    assertTrue(cycle.survivor().isEmpty() && broken.survivor().isEmpty());
    assertEquals(3, explain(chain, PlantedFaults.network(3, List.of(1, 2, 0, 1))).exitCode());
  }

  @Test
  void theCommandTakesAFileOrComparatorsAndAnswersInTheLogsNumbering() throws IOException {
    Spelling fromOne = new Spelling(1, 1, false, false);
    List<String> lines = Logs.lines(4).stream().map(l -> l.spell(fromOne, "(%d,%d)")).toList();
    Path log = Files.writeString(folder.resolve("n4.log"), Logs.join(lines));
    Run.of("explain", log, "[(0,3)]").expect(0, "The survivor [(1,2)] of R_1");
    JsonObject json = Run.of("explain", log, "proofs/n4.json", "--json").json();
    assertEquals(5, json.getAsJsonArray("survivor").size());
    assertEquals("[0,1,2,3]", json.get("witness").toString());
    Run.of("explain", log, "[(0,7)]").expect(2, "is about 4 channels, and the network has 8");
    Run.of("explain", log).expect(2, "LOG NETWORK");
    Run.of("explain", "-", "-").expect(2, "only once");
  }

  @Test
  void theLogGivesTheWidthAndAdviceNamesOnlyOptionsThatExist() throws IOException {
    Run.of("explain", "logs/n4.log.bz2", "[]").expect(0, "The survivor [] of R_0");
    Path named = Files.writeString(folder.resolve("sort4.txt"), "[(0,1),(0,2)]");
    Run.of("explain", "logs/n4.log.bz2", named).expect(0, "of R_2");
    Path logs = Files.createDirectory(folder.resolve("logs"));
    Files.writeString(logs.resolve("n3.log"), Logs.text(3));
    Files.writeString(logs.resolve("n4.log"), Logs.text(4));
    Run.of("explain", logs, "[(0,3)]", "--channels", 4).expect(0, "of R_1");
    Path bare = Files.writeString(folder.resolve("layers.txt"), "0 1 2 3\n0 2 1 3\n1 2\n");
    Run.of("explain", "logs/n4.log.bz2", bare).expect(2, "'network convert --format layers");
  }

  @Test
  void aNetworkThatMeetsTheHeaderRefutesTheLog() throws IOException {
    Network sorter = PlantedFaults.network(3, List.of(0, 1, 0, 2, 1, 2));
    for (String header : List.of("budgets(3,[2],[]).", "budgets(3,[],[],3).")) {
      Explanation why = explain(header, sorter);
      assertEquals(Ending.MEETS_THE_HEADER, why.ending());
      assertEquals(1, why.exitCode());
      Explanation longer = explain(header, sorter.then(Comparator.all(3)));
      assertTrue(longer.summary().contains("up to its comparator 3"), longer.summary());
    }
    assertEquals(Ending.LONGER_THAN_THE_SIZE, explain("budgets(3,[],[],2).", sorter).ending());
  }

  @Test
  void theDocumentedApiReadsChecksAndExplainsANetwork() throws IOException {
    Network network = new NetworkReader().read(Path.of("proofs/n5.json")).network();
    assertTrue(SortingCheck.of(network).sorts());
    Explanation why = new NetworkExplainer().explain(Path.of("logs/n5.log.bz2"), network);
    assertTrue(SortingCheck.of(why.survivor().orElseThrow()).sorts());
  }

  @Test
  void aBudgetLogDropsEverySortingNetworkAndSaysWhy() throws IOException {
    String log =
        Run.of("budget", 7, "--ones", "3,6", "--zeros", "3", "-o", "-").expect(0, "").out();
    Set<Ending> endings = EnumSet.noneOf(Ending.class);
    Set<Boolean> byKraft = new HashSet<>();
    for (int round = 0; round < 40; round++) {
      Network network = anyNetwork(7, round % 2 == 0 ? round / 8 : 200).untangled();
      Explanation why = explain(log, network);
      endings.add(why.ending());
      if (SortingCheck.of("", network).sorts()) {
        assertTrue(why.summary().startsWith("The network is dropped"), why.summary());
        byKraft.add(why.summary().contains("Kraft"));
      }
      if (why.survivor().isPresent()) {
        assertMovesLoneOnes(why.survivor().get(), network, why.witness());
      }
    }
    assertEquals(EnumSet.of(Ending.SURVIVOR, Ending.OVERDRAWN, Ending.OUTSIDE_THE_FOCUS), endings);
    assertTrue(byKraft.contains(true));
    Explanation atOnce = explain("budgets(5,[2],[]).", anyNetwork(5, 1));
    assertTrue(atOnce.summary().contains("no network at all meets the budgets"));
    String wrong = "budgets(7,[3,6],[3]).\nkilled([c(0,2)],[c(0,1)],[0,1,2,3,4,5,6]).";
    assertEquals(1, explain(wrong, PlantedFaults.network(7, List.of(0, 2))).exitCode());
  }

  @Test
  void aBudgetLogIsFollowedInAnySpelling() throws IOException {
    String log = Run.of("budget", 7, "--ones", "3,6", "--zeros", "3", "-o", "-").out();
    Network network = anyNetwork(7, 6);
    Explanation ours = explain(log, network);
    assertFalse(ours.lines().isEmpty());
    for (Spelling spelling : List.of(Spelling.all().get(1), Spelling.all().get(14))) {
      List<String> lines =
          log.lines()
              .map(
                  line ->
                      line.startsWith("killed") ? Line.parse(line).spell(spelling, "%d-%d") : line)
              .toList();
      Explanation theirs =
          new NetworkExplainer().explain(Logs.pipe(Logs.join(lines).getBytes(UTF_8)), network);
      assertEquals(spelling, theirs.spelling());
      assertEquals(ours.lines(), theirs.lines());
    }
  }

  /** Wherever the survivor leaves a lone one, the network leaves one on that channel's image. */
  private static void assertMovesLoneOnes(
      Network survivor, Network network, List<Integer> witness) {
    List<Long> outputs = IntStream.range(0, 7).mapToObj(c -> network.apply(1L << c)).toList();
    for (int channel = 0; channel < 7; channel++) {
      int end = Long.numberOfTrailingZeros(survivor.apply(1L << channel));
      assertTrue(outputs.contains(1L << witness.get(end)), network.toString());
    }
  }
}
