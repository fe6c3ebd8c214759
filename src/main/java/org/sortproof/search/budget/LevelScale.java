package org.sortproof.search.budget;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sortproof.io.Workers;

/**
 * Fits the counts' thresholds and the index's few bits to a sample of one level. A value beyond the
 * sample's range counts as the nearest one within it. That keeps the order, so a poor sample costs
 * time and never a kill.
 */
final class LevelScale {
  /** A feature is rounded to one of so many values, for each of which the index has a bitmap. */
  private static final int STEPS = 32;

  private final int channels;
  private final int[] highestBudgets;
  private final int[] least;
  private final int[] most;

  /** The features that vary. The others would rule out nothing. */
  private final int[] varying;

  LevelScale(BudgetQuestion question, int[][] sample, Workers workers) {
    channels = question.channels();
    highestBudgets = new int[question.layers().size()];
    for (int[] state : sample) {
      for (int entry : state) {
        int layer = StateEntry.layer(entry);
        highestBudgets[layer] = Math.max(highestBudgets[layer], StateEntry.budget(entry));
      }
    }
    int[][] rows = new int[sample.length][];
    workers.forEach(sample.length, i -> rows[i] = count(sample[i]).features());
    least = rows[0].clone();
    most = rows[0].clone();
    for (int[] features : rows) {
      Arrays.setAll(least, i -> Math.min(least[i], features[i]));
      Arrays.setAll(most, i -> Math.max(most[i], features[i]));
    }
    varying = IntStream.range(0, least.length).filter(i -> least[i] < most[i]).toArray();
  }

  CountedState count(int[] state) {
    return new CountedState(state, channels, highestBudgets);
  }

  /** The length of a {@link #row}. */
  int words() {
    return varying.length / Long.BYTES + 1;
  }

  /** The state's features as the index takes them, a byte each. */
  long[] row(CountedState state) {
    int[] features = state.features();
    long[] row = new long[words()];
    for (int lane = 0; lane < varying.length; lane++) {
      int i = varying[lane];
      int range = most[i] - least[i];
      int value = Math.max(0, Math.min(features[i] - least[i], range));
      long step = range < STEPS ? value : value * (STEPS - 1) / range;
      row[lane / Long.BYTES] |= step << (Byte.SIZE * (lane % Long.BYTES));
    }
    return row;
  }
}
