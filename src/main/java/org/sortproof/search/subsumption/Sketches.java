package org.sortproof.search.subsumption;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/**
 * A table of sets with the counts that rule out subsumptions. Every count can only grow from a
 * killer to its victim. Rows are read at random, so all of one lies together. One thread fills a
 * row, once; after that, any may read it.
 *
 * <p>A row has a word that counts the vectors by weight, and for each channel one that counts those
 * with a 1 there. The zeros are their difference. For 100, 010 and 110, written from channel 0, the
 * words are 0x0102, 0x0101, 0x0101 and 0, with weight 1 in the lowest byte, or lane. On more than
 * nine channels, some weights share a lane. Counts do not stop at 127, but only differences are
 * looked at: where one is too large for a lane, that can hide a witness but never make one. On up
 * to 11 channels the features are exact.
 */
public final class Sketches {
  private static final long EVEN_LANES = 0x00FF00FF00FF00FFL;

  /** The matcher reads this many channels' counts, whatever the width. */
  private static final int PADDING = 9;

  /** Up to this width, the counts of one weight fit two words. */
  private static final int NARROW = 12;

  final long[] rows;
  final int stride;
  private final OutputSets sets;
  private final int channels;
  private final int words;
  private final int lanes;

  /** A table of sets on up to 16 channels. */
  public Sketches(OutputSets sets, int count) {
    this.sets = sets;
    channels = sets.channels;
    words = sets.words;
    lanes = Math.min(channels - 1, channels > 9 && channels % 2 == 0 ? 7 : 8);
    stride = 1 + channels + words + 1;
    rows = new long[count * stride + PADDING];
  }

  /** The longs that the features of one set take. */
  public static int featureWords(int channels) {
    return 1 + channels;
  }

  /** Fills an empty row with a set, and a word that is the caller's own. */
  public void put(int row, long[] set, long tag) {
    int at = row * stride;
    if (channels <= NARROW) {
      countNarrow(set, at);
    } else {
      countWide(set, at);
    }
    System.arraycopy(set, 0, rows, setAt(row), words);
    rows[at + stride - 1] = tag;
  }

  private void countWide(long[] set, int at) {
    for (int word = 0; word < words; word++) {
      for (long left = set[word]; left != 0; left &= left - 1) {
        int vector = word * Long.SIZE + Long.numberOfTrailingZeros(left);
        int weight = Integer.bitCount(vector);
        long one = weight % channels == 0 ? 0 : 1L << (8 * lane(weight));
        rows[at] += one;
        for (int ones = vector; ones != 0; ones &= ones - 1) {
          rows[at + 1 + Integer.numberOfTrailingZeros(ones)] += one;
        }
      }
    }
  }

  /** The same, for all the channels of a vector at once. */
  private void countNarrow(long[] set, int at) {
    // Two words for each weight: a lane for the ones on each channel, and then one for the vectors.
    long[] byWeight = new long[2 * (channels + 1)];
    for (int word = 0; word < words; word++) {
      long high = PackedCounts.spread(word >> 2) | 1L << 32;
      for (long left = set[word]; left != 0; left &= left - 1) {
        int vector = word * Long.SIZE + Long.numberOfTrailingZeros(left);
        int weight = Integer.bitCount(vector);
        byWeight[2 * weight] += PackedCounts.spread(vector);
        byWeight[2 * weight + 1] += high;
      }
    }
    for (int weight = 1; weight < channels; weight++) {
      int shift = 8 * lane(weight);
      rows[at] += byWeight[2 * weight + 1] >>> 32 << shift;
      for (int channel = 0; channel < channels; channel++) {
        rows[at + 1 + channel] += (long) PackedCounts.get(byWeight, 2 * weight, channel) << shift;
      }
    }
  }

  /** Weights k and n-k get lanes that mirror each other. */
  private int lane(int weight) {
    if (channels <= 9) {
      return weight - 1;
    }
    if (2 * weight > channels) {
      return lanes - 1 - lane(channels - weight);
    }
    // On 11 channels, weights 3 and 4 together could overflow a channel's lane.
    return channels == 11 ? Math.max(0, weight - 2) : (2 * weight - 1) * lanes / (2 * channels - 2);
  }

  /** Fills a row with the negation of another: ones of weight k become zeros of weight n-k. */
  public void negate(int from, int row) {
    long all = rows[from * stride];
    for (int channel = 1; channel <= channels; channel++) {
      rows[row * stride + channel] = mirror(all - rows[from * stride + channel]);
    }
    rows[row * stride] = rows[row * stride + 1] + mirror(rows[from * stride + 1]);
    sets.negate(rows, setAt(from), rows, setAt(row));
  }

