package org.sortproof.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortproof.kernel.budget.BudgetLevel;
import org.sortproof.kernel.common.Refusal;
import org.sortproof.network.Comparator;

class TwoValueTableTest {
  private static final int[] NONE = {};

  /** Each vector of one or two ones that is left, with the largest cost of those that became it. */
  private record Costs(Map<Long, Integer> ofVector) {
    Costs after(Comparator c) {
      Map<Long, Integer> next = new HashMap<>();
      ofVector.forEach(
          (vector, cost) -> {
            boolean pays = (vector & (1L << c.min() | 1L << c.max())) != 0;
            next.merge(c.apply(vector), pays ? cost + 1 : cost, Math::max);
          });
      return new Costs(next);
    }
  }

  /**
   * The t(1) of every network with t(2) within the cost. Up to the channels' names, standard
   * comparators make all networks.
   */
  private static Set<Integer> heightsOfAllNetworks(int channels, int cost) {
    Map<Long, Integer> start = new HashMap<>();
    for (long vector = 1; vector < 1L << channels; vector++) {
      if (Long.bitCount(vector) <= 2) {
        start.put(vector, 0);
      }
    }
    Set<Costs> seen = new HashSet<>();
    Deque<Costs> open = new ArrayDeque<>(List.of(new Costs(start)));
    Set<Integer> heights = new TreeSet<>();
    while (!open.isEmpty()) {
      Costs costs = open.pop();
      if (costs.ofVector().size() == 2) {
        heights.add(costs.ofVector().get(1L << (channels - 1)));
      }
      Comparator.all(channels).stream()
          .map(costs::after)
          .filter(next -> Collections.max(next.ofVector().values()) <= cost && seen.add(next))
          .forEach(open::push);
    }
    return heights;
  }

  @ParameterizedTest
  @CsvSource({"2,4", "3,6", "4,6", "5,6"})
  void theTableAllowsAllThatAnExhaustiveSearchFindsAndNoSmallerCost(int channels, int mostCost) {
    for (int cost = 0; cost <= mostCost; cost++) {
      Set<Integer> found = heightsOfAllNetworks(channels, cost);
      List<Integer> allowed = TwoValueTable.heights(channels, cost);
      assertTrue(allowed.containsAll(found), found + " for the cost " + cost);
      assertEquals(found.isEmpty(), allowed.isEmpty(), "for the cost " + cost);
    }
  }

  /** The rules of docs/sixteen.md, word for word, with every entry kept. */
  private static Set<List<Long>> entries(int channels, int cost) {
    Set<List<Long>> entries = new HashSet<>(Set.of(List.of(1L, 0L, 0L, 0L)));
    for (int known = 0; known < entries.size(); ) {
      known = entries.size();
      for (List<Long> a : List.copyOf(entries)) {
        if (a.get(1) < cost) {
          entries.add(List.of(a.get(0), a.get(1) + 1, (a.get(2) + 17) / 2, 2 * a.get(3)));
        }
        for (List<Long> b : List.copyOf(entries)) {
          long leaves = a.get(0) + b.get(0);
          long room = a.get(2) + b.get(2);
          for (long t = a.get(1) + b.get(1); t < cost && leaves <= channels; t++) {
            for (long u = 0; u <= room; u++) {
              long kept = Math.max(0, a.get(3) + b.get(3) - (Math.min(u + 1, room) << t));
              long height = Math.max(a.get(1), b.get(1)) + 1;
              entries.add(List.of(leaves, height, (room - u + 1) / 2, 2 * ((16L << t) + kept)));
            }
          }
        }
      }
    }
    return entries;
  }

  @Test
  void keepingOnlySmallAndLeastMassesChangesNoAnswer() {
    for (int cost = 0; cost <= 4; cost++) {
      Set<List<Long>> entries = entries(5, cost);
      long limit = 16L << cost;
      for (int n = 2; n <= 5; n++) {
        long leaves = n;
        assertEquals(
            entries.stream()
                .filter(entry -> entry.get(0) == leaves && entry.get(3) <= limit)
                .map(entry -> entry.get(1).intValue())
                .distinct()
                .sorted()
                .toList(),
            TwoValueTable.heights(n, cost));
      }
    }
  }

  @Test
  void theLeastCostsAreVanVoorhiss() {
    assertEquals(
        "1 3 4 6 6 7 7 8 8 8 9 9 9 9 9 10 10 10 10 11 11 11 11 11 11 11 12 12 12 12 12",
        String.join(
            " ",
            IntStream.rangeClosed(2, 32)
                .mapToObj(n -> "" + Relation.twoValues(n).terms.get(0).plus())
                .toList()));
    assertEquals(List.of(new Relation.Term(14, 9)), Relation.twoValues(16).terms);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "6 | 6 | [3, 4]",
        "8 | 7 | [3, 4]",
        "8 | 8 | [3, 4, 5, 6]",
        "9 | 8 | [4, 5]",
        "11 | 8 | [4]",
        "12 | 9 | [4, 5, 6]",
        "13 | 9 | [4, 5]",
        "14 | 9 | [4]",
        "16 | 9 | [4]",
        "16 | 10 | [4, 5, 6]",
        "17 | 10 | [5, 6]",
        "20 | 10 | [5]",
        "21 | 11 | [5, 6, 7]",
        "27 | 11 | [5]",
        "28 | 12 | [5, 6, 7]",
        "32 | 12 | [5, 6]"
      })
  void someHeightsAreRuledOut(int channels, int cost, String heights) {
    assertEquals(heights, TwoValueTable.heights(channels, cost).toString());
  }

  @Test
  void theTableIsLimited() {
    for (int channels : new int[] {1, 33}) {
      Refusal refusal = assertThrows(Refusal.class, () -> TwoValueTable.heights(channels, 3));
      assertEquals("there are 2 to 32 channels", refusal.getMessage());
    }
    for (int cost : new int[] {-1, 41}) {
      Refusal refusal = assertThrows(Refusal.class, () -> TwoValueTable.heights(2, cost));
      assertEquals("the cost is from 0 to 40", refusal.getMessage());
    }
    assertEquals(40, TwoValueTable.heights(2, 40).size());
  }

  /** The size 0 leaves no successors, so any budgets are refuted at once. */
  private static Relation relation(int[] ones, int[] zeros) {
    return Relation.of(BudgetLevel.first(16, ones, zeros, OptionalInt.of(0)).next());
  }

  @Test
  void theTermForOneValueGoesIfEachSideThatHasItAllowsThat() {
    int[] tight = {4, 9};
    for (Relation whole :
        List.of(relation(tight, tight), relation(tight, NONE), relation(NONE, tight))) {
      Relation less = whole.withoutOneValue().orElseThrow();
      assertEquals(List.of(new Relation.Term(14, 10), new Relation.Term(0, 1)), less.terms);
      assertEquals(16, less.channels);
      assertTrue(less.withoutOneValue().isEmpty(), "the next term must stay");
    }
    for (int[] loose : new int[][] {{4}, {4, 10}, {3, 9}}) {
      assertFalse(relation(tight, loose).withoutOneValue().isPresent());
      assertFalse(relation(loose, tight).withoutOneValue().isPresent());
    }
  }

  @Test
  void noOtherTermGoes() {
    assertTrue(relation(NONE, NONE).withoutOneValue().isEmpty());
    assertTrue(Relation.vanVoorhis(16).withoutOneValue().isEmpty());
    assertTrue(Relation.twoValues(16).withoutOneValue().isEmpty());
  }
}
