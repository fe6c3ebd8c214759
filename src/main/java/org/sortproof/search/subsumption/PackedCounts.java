package org.sortproof.search.subsumption;

import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Eight counts in one long, a byte each. They stop at 127, so a subtraction never borrows. */
public final class PackedCounts {
  static final int LIMIT = 127;

  /** The spare top bit of each lane. */
  static final long TOPS = 0x8080808080808080L;

  private static final long[] SPREAD =
      LongStream.range(0, 256)
          .map(bits -> IntStream.range(0, 8).mapToLong(i -> ((bits >> i) & 1) << (8 * i)).sum())
          .toArray();

  private PackedCounts() {}

  /** The low eight bits, one to a lane. */
  static long spread(int bits) {
    return SPREAD[bits & 0xFF];
  }

  /** The top bits of the lanes in which {@code a} is at most {@code b}. */
  static long atMost(long a, long b) {
    return ((b | TOPS) - a) & TOPS;
  }

  /**
   * Names the lanes of up to eight words in which one row is below another. Bit {@code 8 * lane +
   * word} stands for a lane of a word, so bit 17 for lane 2 of word 1.
   */
  static long below(long[] a, int aAt, long[] b, int bAt, int words) {
    if (words == 8) { // Spelled out, since the loop would cost prove 2%.
      return ~(atMost(b[bAt + 7], a[aAt + 7])
          | atMost(b[bAt + 6], a[aAt + 6]) >>> 1
          | atMost(b[bAt + 5], a[aAt + 5]) >>> 2
          | atMost(b[bAt + 4], a[aAt + 4]) >>> 3
          | atMost(b[bAt + 3], a[aAt + 3]) >>> 4
          | atMost(b[bAt + 2], a[aAt + 2]) >>> 5
          | atMost(b[bAt + 1], a[aAt + 1]) >>> 6
          | atMost(b[bAt], a[aAt]) >>> 7);
    }
    long lanes = 0;
    for (int word = 0; word < words; word++) {
      lanes |= (atMost(b[bAt + word], a[aAt + word]) ^ TOPS) >>> (7 - word);
    }
    return lanes;
  }

  /** Whether each lane of one row of words is at most that of another. */
  public static boolean allAtMost(long[] a, int aAt, long[] b, int bAt, int words) {
    // Few rows pass but many begin well, so the first branch takes in both ends.
    long fitting = atMost(a[aAt], b[bAt]) & atMost(a[aAt + words - 1], b[bAt + words - 1]);
    for (int word = 1; word < words - 1 && fitting == TOPS; word++) {
      fitting &= atMost(a[aAt + word], b[bAt + word]);
    }
    return fitting == TOPS;
  }

  /**
   * As bits, those of up to 64 rows that may be at most another, by their first two words and their
   * last. Few are, and no branch has to guess which.
   */
  public static long likelyAtMost(long[] rows, int count, long[] b, int bAt, int words) {
    long first = b[bAt];
    long second = b[bAt + 1];
    long last = b[bAt + words - 1];
    long likely = 0;
    for (int at = (count - 1) * words; at >= 0; at -= words) {
      long fitting =
          atMost(rows[at], first)
              & atMost(rows[at + 1], second)
              & atMost(rows[at + words - 1], last);
      likely = likely << 1 | Long.bitCount(fitting) >> 3;
    }
    return likely;
  }

  /** The sum of the amounts by which the lanes of one row of words exceed those of another. */
  public static int excess(long[] a, int aAt, long[] b, int bAt, int words) {
    long sums = 0;
    for (int word = 0; word < words; word++) {
      long difference = (a[aAt + word] | TOPS) - b[bAt + word];
      long tops = difference & TOPS;
      long over = difference & (tops - (tops >>> 7));
      sums += (over + (over >>> 8)) & 0x00FF00FF00FF00FFL;
    }
    return (int) ((sums * 0x0001000100010001L) >>> 48);
  }

  /** The words with each count c made 127 - c, which turns "at least" into "at most". */
  public static long[] turnedOver(long[] words) {
    long[] turned = new long[words.length];
    for (int word = 0; word < words.length; word++) {
      turned[word] = words[word] ^ ~TOPS;
    }
    return turned;
  }

  static long min(long a, long b) {
    long tops = atMost(a, b);
    return b ^ ((a ^ b) & (tops - (tops >>> 7)));
  }

  static long max(long a, long b) {
    return a ^ b ^ min(a, b);
  }

  /** A lane of the row of words that begins at an offset. */
  static int get(long[] words, int at, int lane) {
    return (int) (words[at + (lane >> 3)] >>> (8 * lane)) & 0xFF;
  }

  /** A count in its lane of a word. */
  static long put(int count, int lane) {
    return (long) Math.min(count, LIMIT) << (8 * lane);
  }
}
