package org.sortproof.kernel.budget;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.sortproof.kernel.Relation;
import org.sortproof.kernel.common.Refusal;

/** The rules that a size adds. On three channels the comparators are (0,1), (0,2) and (1,2). */
class BudgetSizeTest {
  private static final int[] NONE = {};

  private static BudgetLevel first(int channels, int size, int... ones) {
    return BudgetLevel.first(channels, ones, NONE, OptionalInt.of(size));
  }

  private static void refuses(String rule, Runnable step) {
    assertEquals(rule, assertThrows(Refusal.class, step::run).getMessage());
  }

  private static BudgetLevel last(BudgetLevel first) {
    BudgetLevel level = first;
    while (!level.isRefuted()) {
      level = level.next();
    }
    return level;
  }

  @Test
  void theSizeIsLimited() {
    refuses("the size is from 0 to 255", () -> first(3, -1));
    refuses("the size is from 0 to 255", () -> first(3, 256));
    assertEquals(OptionalInt.of(255), first(3, 255).next().maxSize());
  }

  @Test
  void aComparatorMovesTheOutputsAsItMovesOnes() {
    OutputSet outputs = first(3, 9).state(0).orElseThrow().outputs();
    assertArrayEquals(
        new int[] {0b000, 0b010, 0b011, 0b100, 0b110, 0b111}, outputs.vectors().toArray());
    assertTrue(outputs.has(0));
    assertFalse(outputs.has(0b001));
  }

  @Test
  void theOutputsSupplyA10() {
    BudgetState without = BudgetState.of(3, new int[] {9}, NONE, false).orElseThrow();
    assertFalse(without.after(0, 1).orElseThrow().has10(0, 2));
    BudgetLevel level = first(3, 9, 9);
    assertTrue(level.state(0).orElseThrow().has10(0, 2));
    assertFalse(level.state(0).orElseThrow().has10(0, 1));
    assertTrue(level.next().state(1).isPresent(), "(0,1) (0,2)");
  }

  @Test
  void theVictimMustHaveEachOutput() {
    // (0,1) (2,3) and (0,1) (1,2) on four channels, with no budget to tell them apart.
    BudgetLevel second = first(4, 9).next();
    refuses(
        "the victim has each moved output of the killer",
        () -> second.kill(5, 3, new int[] {0, 1, 2, 3}));
    BudgetLevel level = first(3, 9);
    level.kill(2, 0, new int[] {1, 2, 0});
    refuses(
        "the victim has each moved output of the killer",
        () -> level.kill(2, 0, new int[] {2, 0, 1}));
  }

  @Test
  void aStateIsNotMetWhileItHasTwoOutputsOfOneWeight() {
    // Two comparators find the largest of three values, but do not sort them.
    assertEquals(4, last(first(3, 2, 2)).size());
    refuses("no survivor meets the budgets", () -> last(first(3, 3, 2)));
  }

  @Test
  void theLastLevelIsTestedAndHasNoSuccessors() {
    assertEquals(0, first(4, 0).survivors().length);
    assertEquals(6, first(4, 1).survivors().length);
    assertEquals(List.of(new Relation.Term(0, 5)), Relation.of(last(first(4, 4))).terms);
    refuses("no survivor meets the budgets", () -> last(first(4, 5)));
  }

  @Test
  void theSizeGivesTheLastTerm() {
    assertEquals(
        List.of(new Relation.Term(2, 3), new Relation.Term(0, 3)),
        Relation.of(last(first(3, 2, 2))).terms);
  }
}
