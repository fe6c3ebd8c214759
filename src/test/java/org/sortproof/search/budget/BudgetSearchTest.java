package org.sortproof.search.budget;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortproof.Run;
import org.sortproof.io.Compression;
import org.sortproof.log.LevelCounts;
import org.sortproof.network.Network;
import org.sortproof.search.BudgetAnswer;
import org.sortproof.search.BudgetProver;

class BudgetSearchTest {
  private final Random random = new Random(2021);

  /** Searches, and holds either answer to its evidence: a network's costs, or the kernel. */
  private static BudgetAnswer checked(BudgetQuestion question) throws IOException {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    BudgetAnswer answer = prover(question).threads(1).prove(log, Compression.NONE);
    if (answer.met()) {
      for (boolean zeros : new boolean[] {false, true}) {
        List<Integer> budgets = zeros ? question.zeros() : question.ones();
        List<Integer> costs = Costs.of(answer.network().orElseThrow(), zeros, budgets.size());
        assertTrue(
            IntStream.range(0, costs.size()).allMatch(w -> costs.get(w) <= budgets.get(w)),
            question + " against " + costs);
      }
      if (question.size().isPresent()) {
        Network network = answer.network().orElseThrow();
        Costs.of(network, false, network.channels()); // This fails unless it sorts.
        assertTrue(network.size() <= question.size().getAsInt(), question + " by " + network);
      }
    } else {
      String text = log.toString(US_ASCII);
      assertEquals(answer.levels(), KernelReplay.levels(text.lines().iterator()));
      assertEquals(1 + answer.lines(), text.lines().count());
    }
    return answer;
  }

  private static BudgetProver prover(BudgetQuestion question) {
    return question.size().isEmpty()
        ? new BudgetProver(question.channels(), question.ones(), question.zeros())
        : new BudgetProver(
            question.channels(), question.ones(), question.zeros(), question.size().getAsInt());
  }

  private static BudgetQuestion withoutSize(int channels, List<Integer> ones, List<Integer> zeros) {
    return new BudgetQuestion(channels, ones, zeros, OptionalInt.empty());
  }

  private static BudgetQuestion withSize(
      int channels, List<Integer> ones, List<Integer> zeros, int size) {
    return new BudgetQuestion(channels, ones, zeros, OptionalInt.of(size));
  }

  private BudgetQuestion trueCosts(Network sorter, int mostWeights) {
    int ones = random.nextInt(mostWeights + 1);
    int zeros = ones == 0 ? 1 + random.nextInt(mostWeights) : random.nextInt(mostWeights + 1);
    return withoutSize(
        sorter.channels(), Costs.of(sorter, false, ones), Costs.of(sorter, true, zeros));
  }

  private List<Integer> lowered(List<Integer> budgets) {
    return budgets.stream().map(budget -> Math.max(0, budget - random.nextInt(5) / 3)).toList();
  }

  @Test
  void theAnswerIsThatOfAnExhaustiveSearch() throws IOException {
    int met = 0;
    int refutedLate = 0;
    for (int round = 0; round < 300; round++) {
      int channels = Math.min(5, 2 + round % 7);
      BudgetQuestion costs = trueCosts(RandomSorters.small(channels, random), channels - 1);
      BudgetQuestion question =
          withoutSize(channels, lowered(costs.ones()), lowered(costs.zeros()));
      BudgetAnswer answer = checked(question);
      assertEquals(Costs.canBeMet(question), answer.met(), question.toString());
      met += answer.met() ? 1 : 0;
      refutedLate += !answer.met() && answer.levels().size() > 1 ? 1 : 0;
    }
    assertTrue(met > 30 && refutedLate > 30, met + " met, " + refutedLate + " refuted late");
  }

  @Test
  void withASizeTooTheAnswerIsThatOfAnExhaustiveSearch() throws IOException {
    int met = 0;
    int refutedByBudgets = 0;
    int refutedBySize = 0;
    for (int round = 0; round < 120; round++) {
      int channels = Math.min(5, 2 + round % 5);
      Network sorter = RandomSorters.small(channels, random);
      List<Integer> ones = lowered(Costs.of(sorter, false, random.nextInt(channels)));
      List<Integer> zeros = lowered(Costs.of(sorter, true, random.nextInt(channels)));
      int size = sorter.size() - random.nextInt(2);
      BudgetQuestion question = withSize(channels, ones, zeros, size);
      boolean expected = Costs.canBeMet(question);
      assertEquals(expected, checked(question).met(), question.toString());
      if (expected) {
        met++;
      } else if (checked(withSize(channels, ones, zeros, 255)).met()) {
        refutedBySize++;
      } else {
        refutedByBudgets++;
      }
    }
    List<Integer> counts = List.of(met, refutedByBudgets, refutedBySize);
    assertTrue(counts.stream().allMatch(count -> count > 10), counts.toString());
  }