  private long mirror(long counts) {
    return Long.reverseBytes(counts) >>> (8 * (8 - lanes));
  }

  /**
   * Writes a row's features at an offset: its vectors by weight, and then, each sorted across the
   * channels, the ones up to some weights and the zeros from some weights on.
   */
  public void features(int row, long[] into, int at) {
    long all = rows[row * stride];
    long first = rows[row * stride + 1];
    long byWeight = 0;
    for (int shift = 0; shift < Long.SIZE; shift += 8) {
      byWeight |=
          PackedCounts.put(
              (int) ((first >>> shift & 0xFF) + ((all - first) >>> shift & 0xFF)), shift / 8);
    }
    into[at] = byWeight;
    for (int channel = 0; channel < channels; channel++) {
      long ones = rows[row * stride + 1 + channel];
      long rising = runningSums(ones) | Long.reverseBytes(runningSums(mirror(all - ones)));
      for (int i = at + 1; i <= at + channel; i++) {
        long smaller = PackedCounts.min(into[i], rising);
        rising ^= into[i] ^ smaller;
        into[i] = smaller;
      }
      into[at + 1 + channel] = rising;
    }
  }

  /** Turns the features at one offset into those of the negated set at another. */
  public void negateFeatures(long[] features, int from, int to) {
    features[to] = mirror(features[from]);
    for (int word = 1; word <= channels; word++) {
      features[to + word] = Long.reverseBytes(features[from + word]);
    }
  }

  /** The sums of the first two, three and five lanes, and of all. */
  private static long runningSums(long counts) {
    long even = counts & EVEN_LANES;
    long odd = counts >>> 8 & EVEN_LANES;
    long toOdd = (even + odd) * 0x0001000100010001L;
    long toEven = toOdd - odd;
    return PackedCounts.put((char) toOdd, 0)
        | PackedCounts.put((char) (toEven >>> 16), 1)
        | PackedCounts.put((char) (toEven >>> 32), 2)
        | PackedCounts.put((char) (toOdd >>> 48), 3);
  }

  /**
   * A hash that no permutation or negation changes, from the rows of a set and of its negation. The
   * counts name each channel's 1 and its 0, and each vector is named by the sum of its bits' names.
   * The counts alone would confuse sets that need different numbers of comparators.
   */
  public long hash(int row, int negated) {
    long blank = channels;
    // What the bits of a vector add to the blank one, for channels 0-2, 3-5, and so on.
    long[] sums = new long[channels <= 9 ? 24 : 48];
    for (int channel = 0; channel < channels; channel++) {
      long ones = rows[row * stride + 1 + channel];
      long zeros = rows[negated * stride + 1 + channel];
      long one = HashCommon.murmurHash3(HashCommon.mix(ones) + 3 * zeros);
      long zero = HashCommon.murmurHash3(HashCommon.mix(zeros) + 3 * ones);
      blank += zero;
      int bit = 1 << (channel % 3);
      for (int at = channel / 3 * 8, end = at + bit; at < end; at++) {
        sums[at + bit] = sums[at] + one - zero;
      }
    }
    long hash = 0;
    for (int word = 0; word < words; word++) {
      long high = blank + sums[16 + (word & 7)];
      if (word >= 8) {
        high += sums[24 + (word >> 3 & 7)] + sums[32 + (word >> 6 & 7)] + sums[40 + (word >> 9)];
      }
      for (long left = rows[setAt(row) + word]; left != 0; left &= left - 1) {
        int low = Long.numberOfTrailingZeros(left);
        hash += HashCommon.mix(high + sums[low & 7] + sums[8 + (low >> 3 & 7)]);
      }
    }
    return HashCommon.murmurHash3(hash);
  }

  /** A quicker hash of the counts alone, which no permutation changes. */
  public long hashCounts(int row) {
    long all = HashCommon.mix(rows[row * stride]);
    long hash = 0;
    for (int channel = 1; channel <= channels; channel++) {
      hash += HashCommon.murmurHash3(all + rows[row * stride + channel]);
    }
    return hash;
  }

  /** The word that was put with a row. */
  public long tag(int row) {
    return rows[(row + 1) * stride - 1];
  }

  /** Loads a row's counts into the cache. The result means nothing. */
  public long prefetch(int row) {
    int at = row * stride;
    return rows[at] + rows[at + channels];
  }

  /** A copy of a row's set. */
  public long[] set(int row) {
    return Arrays.copyOfRange(rows, setAt(row), setAt(row) + words);
  }

  int setAt(int row) {
    return row * stride + 1 + channels;
  }
}
