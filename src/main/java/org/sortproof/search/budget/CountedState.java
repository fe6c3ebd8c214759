package org.sortproof.search.budget;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A state with counts that can only grow from killer to victim. For each layer and each of a few
 * thresholds, they say how many vectors have a budget of at most the threshold: for each channel
 * those with a mark on it, and then all of them. A count takes 16 bits, of which the top one stays
 * clear, so that a subtraction compares four at once.
 */
final class CountedState {
  private static final int WORDS_A_LAYER = 2;
  private static final int THRESHOLDS = 4 * WORDS_A_LAYER;
  private static final long TOPS = 0x8000800080008000L;
  private static final long EACH = 0x0001000100010001L;

  final int[] entries;

  /** A row for each channel, and a last one for all vectors. */
  private final long[] counts;

  private final int words;

  /**
   * The words of a row that count some vector, since the others fit any victim. Those that count
   * most come first, as they tell most channels apart.
   */
  private final int[] usedWords;

  /** A layer's highest threshold is {@code highest[layer]}, which stands for any budget above. */
  CountedState(int[] entries, int channels, int[] highest) {
    this.entries = entries;
    words = WORDS_A_LAYER * highest.length;
    counts = new long[(channels + 1) * words];
    for (int entry : entries) {
      int layer = StateEntry.layer(entry);
      int lane = StateEntry.budget(entry) - highest[layer] + THRESHOLDS - 1;
      lane = Math.max(0, Math.min(lane, THRESHOLDS - 1));
      int word = WORDS_A_LAYER * layer + (lane >> 2);
      long one = 1L << (16 * (lane & 3));
      for (int left = StateEntry.marks(entry) | 1 << channels; left != 0; left &= left - 1) {
        counts[Integer.numberOfTrailingZeros(left) * words + word] += one;
      }
    }
    // The product adds each lane to those above it.
    for (int layer = 0; layer < counts.length; layer += WORDS_A_LAYER) {
      long lower = 0;
      for (int at = layer; at < layer + WORDS_A_LAYER; at++) {
        counts[at] = (counts[at] + lower) * EACH;
        lower = counts[at] >>> 48;
      }
    }
    int all = channels * words;
    usedWords = IntStream.range(0, words).filter(word -> counts[all + word] != 0).toArray();
    IntArrays.quickSort(usedWords, (a, b) -> Long.compare(counts[all + b], counts[all + a]));
  }

  /**
   * Finds for each of this state's channels those of the victim to which a witness may move it, and
   * tells whether each has some. A channel's marked and unmarked vectors must both fit. This is the
   * hottest loop of the search.
   */
  boolean fitChannels(CountedState victim, int[] targets) {
    long[] small = counts;
    long[] large = victim.counts;
    int channels = targets.length;
    int all = channels * words;
    // Branches would be hard to predict here, so one word rules out most targets without any.
    int first = usedWords[0];
    long spare = large[all + first] - small[all + first];
    for (int channel = channels - 1; channel >= 0; channel--) {
      long own = small[channel * words + first];
      int fitting = 0;
      for (int at = all - words + first; at >= 0; at -= words) {
        long marked = large[at] - own;
        fitting = 2 * fitting + isClear(marked | (spare - marked));
      }
      for (int left = fitting; left != 0; left &= left - 1) {
        int target = Integer.numberOfTrailingZeros(left);
        fitting ^= fits(channel, victim, target) ? 0 : 1 << target;
      }
      if (fitting == 0) {
        return false;
      }
      targets[channel] = fitting;
    }
    return true;
  }

  private boolean fits(int channel, CountedState victim, int target) {
    long[] small = counts;
    long[] large = victim.counts;
    int all = small.length - words;
    for (int word : usedWords) {
      long marked = large[target * words + word] - small[channel * words + word];
      if (((marked | (large[all + word] - small[all + word] - marked)) & TOPS) != 0) {
        return false;
      }
    }
    return true;
  }

  /** 1 if no lane is negative, and else 0. */
  private static int isClear(long lanes) {
    return (int) ((((lanes & TOPS) >>> 1) - 1) >>> 63);
  }

  /**
   * Numbers that only grow too, and that ignore the channels' names: the counts of all vectors, and
   * for each layer the channels' sums of counts, marked and unmarked, in order of size.
   */
  int[] features() {
    int layers = words / WORDS_A_LAYER;
    int channels = counts.length / words - 1;
    int[] features = new int[layers * (THRESHOLDS + 2 * channels)];
    int at = 0;
    for (int threshold = THRESHOLDS - 1; threshold >= 0; threshold--) {
      for (int layer = 0; layer < layers; layer++) {
        features[at++] = count(channels, layer, threshold);
      }
    }
    int[] sums = new int[channels];
    for (int layer = layers - 1; layer >= 0; layer--) {
      for (int channel = 0; channel < channels; channel++) {
        sums[channel] = sum(channel, layer);
      }
      Arrays.sort(sums);
      int all = sum(channels, layer);
      for (int marked : sums) {
        features[at++] = marked;
        features[at++] = all - marked;
      }
    }
    return features;
  }

  private int count(int row, int layer, int threshold) {
    long word = counts[row * words + WORDS_A_LAYER * layer + (threshold >> 2)];
    return (int) (word >>> (16 * (threshold & 3))) & 0xFFFF;
  }

  private int sum(int row, int layer) {
    int sum = 0;
    for (int threshold = 0; threshold < THRESHOLDS; threshold++) {
      sum += count(row, layer, threshold);
    }
    return sum;
  }
}
