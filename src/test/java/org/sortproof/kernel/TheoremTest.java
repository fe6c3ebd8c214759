package org.sortproof.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.sortproof.Proofs;
import org.sortproof.kernel.budget.BudgetLevel;
import org.sortproof.kernel.certificate.Certificate;
import org.sortproof.kernel.common.Refusal;
import org.sortproof.kernel.log.Level;
import org.sortproof.network.Comparator;
import org.sortproof.network.Network;
import org.sortproof.network.SortingCheck;

class TheoremTest {
  private static final OptionalInt NO_SIZE = OptionalInt.empty();

  private static List<Sorter.Pair> network(int... channels) {
    return IntStream.range(0, channels.length / 2)
        .mapToObj(i -> new Sorter.Pair(channels[2 * i], channels[2 * i + 1]))
        .toList();
  }

  private static void assertRefused(String rule, Executable call) {
    assertEquals(rule, assertThrows(Refusal.class, call).getMessage());
  }

  @Test
  void aSorterSortsEveryInput() {
    List<Sorter.Pair> four = network(0, 1, 2, 3, 0, 2, 1, 3, 1, 2);
    assertEquals(four, new Sorter(4, four).comparators);
    assertEquals(3, new Sorter(3, network(1, 0, 0, 2, 1, 2, 0, 1)).channels);
    assertEquals(1, new Sorter(1, List.of()).channels);
    assertRefused("the network sorts every input", () -> new Sorter(2, network(1, 0)));
  }

  /** For each unsorted input there is a network that fails on it alone, so none may be skipped. */
  @Test
  void noInputIsSkipped() {
    Random random = new Random(1);
    int sorters = 0;
    for (int round = 0; round < 3_000; round++) {
      int n = 2 + random.nextInt(4);
      List<Comparator> all = Comparator.all(n);
      Network network =
          new Network(
              n, random.ints(random.nextInt(30), 0, all.size()).mapToObj(all::get).toList());
      List<Sorter.Pair> pairs =
          network.comparators().stream().map(c -> new Sorter.Pair(c.min(), c.max())).toList();
      if (SortingCheck.of("", network).sorts()) {
        sorters += new Sorter(n, pairs).channels == n ? 1 : 0;
      } else {
        assertRefused("the network sorts every input", () -> new Sorter(n, pairs));
      }
    }
    assertTrue(1_000 < sorters && sorters < 2_900, sorters + " sorters");
  }

  @Test
  void aSorterHasOnlyItsOwnChannels() {
    assertRefused("there are 1 to 16 channels", () -> new Sorter(0, List.of()));
    assertRefused("there are 1 to 16 channels", () -> new Sorter(17, List.of()));
    assertRefused("the network sorts every input", () -> new Sorter(16, List.of()));
    for (int[] odd : new int[][] {{0, 2}, {2, 0}, {-1, 1}, {1, -1}, {1, 1}, {0, 33}}) {
      assertRefused(
          "each comparator joins two of the channels",
          () -> new Sorter(2, network(odd[0], odd[1], 0, 1)));
    }
  }

  @Test
  void vanVoorhisStepsFromOneChannelGiveTheKnownSums() {
    LowerBound bound = LowerBound.trivial(1);
    List<Integer> sizes = new ArrayList<>();
    for (int n = 2; n <= 9; n++) {
      bound = Relation.vanVoorhis(n).apply(List.of(bound));
      sizes.add(bound.size);
      assertEquals(n, bound.channels);
      assertFalse(bound.isAssumed);
    }
    assertEquals(List.of(1, 3, 5, 8, 11, 14, 17, 21), sizes);
    assertRefused(
        "a step of Van Voorhis leads to at least 2 channels", () -> Relation.vanVoorhis(1));
    assertRefused(
        "each term has a bound on its channels",
        () -> Relation.vanVoorhis(3).apply(List.of(LowerBound.trivial(3))));
  }

  @Test
  void aRelationHasTheSmallerBudgetOfEachWeightPlusOne() {
    int[] longer = {2, 6, 9};
    int[] shorter = {3, 5};
    List<Relation.Term> terms =
        List.of(new Relation.Term(4, 3), new Relation.Term(3, 6), new Relation.Term(2, 10));
    assertEquals(terms, Relation.of(BudgetLevel.first(5, longer, shorter, NO_SIZE)).terms);
    assertEquals(terms, Relation.of(BudgetLevel.first(5, shorter, longer, NO_SIZE)).terms);
    assertEquals(5, Relation.of(BudgetLevel.first(5, shorter, longer, NO_SIZE)).channels);
    assertRefused(
        "the level is empty", () -> Relation.of(BudgetLevel.first(3, shorter, shorter, NO_SIZE)));
  }

  @Test
  void aLevelsTheoremIsItsBound() {
    LowerBound bound = LowerBound.of(Level.first(4).next());
    assertEquals(List.of(4, 3, false), List.of(bound.channels, bound.size, bound.isAssumed));
  }

  @Test
  void whatFollowsFromAnAssumptionIsMarked() {
    LowerBound twelve = Relation.vanVoorhis(12).apply(List.of(LowerBound.assumed(11, 35)));
    assertEquals(List.of(39, true), List.of(twelve.size, twelve.isAssumed));
  }

  @Test
  void aCertificatesTheoremDoesNotFollowItsFile(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("four.bin"), Proofs.certificate(4));
    try (FileChannel channel = FileChannel.open(file)) {
      Certificate certificate = new Certificate(channel);
      IntStream.range(0, certificate.steps.count()).forEach(i -> certificate.check(i).use());
      Files.write(file, Proofs.falseCertificate(4), StandardOpenOption.WRITE);
      assertEquals(6, certificate.steps.get(certificate.steps.count() - 1).bound());
      certificate.result().set().clear();
      assertEquals(5, LowerBound.of(certificate).size);
      assertFalse(certificate.result().set().isEmpty());
    }
  }
}
