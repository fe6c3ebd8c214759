package org.sortproof.kernel.sat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.IntBuffer;
import java.nio.ReadOnlyBufferException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sortproof.kernel.common.Refusal;

/** The formula for one comparator on three channels, which cannot hold both (0,1) and (1,2). */
class RefutationTest {
  private final Formula formula =
      new Formula(3, 1, new byte[0], IntStream.range(0, 3).toArray(), 3);
  private final Refutation refutation = new Refutation(formula);
  private final int next = formula.clauses() + 1;

  // Variables 1 to 3 are the comparators, and 4 to 6 say which channel is the low one.
  private final int holdsFirst = clause(1);
  private final int holdsLast = clause(3);
  private final int firstIsLow = clause(-1, 4);
  private final int secondIsLow = clause(-3, 5);
  private final int notBoth = clause(-4, -5);
  private final int[] chain = {holdsFirst, holdsLast, firstIsLow, secondIsLow, notBoth};

  private int clause(int... literals) {
    return IntStream.rangeClosed(1, formula.clauses())
        .filter(number -> formula.clause(number).equals(IntBuffer.wrap(literals)))
        .findFirst()
        .orElseThrow();
  }

  private static int[] of(int... numbers) {
    return numbers;
  }

  private void refuses(String rule, int number, int[] literals, int... hints) {
    String message =
        assertThrows(Refusal.class, () -> refutation.derive(number, literals, hints)).getMessage();
    assertTrue(message.contains(rule), message);
    assertFalse(refutation.isComplete());
  }

  @Test
  void onlyTheEmptyClauseCompletesIt() {
    refutation.derive(next, of(4), of(holdsFirst, firstIsLow));
    assertFalse(refutation.isComplete());
    refutation.derive(next + 7, of(), of(next, holdsLast, secondIsLow, notBoth));
    refutation.derive(next + 8, of(1), of(holdsFirst));
    assertTrue(refutation.isComplete());
  }

  @Test
  void anEmptyClauseWithNoHintsIsRefused() {
    refuses("conflict", next, of());
  }

  @Test
  void hintsMustReachAConflict() {
    refuses("conflict", next, of(), holdsFirst, holdsLast, firstIsLow, secondIsLow);
    refuses("conflict", next, of(), holdsFirst, holdsFirst);
  }

  @Test
  void aHintMustBeAUnit() {
    refuses("at most one", next, of(), firstIsLow, holdsFirst, holdsLast, secondIsLow, notBoth);
  }

  @Test
  void aTautologyNeedsNoHints() {
    refutation.derive(next, of(2, -2), of());
    refutation.derive(next + 1, of(-9, 5, 9, 1), of());
    refutation.derive(next + 2, of(2, -2), of(notBoth));
    refuses("not deleted", next + 3, of(2, -2), next + 3);
    refuses("variable", next + 3, of(2, -2, 10));
  }

  @Test
  void nothingElseFollowsWithoutHints() {
    refuses("conflict", next, of(2));
    refuses("conflict", next, of(-2));
    refuses("conflict", next, of(2, 2, -3));
  }

  @Test
  void aTautologyIsNoUnit() {
    refutation.derive(next, of(-1, 1), of());
    refuses("at most one", next + 1, of(), next, holdsFirst);
  }

  @Test
  void aRepeatedLiteralCountsOnce() {
    refutation.derive(next, of(4, 4), of(holdsFirst, firstIsLow));
    refuses("conflict", next + 1, of(), next);
    refutation.derive(next + 1, of(), of(next, holdsLast, secondIsLow, notBoth));
    assertTrue(refutation.isComplete());
  }

  @Test
  void aLiteralMustNameAVariable() {
    for (int literal : of(0, 10, -10, Integer.MAX_VALUE, Integer.MIN_VALUE)) {
      refuses("variable", next, of(literal), chain);
    }
    assertEquals(9, formula.variables());
    refutation.derive(next, of(9, -9), chain);
  }

  @Test
  void aHintMustNameALiveEarlierClause() {
    for (int hint : of(0, -1, next, next + 1)) {
      refuses("not deleted", next, of(1), hint);
      refuses("not deleted", next, of(1), holdsFirst, hint);
    }
    refutation.delete(notBoth);
    refuses("not deleted", next, of(), chain);
  }

  @Test
  void numbersMustRise() {
    refuses("rise", next - 1, of(), chain);
    refutation.derive(next, of(1), of(holdsFirst));
    refuses("rise", next, of(), chain);
  }

  @Test
  void oneStepsAssumptionsDoNotReachTheNext() {
    refutation.derive(next, of(1), of(holdsFirst));
    refuses("conflict", next + 1, of(), holdsFirst);
  }

  @Test
  void oneRefutationDoesNotChangeAnother() {
    Refutation other = new Refutation(formula);
    other.derive(next, of(), chain);
    other.delete(notBoth);
    refuses("not deleted", next + 1, of(), next);
    refutation.derive(next, of(), chain);
    assertEquals(next - 1, formula.clauses());
  }

  @Test
  void noCallerCanChangeAClause() {
    int[] literals = {1};
    refutation.derive(next, literals, of(holdsFirst));
    literals[0] = -1;
    assertThrows(ReadOnlyBufferException.class, () -> formula.clause(holdsLast).put(0, -1));
    assertThrows(ReadOnlyBufferException.class, () -> formula.clause(holdsLast).array());
    refuses("conflict", next + 1, of(), holdsFirst, next, holdsLast);
  }
}
