package org.sortproof.kernel.budget;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalInt;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.sortproof.kernel.common.Refusal;

/** On three channels the comparators are 0 = (0,1), 1 = (0,2) and 2 = (1,2). */
class BudgetLevelTest {
  private static final int[] NONE = {};
  private static final int[] IDENTITY = {0, 1, 2};
  private static final int[] SWAP_LAST = {0, 2, 1};
  private static final int[] ROTATE = {1, 2, 0};
  private static final int[] ROTATE_BACK = {2, 0, 1};

  private final BudgetLevel level = first(3, of(2), NONE);

  private static int[] of(int... numbers) {
    return numbers;
  }

  private static BudgetLevel first(int channels, int[] ones, int[] zeros) {
    return BudgetLevel.first(channels, ones, zeros, OptionalInt.empty());
  }

  private static void refuses(String rule, Runnable step) {
    String message = assertThrows(Refusal.class, step::run).getMessage();
    assertTrue(message.contains(rule), message);
  }

  @Test
  void theHeaderIsLimited() {
    refuses("2 to 16", () -> first(1, of(1), NONE));
    refuses("2 to 16", () -> first(17, of(5), NONE));
    refuses("a budget or a size", () -> first(9, NONE, NONE));
    refuses("at most 16", () -> first(10, new int[9], new int[8]));
    assertTrue(first(10, new int[8], new int[8]).isRefuted());
    refuses("fewer budgets", () -> first(3, of(2, 3, 3), NONE));
    refuses("fewer budgets", () -> first(3, NONE, of(2, 3, 3)));
    refuses("0 to 40", () -> first(3, of(41), NONE));
    refuses("0 to 40", () -> first(3, of(2), of(-1)));
    assertFalse(first(16, of(40), NONE).isRefuted());
    assertFalse(first(2, NONE, of(1)).isRefuted());
    assertTrue(first(5, new int[4], new int[4]).isRefuted());
  }

  @Test
  void anOverdrawnStartIsRefutedAtOnce() {
    assertTrue(first(5, of(2), NONE).isRefuted());
    assertTrue(first(5, of(3), of(2)).isRefuted());
    assertFalse(first(4, of(2), of(2)).isRefuted());
  }

  @Test
  void theBudgetsAreCopiedInAndOut() {
    int[] ones = {2, 3};
    BudgetLevel copied = first(3, ones, of(4));
    ones[0] = 9;
    copied.budgets(false)[1] = 9;
    assertArrayEquals(of(2, 3), copied.next().budgets(false));
    assertArrayEquals(of(4), copied.budgets(true));
    assertEquals(3, copied.channels());
  }

  @Test
  void aMemberIsItsParentAndThenItsComparator() {
    assertArrayEquals(new byte[] {2}, level.next().parent(2));
    BudgetLevel third = first(5, of(9), NONE).next().next();
    assertArrayEquals(new byte[] {0, 4}, third.parent(0)); // (0,1), and then (1,2).
    assertArrayEquals(new byte[] {9, 8}, third.parent(third.parents() - 1)); // (3,4), (2,4).
  }

  /** After (0,1), only (1,2) has 10 and 01. The pairs 0 and 1 of N_2 are not in it. */
  private BudgetLevel second() {
    level.kill(1, 0, SWAP_LAST).run();
    level.kill(2, 0, ROTATE).run();
    return level.next();
  }

  @Test
  void aLevelGrowsFromTheSurvivors() {
    BudgetLevel second = second();
    assertEquals(2, second.size());
    assertEquals(1, second.parents());
    second.parent(0)[0] = 2;
    assertArrayEquals(new byte[] {0}, second.parent(0));
    assertArrayEquals(of(2), second.survivors());
  }

  @Test
  void aComparatorNeedsBoth10And01() {
    // With budget to spare, the focus is all channels and nothing is overdrawn.
    BudgetLevel roomy = first(3, of(9), NONE).next();
    assertArrayEquals(of(2, 3 + 2, 6 + 1), roomy.survivors());
  }

  @Test
  void aComparatorLiesInTheFocus() {
    BudgetLevel first = first(6, of(3), NONE);
    BudgetState state = first.state(0).orElseThrow();
    assertTrue(state.has10(1, 2) && state.has10(2, 1) && state.after(1, 2).isPresent());
    BudgetLevel second = first.next();
    assertTrue(second.state(5).isEmpty(), "(0,1) (1,2)");
    assertTrue(second.state(9).isPresent(), "(0,1) (2,3)");
  }

  @Test
  void bothNetworksMustBeInTheLevel() {
    BudgetLevel second = second();
    for (int pair : of(-1, 0, 3)) {
      refuses("the victim is in", () -> second.kill(pair, 2, IDENTITY));
      refuses("the killer is in", () -> second.kill(2, pair, IDENTITY));
    }
  }

  @Test
  void thePermutationMustBeABijection() {
    int[][] maps = {{1, 1, 2}, {0, 1}, {0, 1, 2, 3}, {3, 1, 2}, {-1, 1, 2}, {0, 1, 34}};
    for (int[] map : maps) {
      refuses("bijection", () -> level.kill(0, 0, map));
    }
  }

  @Test
  void theVictimMustHaveEachVectorAtNoLargerABudget() {
    refuses("each moved vector", () -> level.kill(1, 0, ROTATE_BACK)); // It lacks one.
    refuses("each moved vector", () -> level.kill(1, 0, IDENTITY)); // It has both, but not so.
    BudgetLevel zeros = first(3, NONE, of(2));
    zeros.kill(1, 0, SWAP_LAST);
    refuses("each moved vector", () -> zeros.kill(1, 0, IDENTITY));
  }

  @Test
  void aKillCountsOnlyOnceRunAndOnlyIfItIsTheFirst() {
    Runnable kill = level.kill(1, 0, SWAP_LAST);
    assertArrayEquals(of(0, 1, 2), level.survivors());
    kill.run();
    level.kill(1, 1, IDENTITY).run();
    assertArrayEquals(of(0, 2), level.survivors());
  }

  @Test
  void killersFormNoCycle() {
    level.kill(2, 0, ROTATE).run();
    level.kill(0, 1, SWAP_LAST).run();
    assertArrayEquals(of(1), level.survivors());
    level.kill(1, 0, SWAP_LAST).run();
    refuses("never returns", level::survivors);
    refuses("never returns", level::next);
    BudgetLevel other = first(3, of(2), NONE);
    other.kill(0, 0, IDENTITY).run();
    refuses("never returns", other::next);
  }

  @Test
  void aSurvivorThatMeetsTheBudgetsEndsTheProof() {
    BudgetLevel second = second();
    assertTrue(second.state(2).orElseThrow().isMet());
    refuses("no survivor meets", second::next);
  }

  private static int levelsToRefute(int channels, int... ones) {
    BudgetLevel at = first(channels, ones, NONE);
    while (!at.isRefuted()) {
      at = at.next();
    }
    return at.size();
  }

  /** The least budgets for two ones are published: 4 on four channels, and 6 on five. */
  @Test
  void budgetsThatAreTooSmallAreRefutedWithoutAnyKill() throws Exception {
    levelsToRefute(4, 9, 3);
    refuses("no survivor meets", () -> levelsToRefute(4, 9, 4));
    refuses("no survivor meets", () -> levelsToRefute(5, 3, 6));
    ForkJoinPool pool = new ForkJoinPool(2);
    assertEquals(levelsToRefute(5, 3, 5), pool.submit(() -> levelsToRefute(5, 3, 5)).get());
    pool.shutdown();
  }
}
