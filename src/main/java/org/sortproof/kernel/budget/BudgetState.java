package org.sortproof.kernel.budget;

import static java.lang.Integer.bitCount;
import static java.util.Arrays.stream;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sortproof.kernel.common.Permutation;

/**
 * Some vectors of marks, each with a budget: how many more comparators may meet one of its marks.
 * In a log with a size, the state also has the network's outputs, which have no budgets.
 *
 * <p>Channel i of a vector is its bit i, and a vector of the side "zeros" also has the bit {@link
 * #ZEROS}. Each side holds its empty vector, with the budget 0. A state is always tightened and
 * never changes. An overdrawn one is an empty {@link Optional}.
 */
public final class BudgetState {
  /** The bit that tells the two sides apart. */
  public static final int ZEROS = 1 << 16;

  /** The budget of a vector that the state lacks. It is larger than any other. */
  public static final int ABSENT = 255;

  private static final int MOST = 40; // The largest budget.
  private static final int MARKS = ZEROS - 1;

  private final int[] entries; // Each is vector * 256 + budget. They rise, and no vector repeats.
  private final OutputSet outputs;

  private BudgetState(int[] entries, OutputSet outputs) {
    this.entries = entries;
    this.outputs = outputs;
  }

  /**
   * Each vector of w marks on n channels, with the budget ones[w - 1] or zeros[w - 1] if there is
   * one. If the log has a size, each vector is also an output.
   */
  public static Optional<BudgetState> of(int n, int[] ones, int[] zeros, boolean hasSize) {
    return tighten(IntStream.concat(side(n, 0, ones), side(n, ZEROS, zeros)).toArray())
        .map(tight -> new BudgetState(tight, hasSize ? OutputSet.all(n) : OutputSet.NONE));
  }

  private static IntStream side(int n, int side, int[] budgets) {
    return IntStream.range(0, 1 << n)
        .filter(v -> bitCount(v) <= budgets.length)
        .map(v -> (side | v) << 8 | (v == 0 ? 0 : budgets[bitCount(v) - 1]));
  }

  /** The state after the comparator (i, j), which takes 1 from each vector that marks i or j. */
  public Optional<BudgetState> after(int i, int j) {
    int[] moved = new int[entries.length];
    for (int at = 0; at < moved.length; at++) {
      int vector = entries[at] >> 8;
      int budget = (entries[at] & 255) - ((vector >> i | vector >> j) & 1);
      if (budget < 0) {
        return Optional.empty();
      }
      moved[at] = (moves(i, j, vector) ? vector ^ (1 << i | 1 << j) : vector) << 8 | budget;
    }
    Arrays.sort(moved); // Of equal vectors, the first has the least budget, and is the one kept.
    IntStream places = IntStream.range(0, moved.length);
    IntStream kept = places.filter(at -> at == 0 || moved[at] >> 8 != moved[at - 1] >> 8);
    return tighten(kept.map(at -> moved[at]).toArray())
        .map(tight -> new BudgetState(tight, outputs.after(i, j)));
  }

  /** Whether the vector has 1 on i and 0 on j, where a mark of the side "zeros" is a 0. */
  private static boolean moves(int i, int j, int vector) {
    return (vector & (1 << i | 1 << j)) == 1 << (vector < ZEROS ? i : j);
  }

  /**
   * Kraft's inequality: lowers each B(P) until 2^-B(P) is at least the sum of 2^-B(P+c) over c.
   * Every P+c is a larger number than P, so going down finds its budget final, and adds its term to
   * the sum of P. Plainly, each P would be looked up afresh. But for one c those P fall too, so
   * each search goes on where the last one stopped.
   */
  private static Optional<int[]> tighten(int[] entries) {
    long[] sums = new long[entries.length];
    int[] passed = new int[Character.SIZE]; // For each c, the entries that its search has passed.
    for (int at = entries.length - 1; at >= 0; at--) {
      for (; sums[at] > power(entries[at] & 255); entries[at]--) {
        if ((entries[at] & 255) == 0) {
          return Optional.empty();
        }
      }
      for (int vector = entries[at] >> 8, rest = vector & MARKS; rest != 0; rest &= rest - 1) {
        int c = Integer.numberOfTrailingZeros(rest);
        int place = entries.length - 1 - passed[c];
        for (; entries[place] >> 8 > (vector ^ 1 << c); place--) {
          passed[c]++;
        }
        sums[place] += entries[place] >> 8 == (vector ^ 1 << c) ? power(entries[at] & 255) : 0;
      }
    }
    return Optional.of(entries);
  }

  /** A set of channels, as a vector. Some two of them must meet before either meets another. */
  public int focus() {
    for (int base : stream(entries).filter(e -> (e & 255) == 0).map(e -> e >> 8).toArray()) {
      int[] withBudget = new int[ABSENT + 1]; // For each d, the c with B(P+c) = d. P is the base.
      for (int rest = ~base & MARKS; rest != 0; rest &= rest - 1) {
        withBudget[budget(base | Integer.lowestOneBit(rest))] |= Integer.lowestOneBit(rest);
      }
      long below = 0; // The terms of the budgets below d.
      for (int d = 1; d <= MOST; d++) {
        below += bitCount(withBudget[d - 1]) * power(d - 1);
        if (below + bitCount(withBudget[d]) * power(d - 1) > power(0)) {
          return withBudget[d];
        }
      }
    }
    return MARKS;
  }

  /** Whether some vector or output has 1 on i and 0 on j, where a mark of "zeros" is a 0. */
  public boolean has10(int i, int j) {
    return stream(entries).anyMatch(entry -> moves(i, j, entry >> 8)) || outputs.has10(i, j);
  }

  /** Whether the empty network meets this state: no part of it has two vectors of one weight. */
  public boolean isMet() {
    return vectors().map(v -> (v & ZEROS) + bitCount(v)).distinct().count() == entries.length
        && outputs.hasOneOfEachWeight();
  }

  /** Whether the victim has each vector, with bit i moved to images[i], at no larger a budget. */
  boolean subsumes(BudgetState victim, int[] images) {
    for (int entry : entries) {
      int image = (entry >> 8 & ZEROS) | Permutation.move(entry >> 8 & MARKS, images);
      if (victim.budget(image) > (entry & 255)) {
        return false;
      }
    }
    return true;
  }

  /** A vector's budget, or {@link #ABSENT}. */
  public int budget(int vector) {
    // No entry has the budget ABSENT, so the search ends just past the vector's place.
    int at = -2 - Arrays.binarySearch(entries, vector << 8 | ABSENT);
    return at >= 0 && entries[at] >> 8 == vector ? entries[at] & 255 : ABSENT;
  }

  /** The vectors of both sides, in rising order. */
  public IntStream vectors() {
    return stream(entries).map(entry -> entry >> 8);
  }

  /** The outputs, or none in a log without a size. */
  public OutputSet outputs() {
    return outputs;
  }

  /** The vectors of at most w marks. If a comparator overdraws these, it overdraws the state. */
  BudgetState lightest(int w) {
    return new BudgetState(
        stream(entries).filter(e -> bitCount(e >> 8 & MARKS) <= w).toArray(), OutputSet.NONE);
  }

  /** 2^-budget, in units of 2^-40. */
  private static long power(int budget) {
    return 1L << (MOST - budget);
  }
}
