package org.sortproof.search.subsumption;

import java.util.Arrays;

/**
 * Selects from a large block, which is seldom in the cache, in rounds of ever higher limits. A
 * round lists its bitmaps and loads them all before it combines any: the short loop that loads
 * waits for some twenty at once, where one that combines would wait for four. One thread's own.
 */
public final class LargeSelection {
  /** The words in a line of the cache. */
  private static final int LINE = 8;

  private final long[] kept;
  private final int[] listed;

  /** The features that earlier rounds have read, as masks of eight words each. */
  private final long[] read;

  /** What was loaded, so that the compiler keeps the loads. */
  long loaded;

  /** For blocks of up to so many members, with rows of so many words. */
  public LargeSelection(int capacity, int stride) {
    kept = new long[capacity / Long.SIZE];
    listed = new int[8 * stride];
    read = new long[(stride + 7) / 8];
  }

  /** Keeps every member, for a query that reaches the block's minima. */
  public void begin(BitmapBlock block) {
    System.arraycopy(block.bitmaps, 0, kept, 0, block.words);
    Arrays.fill(read, 0);
  }

  /** Keeps those that fit the query where it lies below the limits, and returns how many. */
  public int round(BitmapBlock block, long[] limits, int limitsAt, long[] features, int at) {
    int count = 0;
    for (int first = 0; first < block.minima.length; first += 8) {
      long below = block.below(limits, limitsAt, features, at, first);
      for (long left = below & ~read[first / 8]; left != 0; left &= left - 1) {
        listed[count++] = block.bitmapOfLowest(left, first, features, at);
      }
      read[first / 8] = below;
    }
    loaded += load(block.bitmaps, block.words, count);
    int members = 0;
    for (int word = 0; word < block.words; word += 4) {
      members += combine(block.bitmaps, word, count);
    }
    return members;
  }

  private long load(long[] bitmaps, int words, int count) {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += bitmaps[listed[i] + words - 1];
      for (int word = 0; word < words; word += LINE) {
        sum += bitmaps[listed[i] + word];
      }
    }
    return sum;
  }

  /** Four words at a time stay in registers. Returns the members that are left in them. */
  private int combine(long[] bitmaps, int word, int count) {
    long a = kept[word];
    long b = kept[word + 1];
    long c = kept[word + 2];
    long d = kept[word + 3];
    for (int i = 0; i < count; i++) {
      int at = listed[i] + word;
      a &= bitmaps[at];
      b &= bitmaps[at + 1];
      c &= bitmaps[at + 2];
      d &= bitmaps[at + 3];
    }
    kept[word] = a;
    kept[word + 1] = b;
    kept[word + 2] = c;
    kept[word + 3] = d;
    return Long.bitCount(a) + Long.bitCount(b) + Long.bitCount(c) + Long.bitCount(d);
  }

  /** Writes the members that are kept from an offset on. */
  public void list(BitmapBlock block, int[] into, int at) {
    int end = at;
    for (int word = 0; word < block.words; word++) {
      for (long left = kept[word]; left != 0; left &= left - 1) {
        into[end++] = block.members[word * Long.SIZE + Long.numberOfTrailingZeros(left)];
      }
    }
  }
}
