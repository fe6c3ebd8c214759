package org.sortproof.kernel.budget;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortproof.kernel.budget.BudgetState.ABSENT;
import static org.sortproof.kernel.budget.BudgetState.ZEROS;

import java.util.HashSet;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class BudgetStateTest {
  private static final int[] NONE = {};
  private static final int ALL_CHANNELS = 0xFFFF;

  private static int[] of(int... numbers) {
    return numbers;
  }

  private static BudgetState state(int channels, int[] ones, int[] zeros, int... comparators) {
    BudgetState state = BudgetState.of(channels, ones, zeros, false).orElseThrow();
    for (int at = 0; at < comparators.length; at += 2) {
      state = state.after(comparators[at], comparators[at + 1]).orElseThrow();
    }
    return state;
  }

  @Test
  void aComparatorChargesTheMarksThatItMeetsAndMovesTheSidesOppositeWays() {
    BudgetState state = state(3, of(5, 9), of(7), 0, 1);
    assertEquals(ABSENT, state.budget(0b001));
    assertEquals(4, state.budget(0b010));
    assertEquals(5, state.budget(0b100));
    assertEquals(8, state.budget(0b011));
    assertEquals(6, state.budget(ZEROS | 0b001));
    assertEquals(ABSENT, state.budget(ZEROS | 0b010));
  }

  @Test
  void vectorsThatBecomeEqualKeepTheSmallerBudget() {
    assertEquals(3, state(3, of(5), NONE, 0, 1, 1, 2).budget(0b100));
    assertEquals(3, state(3, of(5), NONE, 1, 2, 0, 2).budget(0b100));
  }

  @Test
  void tighteningGoesFromHeavyToLightAndAllowsASumOfJustOne() {
    BudgetState state = state(5, of(40, 40, 9), NONE);
    assertEquals(7, state.budget(0b11), "three vectors of budget 9");
    assertEquals(5, state.budget(0b1), "four vectors of budget 7");
    assertEquals(5, state(5, NONE, of(40, 40, 9)).budget(ZEROS | 0b1));
  }

  @Test
  void aStateIsOverdrawnByAChargeOrByTightening() {
    assertTrue(state(2, of(1), NONE, 0, 1).after(0, 1).isEmpty());
    assertTrue(state(4, of(2), NONE, 0, 1).after(1, 2).isEmpty());
    assertTrue(state(4, of(2), NONE, 0, 1).after(2, 3).isPresent());
  }

  @Test
  void theFocusNeedsASumThatPassesOne() {
    assertEquals(ALL_CHANNELS, state(4, of(3), NONE).focus());
    assertEquals(0b11111, state(5, of(3), NONE).focus());
    assertEquals(ALL_CHANNELS, state(5, of(3), NONE, 0, 1).focus());
    assertEquals(0b111100, state(6, of(3), NONE, 0, 1).focus());
  }

  @Test
  void theFocusTriesTheOnesAndThenTheZeros() {
    assertEquals(0b111100, state(6, of(9), of(3), 0, 1).focus());
    BudgetState both = state(6, of(3), of(3), 0, 1, 2, 3, 4, 5);
    assertEquals(0b101010, both.focus());
  }

  @Test
  void theFocusTriesTheVectorsThatHaveNothingLeft() {
    // The largest value is found. The second is on channel 0, 1 or 2, with 2, 1 and 2 left.
    assertEquals(0b0101, state(4, of(2, 4), NONE, 0, 1, 2, 3, 1, 3).focus());
  }

  @Test
  void theFocusIsAsDefinedAfterAnyComparators() {
    Random random = new Random(1);
    Set<Integer> seen = new HashSet<>();
    for (int round = 0; round < 300; round++) {
      int n = 5 + random.nextInt(4);
      Optional<BudgetState> state = BudgetState.of(n, of(3, 7), of(3 + random.nextInt(2)), false);
      for (int size = 0; size < 12 && state.isPresent(); size++) {
        BudgetState now = state.orElseThrow();
        assertEquals(definedFocus(now, n), now.focus());
        seen.add(now.focus());
        int high = 1 + random.nextInt(n - 1);
        state = now.after(random.nextInt(high), high).or(() -> Optional.of(now));
      }
    }
    assertTrue(seen.size() > 50, seen.size() + " focuses");
  }

  /** Word for word from docs/budgets.md. */
  private static int definedFocus(BudgetState state, int n) {
    for (int side : of(0, ZEROS)) {
      for (int base = side; base < side + (1 << n); base++) {
        for (int d = 1; d <= 40 && state.budget(base) == 0; d++) {
          double sum = 0;
          int focus = 0;
          for (int c = 0; c < n; c++) {
            int budget = (base >> c & 1) == 0 ? state.budget(base | 1 << c) : ABSENT;
            sum += budget <= d ? Math.pow(2, -Math.min(budget, d - 1)) : 0;
            focus |= budget == d ? 1 << c : 0;
          }
          if (sum > 1) {
            return focus;
          }
        }
      }
    }
    return ALL_CHANNELS;
  }

  @Test
  void theLightestVectorsAreThoseOfBothSidesUpToAWeight() {
    BudgetState light = state(3, of(5, 9), of(7)).lightest(1);
    assertEquals(5, light.budget(0b100));
    assertEquals(7, light.budget(ZEROS | 0b100));
    assertEquals(ABSENT, light.budget(0b011));
  }

  @Test
  void eitherSideSuppliesA10() {
    BudgetState ones = state(3, of(5), NONE, 0, 1);
    assertFalse(ones.has10(0, 2));
    assertTrue(ones.has10(2, 0));
    BudgetState both = state(3, of(5), of(5), 0, 1);
    assertTrue(both.has10(0, 2));
    assertFalse(both.has10(0, 1));
  }

  @Test
  void aStateIsMetOnceEachSideHasOneVectorOfEachWeight() {
    assertFalse(state(3, of(5), of(5), 0, 1, 1, 2).isMet());
    assertFalse(state(3, of(5, 9), NONE, 0, 1, 1, 2).isMet());
    assertTrue(state(3, of(5, 9), of(5), 0, 1, 1, 2, 0, 1).isMet());
  }
}
