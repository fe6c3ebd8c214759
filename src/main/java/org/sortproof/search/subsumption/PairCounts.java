package org.sortproof.search.subsumption;

import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * For each two of up to 16 channels, how many vectors of one set have a 1 on both.
 *
 * <p>The counts are summed four at a time, in lanes of 16 bits. Channel i has four longs: {@code
 * rows[4i]} counts it with channels 0 to 3, the next with 4 to 7, and so on. For the vectors 110,
 * 101 and 111, written from channel 0, {@code rows[8]} is 0x0000_0002_0001_0002: channel 2 shares
 * two ones with channel 0 and one with channel 1, and has two in all.
 */
final class PairCounts {
  /** For four bits, a 1 in the lane of each that is set. */
  private static final long[] LANES =
      LongStream.range(0, 16).map(bits -> bits * 0x200040008001L & 0x1000100010001L).toArray();

  // The bits of a word whose vectors have a 1 on channel 0 to 5.
  private static final long ONES_0 = 0xAAAAAAAAAAAAAAAAL;
  private static final long ONES_1 = 0xCCCCCCCCCCCCCCCCL;
  private static final long ONES_2 = 0xF0F0F0F0F0F0F0F0L;
  private static final long ONES_3 = 0xFF00FF00FF00FF00L;
  private static final long ONES_4 = 0xFFFF0000FFFF0000L;
  private static final long ONES_5 = 0xFFFFFFFF00000000L;

  /** In a set of more words than this, so many are empty that it pays to skip them. */
  private static final int SPARSE = 32;

  /** The count for channels i and j at {@code i * channels + j}; then the size of the set. */
  final char[] table;

  /** Where the set lies that was counted last. Sketches never change, so it is counted once. */
  long[] sets = {};

  int at;
  private final int channels;
  private final int words;
  private final long[] rows;

  PairCounts(OutputSets sets) {
    channels = sets.channels;
    words = sets.words;
    rows = new long[4 * Math.max(6, channels)];
    table = new char[channels * channels + 1];
  }

  /**
   * Counts the set at an offset. Six channels vary within a word, and need masks. Each of the
   * others takes a word's counts whole or not at all.
   */
  void count(long[] sets, int at) {
    if (sets == this.sets && at == this.at) {
      return;
    }
    this.sets = sets;
    this.at = at;
    Arrays.fill(rows, 0);
    int size = 0;
    for (int word = 0; word < words; word++) {
      long on = sets[at + word];
      if (on == 0 && words > SPARSE) {
        continue;
      }
      long all = Long.bitCount(on);
      long five = Long.bitCount(on & ONES_5);
      long first = byLowChannel(on);
      long second = Long.bitCount(on & ONES_4) | five << 16 | (all * LANES[word & 3]) << 32;
      long third = all * LANES[word >> 2 & 15];
      size += (int) all;
      rows[0] += (char) first;
      rows[4] += Long.bitCount(on & ONES_1 & ONES_0) | (first & 0xFFFF0000L);
      rows[8] += byLowChannel(on & ONES_2);
      rows[12] += byLowChannel(on & ONES_3);
      rows[16] += byLowChannel(on & ONES_4);
      rows[17] += (char) second;
      rows[20] += byLowChannel(on & ONES_5);
      rows[21] += Long.bitCount(on & ONES_5 & ONES_4) | five << 16;
      for (int left = word; left != 0; left &= left - 1) {
        int row = 4 * (6 + Integer.numberOfTrailingZeros(left));
        rows[row] += first;
        rows[row + 1] += second;
        rows[row + 2] += third;
        rows[row + 3] += all * LANES[word >> 6 & 15];
      }
    }
    unpack(size);
  }

  /** The vectors of a word that have a 1 on channel 0, 1, 2 and 3. */
  private static long byLowChannel(long on) {
    return Long.bitCount(on & ONES_0)
        | (long) Long.bitCount(on & ONES_1) << 16
        | (long) Long.bitCount(on & ONES_2) << 32
        | (long) Long.bitCount(on & ONES_3) << 48;
  }

  /** A channel's row is complete up to the channel itself. */
  private void unpack(int size) {
    for (int i = 0; i < channels; i++) {
      for (int j = 0; j <= i; j++) {
        table[i * channels + j] = (char) (rows[4 * i + (j >> 2)] >>> (16 * j));
        table[j * channels + i] = table[i * channels + j];
      }
    }
    table[channels * channels] = (char) Math.min(size, Character.MAX_VALUE);
  }
}