  /** The published S(n), for 2 channels and up. */
  @Test
  void aSizeAloneIsMetFromTheOptimumOn() throws IOException {
    int channels = 2;
    for (int least : new int[] {1, 3, 5, 9, 12, 16}) {
      assertFalse(checked(withSize(channels, List.of(), List.of(), least - 1)).met());
      assertTrue(checked(withSize(channels, List.of(), List.of(), least)).met());
      channels++;
    }
  }

  /** These states have the most layers, and more entries than 16 bits can number. */
  @Test
  void sixteenBudgetsOnSixteenChannelsAreFollowed() throws IOException {
    List<Integer> side = List.of(4, 9, 15, 20, 24, 28, 32, 36);
    assertEquals(3, checked(withSize(16, side, side, 2)).levels().size());
  }

  @Test
  void theTrueCostsOfASortingNetworkAreNeverRefuted() throws IOException {
    for (int round = 0; round < 100; round++) {
      int channels = 3 + round % 5;
      Network sorter = RandomSorters.small(channels, random);
      BudgetQuestion question = trueCosts(sorter, channels < 7 ? Math.min(4, channels - 1) : 2);
      assertTrue(checked(question).met(), question + " from " + sorter);
    }
  }

  /** The published least costs of two ones, for 3 channels and up. */
  @Test
  void twoOnesCostWhatIsPublished() throws IOException {
    int channels = 3;
    for (int least : new int[] {3, 4, 6, 6, 7, 7, 8, 8, 8}) {
      assertFalse(checked(withoutSize(channels, List.of(40, least - 1), List.of())).met());
      assertTrue(checked(withoutSize(channels, List.of(40, least), List.of())).met());
      channels++;
    }
  }

  /** The counts are those of a search that compares each candidate with every survivor. */
  @Test
  void noKillIsMissed() throws IOException {
    BudgetAnswer thirteen = checked(withoutSize(13, List.of(4, 8), List.of()));
    assertEquals(1850, thirteen.levels().stream().mapToLong(LevelCounts::survivors).sum());
    assertEquals(7255, thirteen.lines());
    BudgetAnswer sixteen = checked(withoutSize(16, List.of(4, 9, 14, 19, 23), List.of(4)));
    assertEquals(340, sixteen.levels().stream().mapToLong(LevelCounts::survivors).sum());
    assertEquals(888, sixteen.lines());
  }

  @Test
  void theBytesDoNotDependOnTheThreads() throws IOException {
    expectTheSameBytes(prover(withoutSize(13, List.of(4, 8), List.of())));
    expectTheSameBytes(prover(withSize(7, List.of(4, 7), List.of(3), 15)));
  }

  private static void expectTheSameBytes(BudgetProver prover) throws IOException {
    ByteArrayOutputStream alone = new ByteArrayOutputStream();
    prover.threads(1).prove(alone, Compression.ZSTD);
    for (int threads : new int[] {2, 7}) {
      ByteArrayOutputStream together = new ByteArrayOutputStream();
      prover.threads(threads).prove(together, Compression.ZSTD);
      assertArrayEquals(alone.toByteArray(), together.toByteArray());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "budgets-1/budgets-n7.log.zst | budgets(7,[3,6],[3]).",
        "budgets-2/budgets-n6-size11.log.zst | budgets(6,[3,6],[3],11)."
      })
  void theReleasedSamplesStillHold(String name, String header) throws IOException {
    Path sample = Path.of("src/test/resources/released", name);
    Run.of("verify", sample).expect(0, "verified");
    try (InputStream in = Compression.ZSTD.unpack(Files.newInputStream(sample))) {
      List<String> lines = new String(in.readAllBytes(), US_ASCII).lines().toList();
      assertEquals(header, lines.get(0));
      assertFalse(KernelReplay.levels(lines.iterator()).isEmpty());
    }
  }
}
