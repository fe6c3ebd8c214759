package org.sortproof.search.subsumption;

import java.util.Arrays;

/**
 * A block of sets that are much alike, which finds those whose every feature is at most a query's.
 * For each feature, and each value t from its minimum to below its maximum, it keeps a bitmap of
 * the members whose feature is at most t.
 *
 * <p>If four members have 3, 5, 3 and 4 for a feature, its bitmaps are {0, 2} for 3 and {0, 2, 3}
 * for 4. A query with 2 misses the minimum, one with 4 keeps {0, 2, 3}, and one with 5 needs no
 * bitmap.
 *
 * <p>The Vector API would make queries 5 to 9% faster. It is still incubating, and the JVM would
 * warn of it on standard error at every start.
 */
public final class BitmapBlock {
  /**
   * The most members of a block that {@link #select} takes. A larger one needs a {@link
   * LargeSelection}.
   */
  public static final int SMALL = 512;

  public final int[] members;
  public final long[] minima;
  private final long[] maxima;

  /** The length of one bitmap. */
  final int words;

  /** The bitmap of feature f and value t begins at {@code offsets[f] + words * t}. */
  private final int[] offsets;

  /** The first bitmap holds every member. */
  final long[] bitmaps;

  public BitmapBlock(FeatureRows rows) {
    members = rows.members();
    words = needed(members.length) * SMALL / Long.SIZE;
    int stride = rows.stride();
    minima = Arrays.copyOf(rows.features(), stride);
    maxima = minima.clone();
    for (int at = 0; at < members.length * stride; at += stride) {
      for (int word = 0; word < stride; word++) {
        minima[word] = PackedCounts.min(minima[word], rows.features()[at + word]);
        maxima[word] = PackedCounts.max(maxima[word], rows.features()[at + word]);
      }
    }
    offsets = new int[8 * stride];
    int length = words;
    for (int feature = 0; feature < offsets.length; feature++) {
      offsets[feature] = length - words * PackedCounts.get(minima, 0, feature);
      length = offsets[feature] + words * PackedCounts.get(maxima, 0, feature);
    }
    bitmaps = new long[length];
    for (int member = 0; member < members.length; member++) {
      bitmaps[member >> 6] |= 1L << member;
    }
    for (int feature = 0; feature < offsets.length; feature++) {
      fillBitmaps(feature, rows);
    }
  }

  /** How many small blocks hold this many members. */
  public static int needed(int members) {
    return (members + SMALL - 1) / SMALL;
  }

  private void fillBitmaps(int feature, FeatureRows rows) {
    int min = PackedCounts.get(minima, 0, feature);
    int max = PackedCounts.get(maxima, 0, feature);
    for (int member = 0; member < members.length && min < max; member++) {
      int value = rows.get(member, feature);
      if (value < max) {
        bitmaps[offsets[feature] + words * value + (member >> 6)] |= 1L << member;
      }
    }
    for (int at = offsets[feature] + words * (min + 1); at < offsets[feature] + words * max; at++) {
      bitmaps[at] |= bitmaps[at - words];
    }
  }

  /** Writes, for each feature, the least value that this many members do not exceed. */
  public void quantiles(int rank, long[] into, int at) {
    for (int feature = 0; feature < offsets.length; feature++) {
      int value = PackedCounts.get(minima, 0, feature);
      while (value < PackedCounts.get(maxima, 0, feature)
          && count(offsets[feature] + words * value) < rank) {
        value++;
      }
      into[at + feature / 8] |= PackedCounts.put(value, feature % 8);
    }
  }

  private int count(int map) {
    int count = 0;
    for (int word = 0; word < words; word++) {
      count += Long.bitCount(bitmaps[map + word]);
    }
    return count;
  }

  /**
   * Selects the members whose every feature is at most the given one, and tells if there are any.
   */
  public boolean select(long[] features, int at, Selection into) {
    return PackedCounts.allAtMost(minima, 0, features, at, minima.length)
        && selectBelow(maxima, 0, features, at, into);
  }

  /**
   * The same for a query that reaches the minima, by just its features that lie below some limits.
   * That spares the bitmaps that rule out few, and leaves some members that do not fit.
   */
  public boolean selectBelow(long[] limits, int limitsAt, long[] features, int at, Selection into) {
    // This is the hottest loop of prove, so the selection stays in eight registers.
    long[] maps = bitmaps;
    long b0 = maps[0];
    long b1 = maps[1];
    long b2 = maps[2];
    long b3 = maps[3];
    long b4 = maps[4];
    long b5 = maps[5];
    long b6 = maps[6];
    long b7 = maps[7];

    // One mask names the features of eight words, since each loop ends at a mispredicted branch.
    for (int first = 0; first < minima.length; first += 8) {
      for (long left = below(limits, limitsAt, features, at, first); left != 0; left &= left - 1) {
        int map = bitmapOfLowest(left, first, features, at);
        b0 &= maps[map];
        b1 &= maps[map + 1];
        b2 &= maps[map + 2];
        b3 &= maps[map + 3];
        b4 &= maps[map + 4];
        b5 &= maps[map + 5];
        b6 &= maps[map + 6];
        b7 &= maps[map + 7];
        if ((b0 | b1 | b2 | b3 | b4 | b5 | b6 | b7) == 0) {
          return false;
        }
      }
    }
    into.list(new long[] {b0, b1, b2, b3, b4, b5, b6, b7});
    return true;
  }

  /** As a mask, the features below their limits in up to eight words from the first. */
  long below(long[] limits, int limitsAt, long[] features, int at, int first) {
    int count = Math.min(8, minima.length - first);
    return PackedCounts.below(features, at + first, limits, limitsAt + first, count);
  }

  /** Where the bitmap begins for the lowest feature of such a mask, at the query's value. */
  int bitmapOfLowest(long mask, int first, long[] features, int at) {
    int bit = Long.numberOfTrailingZeros(mask);
    int word = first + (bit & 7);
    int value = (int) (features[at + word] >>> (bit & 56)) & 0xFF;
    return offsets[8 * word + (bit >> 3)] + words * value;
  }

  /** Places in a small block, in rising order. */
  public static final class Selection {
    public final int[] places = new int[SMALL];
    public int size;

    private void list(long[] bitmap) {
      int count = 0;
      for (int word = 0; word < bitmap.length; word++) {
        for (long left = bitmap[word]; left != 0; left &= left - 1) {
          places[count++] = word * Long.SIZE + Long.numberOfTrailingZeros(left);
        }
      }
      size = count;
    }
  }
}
