package org.sortproof.kernel.sat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sortproof.kernel.LowerBound;
import org.sortproof.kernel.common.Refusal;
import org.sortproof.kernel.log.Level;

class HybridTest {
  /** R_1 on three channels, unpruned: (0,1), (0,2) and (1,2). */
  private final Level level = Level.first(3).next();

  private final Hybrid hybrid = new Hybrid(level, 1);

  /** With no slots left, an adjacent comparator is missing, so the first clause is empty. */
  private static Refutation refuted(int channels, byte... prefix) {
    Formula formula =
        new Formula(channels, prefix.length, prefix, IntStream.range(0, channels).toArray(), 0);
    Refutation refutation = new Refutation(formula);
    refutation.derive(formula.clauses() + 1, new int[0], new int[] {1});
    return refutation;
  }

  private static void refuses(String rule, Runnable step) {
    String message = assertThrows(Refusal.class, step::run).getMessage();
    assertTrue(message.contains(rule), message);
  }

  @Test
  void theBoundNeedsEveryPrefix() {
    hybrid.use(0, refuted(3, (byte) 0));
    hybrid.use(2, refuted(3, (byte) 2));
    hybrid.use(2, refuted(3, (byte) 2));
    refuses("every prefix", hybrid::lowerBound);
    hybrid.use(1, refuted(3, (byte) 1));
    assertEquals(2, hybrid.lowerBound());
    assertEquals(3, LowerBound.of(hybrid).channels);
    assertEquals(2, LowerBound.of(hybrid).size);
  }

  @Test
  void aRefutationMustBeOfThisFormula() {
    refuses("this n, K and prefix", () -> hybrid.use(1, refuted(3, (byte) 0)));
    refuses("this n, K and prefix", () -> hybrid.use(0, refuted(4, (byte) 0)));
    refuses("this n, K and prefix", () -> new Hybrid(level, 2).use(0, refuted(3, (byte) 0)));
  }

  @Test
  void aRefutationMustBeComplete() {
    refuses(
        "empty clause",
        () ->
            hybrid.use(
                0,
                new Refutation(
                    new Formula(3, 1, new byte[1], IntStream.range(0, 3).toArray(), 0))));
  }

  @Test
  void prefixesMayNotOutgrowAnOptimalNetwork() {
    Level optimal = Level.first(2).next();
    assertSame(optimal, new Hybrid(optimal, 5).level);
    refuses("no longer than", () -> new Hybrid(optimal.next(), 5));
  }
}
