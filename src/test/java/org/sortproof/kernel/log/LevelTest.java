package org.sortproof.kernel.log;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortproof.kernel.common.Refusal;

/** On three channels the comparators are 0 = (0,1), 1 = (0,2) and 2 = (1,2). */
class LevelTest {
  private static final int[] IDENTITY = {0, 1, 2};
  private static final int[] SWAP_LAST = {0, 2, 1};
  private static final int[] ROTATE = {1, 2, 0};
  private static final int[] ROTATE_BACK = {2, 0, 1};

  private final Level level = Level.first(3);

  private static void refuses(String rule, Runnable step) {
    String message = assertThrows(Refusal.class, step::run).getMessage();
    assertTrue(message.contains(rule), message);
  }

  /** N_2, with (0,1) as the one parent. */
  private Level second() {
    level.kill(1, 0, SWAP_LAST).use();
    level.kill(2, 0, ROTATE).use();
    return level.next();
  }

  @Test
  void channelsAreLimited() {
    refuses("channels", () -> Level.first(0));
    refuses("channels", () -> Level.first(17));
    assertEquals(16, Level.first(16).channels());
  }

  @Test
  void oneChannelNeedsNoComparatorAndTwoNeedOne() {
    assertEquals(0, Level.first(1).lowerBound());
    assertArrayEquals(new byte[0], Level.first(1).optimalNetwork().orElseThrow());
    assertEquals(1, Level.first(2).lowerBound());
    assertArrayEquals(new byte[] {0}, Level.first(2).optimalNetwork().orElseThrow());
  }

  @Test
  void theVictimMustBeACandidate() {
    refuses("the victim is in", () -> level.kill(-1, 0, IDENTITY));
    refuses("the victim is in", () -> level.kill(3, 0, IDENTITY));
  }

  @Test
  void theKillerMustBeACandidateOrTheParent() {
    refuses("the killer is in", () -> level.kill(0, -2, IDENTITY));
    refuses("the killer is in", () -> level.kill(0, 3, IDENTITY));
  }

  @Test
  void thePermutationMustBeABijection() {
    int[][] maps = {
      {1, 1, 2}, {2, 2, 2}, {0, 1}, {0, 1, 2, 2}, {0, 1, 3}, {0, 1, -1}, {0, 1, 34}, {0, 1, -30}
    };
    for (int[] map : maps) {
      refuses("bijection", () -> level.kill(0, 0, map));
    }
  }

  @Test
  void theWitnessMustHoldInItsOwnDirection() {
    refuses("outputs", () -> level.kill(1, 0, IDENTITY));
    refuses("outputs", () -> level.kill(2, 0, ROTATE_BACK));
    level.kill(2, 0, ROTATE).use();
    assertArrayEquals(new int[] {0, 1}, level.survivors());
  }

  @Test
  void aParentKillsOnlyARedundantExtension() {
    Level second = second();
    second.kill(0, Level.PARENT, IDENTITY).use();
    refuses("outputs", () -> second.kill(1, Level.PARENT, IDENTITY));
    assertArrayEquals(new int[] {1, 2}, second.survivors());
  }

  @Test
  void aRedundantVictimStillNeedsATrueWitness() {
    Level second = second();
    refuses("outputs", () -> second.kill(0, Level.PARENT, SWAP_LAST));
    Level unpruned = Level.first(3).next();
    refuses("outputs", () -> unpruned.kill(0, 4, IDENTITY));
  }

  @Test
  void aKillerBringsItsOwnParent() {
    Level unpruned = level.next();
    // (0,2);(0,1) and (0,1);(0,2) have the same outputs, but (0,1);(0,1) has more.
    unpruned.kill(1, 3, IDENTITY).use();
    refuses("outputs", () -> unpruned.kill(3, 0, IDENTITY));
    assertArrayEquals(new int[] {2, 3, 5, 6, 7}, unpruned.survivors());
  }

  @Test
  void aRedundantExtensionNeedsNoLine() {
    assertArrayEquals(new int[] {1, 2}, second().survivors());
  }

  @Test
  void aKillCountsOnlyOnceItIsUsed() {
    level.kill(1, 0, SWAP_LAST);
    assertArrayEquals(new int[] {0, 1, 2}, level.survivors());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aNetworkCannotKillItself(int candidate) {
    level.kill(candidate, candidate, IDENTITY).use();
    refuses("never returns", level::next);
  }

  @Test
  void twoNetworksCannotKillEachOther() {
    level.kill(1, 0, SWAP_LAST).use();
    level.kill(0, 1, SWAP_LAST).use();
    refuses("never returns", level::survivors);
  }

  @Test
  void aKillerMayBeKilledAndTheFirstKillIsUsed() {
    level.kill(1, 0, SWAP_LAST).use();
    level.kill(0, 2, ROTATE_BACK).use();
    level.kill(0, 1, SWAP_LAST).use();
    assertArrayEquals(new int[] {2}, level.survivors());
  }

  @Test
  void theBoundRisesUntilALevelHoldsASortingNetwork() {
    assertEquals(2, level.lowerBound());
    Level second = second();
    assertEquals(3, second.lowerBound());
    assertTrue(second.optimalNetwork().isEmpty());
    Level third = second.next();
    assertEquals(List.of(3, 2, 3), List.of(third.size(), third.parents(), third.lowerBound()));
    assertArrayEquals(new byte[] {0, 2}, third.parent(1));
    assertArrayEquals(new byte[] {0, 1, 2}, third.optimalNetwork().orElseThrow());
    assertEquals(3, third.next().next().lowerBound());
  }

  @Test
  void withNoKillsAtAllTheBoundIsStillExact() {
    Level naive = Level.first(4);
    while (naive.optimalNetwork().isEmpty()) {
      naive = naive.next();
    }
    assertEquals(5, naive.lowerBound());
  }

  @Test
  void whatIsHandedOutIsACopy() {
    Level third = second().next();
    third.parent(0)[0] = 9;
    third.optimalNetwork().orElseThrow()[0] = 9;
    assertEquals(0, third.parent(0)[0]);
    assertEquals(0, third.optimalNetwork().orElseThrow()[0]);
  }
}
