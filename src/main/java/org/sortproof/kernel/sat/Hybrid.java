package org.sortproof.kernel.sat;

import static org.sortproof.kernel.common.Refusal.require;

import java.util.Arrays;
import java.util.BitSet;
import org.sortproof.kernel.log.Level;

/** S(n) &gt; K, from a complete set of prefixes R_L and a refutation for each of them. */
public final class Hybrid {
  /** N_(L+1), whose parents are R_L. */
  public final Level level;

  private final int size;
  private final BitSet refuted = new BitSet();

  /** Starts on the claim that no network of at most {@code size} comparators sorts. */
  public Hybrid(Level level, int size) {
    // Past S(n), no prefix can begin an optimal network, and the formulas would say nothing.
    require(
        level.size() - 1 <= level.lowerBound(),
        "the prefixes are no longer than an optimal network");
    this.level = level;
    this.size = size;
  }

  /** Counts a prefix as done. */
  public synchronized void use(int prefix, Refutation refutation) {
    Formula formula = refutation.formula;
    require(
        formula.channels == level.channels()
            && formula.size == size
            && Arrays.equals(formula.prefix, level.parent(prefix)),
        "the formula is that of this n, K and prefix");
    require(refutation.isComplete(), "the refutation derives the empty clause");
    refuted.set(prefix);
  }

  /** K + 1. */
  public synchronized int lowerBound() {
    require(refuted.cardinality() == level.parents(), "every prefix is refuted");
    return size + 1;
  }
}
