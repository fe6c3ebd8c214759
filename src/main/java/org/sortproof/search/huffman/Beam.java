package org.sortproof.search.huffman;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.sortproof.search.subsumption.OutputSets;

/**
 * The most promising sets that some number of comparators make of a goal. A set scores the product
 * over the weights of (vectors - 0.9), which favours finishing a weight. The lower the better. One
 * thread's own, and used again and again.
 *
 * <p>Written from channel 0, the set 100, 010, 001, 110, 011 scores 2.1 * 1.1. Comparator (0,1)
 * merges 100 into 010, so the weights have two vectors each, and the score is 1.1 * 1.1. Only such
 * merges change a score, so {@link Merges} lists them, and this class counts them by weight.
 */
final class Beam {
  static final int WIDEST = 96;

  /**
   * A beam of up to this width keeps one set of each score, so that its few are unlike. A wider one
   * that did so would soon hold only poor sets.
   */
  static final int BY_SCORE = 4;

  /** A set's kind is worked out only once another has its score. */
  private static final int UNKNOWN_KIND = 0;

  /** Logarithms of those factors in fixed point, so that scores add up in any order. */
  private static final int[] LOGS =
      IntStream.range(0, 1 << 14)
          .map(count -> (int) (StrictMath.log(10 * Math.max(1, count) - 9) * (1 << 20)))
          .toArray();

  /** The bits of a word whose vectors have an even weight. */
  private static final long EVEN = 0x9669699669969669L;

  // The bits of a word whose vectors have the weights 1 to 5. ONE has bits 1, 2, 4, 8, 16 and 32.
  private static final long ONE = 0x0000000100010116L;
  private static final long TWO = 0x0001011601161668L;
  private static final long THREE = 0x0116166816686880L;
  private static final long FOUR = 0x1668688068808000L;
  private static final long FIVE = 0x6880800080000000L;

  private final Cube cube;
  private final Merges merges;
  private final int stride;
  private long[] sets = {};
  private long[] spare = {};
  private int width;
  private int count;

  /**
   * The best extensions so far, in order, each as {@code score << 32 | parent << 8 | comparator}.
   */
  private final long[] best = new long[WIDEST];

  private final int[] kinds = new int[WIDEST];
  private int found;

  /** The vectors of the set that is being extended, by weight. */
  private final int[] counts = new int[HuffmanSearch.MAX_CHANNELS + 1];

  /** The places, among the cube's comparators, of those that may merge vectors of that set. */
  private final int[] merging;

  Beam(Cube cube) {
    this.cube = cube;
    merging = new int[cube.comparators.length];
    merges = new Merges(cube);
    stride = merges.setWords;
  }

  void start(Goal goal, int setsKept) {
    if (sets.length < setsKept * stride) {
      sets = new long[setsKept * stride];
      spare = new long[sets.length];
    }
    System.arraycopy(goal.set, 0, sets, 0, cube.words);
    width = setsKept;
    count = 1;
  }

  int sizeOfBest() {
    return OutputSets.size(Arrays.copyOf(sets, cube.words));
  }

  /** The sets, the best first. */
  Goal[] goals() {
    Goal[] goals = new Goal[count];
    for (int rank = 0; rank < count; rank++) {
      goals[rank] =
          new Goal(cube, Arrays.copyOfRange(sets, rank * stride, rank * stride + cube.words));
    }
    return goals;
  }

  /** Adds one comparator. The best set must not be sorted. */
  void advance() {
    found = 0;
    for (int parent = 0; parent < count; parent++) {
      extend(parent);
    }
    if (found == 0) {
      // No comparator merges two vectors, but any that the rules allow comes closer to that.
      rank(cube.successors(sets)[0]);
    }
    for (int rank = 0; rank < found; rank++) {
      int parent = (int) best[rank] >> 8;
      cube.sets.apply(sets, parent * stride, (int) best[rank] & 0xFF, spare, rank * stride);
    }
    long[] old = sets;
    sets = spare;
    spare = old;
    count = found;
  }

  /** Scores each comparator on one set by the vectors that it merges, without applying it. */
  private void extend(int parent) {
    int unchanged = countByWeight(parent * stride);
    long[] merged = merges.of(sets, parent * stride);
    int limit = limit(unchanged);
    for (int i = 0, useful = listMerging(merged); i < useful; i++) {
      int move = merging[i];
      int score = merges.words == 1 ? score(merged[move]) : score(merged, move * merges.words);
      if (score < limit) {
        rank((long) score << 32 | parent << 8 | cube.comparators[move]);
        limit = limit(unchanged);
      }
    }
  }

  /** Two in five comparators merge nothing. Which is hard to predict, so no branch asks. */
  private int listMerging(long[] merged) {
    int useful = 0;
    for (int move = 0, at = 0; move < merging.length; move++, at += merges.words) {
      // Merges of more than two words are rare, and are all listed.
      long any = merged[at] | merged[at + merges.words - 1] | merges.words >> 2;
      merging[useful] = move;
      useful += (int) ((any | -any) >>> 63);
    }
    return useful;
  }

  private int limit(int unchanged) {
    return found < width ? unchanged : Math.min(unchanged, (int) (best[width - 1] >> 32));
  }

  /** Fills {@link #counts}, and returns the set's own score. */
  private int countByWeight(int at) {
    Arrays.fill(counts, 0);
    for (int word = 0; word < cube.words; word += 2) {
      long lanes = byWeight(sets[at + word], sets[at + word + 1]);
      for (int weight = 0; weight < 8; weight++) {
        counts[weight + Integer.bitCount(word)] += (int) (lanes >>> (8 * weight)) & 0xFF;
      }
    }
    int score = 0;
    for (int weight = 1; weight < cube.channels; weight++) {
      score += log(counts[weight]);
    }
    return score;
  }

  /** On up to eight channels the merges are one word, in which a bit of weight w is of w + 1. */
  private int score(long merged) {
    return log(counts[1] - (int) (merged & 1))
        + log(counts[2] - Long.bitCount(merged & ONE))
        + log(counts[3] - Long.bitCount(merged & TWO))
        + log(counts[4] - Long.bitCount(merged & THREE))
        + log(counts[5] - Long.bitCount(merged & FOUR))
        + log(counts[6] - Long.bitCount(merged & FIVE))
        + log(counts[7] - (int) (merged >>> 63));
  }

  private int score(long[] merged, int at) {
    long light = byWeight(merged[at], merged[at + 1]);
    long heavy = 0;
    for (int word = 2; word < merges.words; word += 2) {
      long lanes = byWeight(merged[at + word], merged[at + word + 1]);
      light += lanes << (8 * Integer.bitCount(word));
      heavy += lanes >>> (-8 * Integer.bitCount(word));
    }
    int score = 0;
    for (int lane = 0; lane < 8; lane++) {
      score += log(counts[1 + lane] - ((int) (light >>> (8 * lane)) & 0xFF));
    }
    for (int lane = 0; 9 + lane < cube.channels; lane++) {
      score += log(counts[9 + lane] - ((int) (heavy >>> (8 * lane)) & 0xFF));
    }
    return score;
  }

  /** The mask spares the hottest loop a range check. */
  private static int log(int vectors) {
    return LOGS[vectors & (LOGS.length - 1)];
  }

  /**
   * The vectors of two neighbouring words by their weight on the first seven channels, a byte each.
   * Those of one weight never lie on the same bit, so the words are counted together. Bit 3 of the
   * first word has weight 2, and bit 3 of the second weight 3: they give 0x01010000.
   */
  private static long byWeight(long first, long second) {
    long even = (first & EVEN) | (second & ~EVEN);
    long odd = (first & ~EVEN) | (second & EVEN);
    return (even & 1)
        | (long) Long.bitCount(odd & (1 | ONE)) << 8
        | (long) Long.bitCount(even & (ONE | TWO)) << 16
        | (long) Long.bitCount(odd & (TWO | THREE)) << 24
        | (long) Long.bitCount(even & (THREE | FOUR)) << 32
        | (long) Long.bitCount(odd & (FOUR | FIVE)) << 40
        | (long) Long.bitCount(even & (FIVE | Long.MIN_VALUE)) << 48
        | odd >>> 63 << 56;
  }

  /** Keeps one extension of each score and kind. */
  private void rank(long extension) {
    int kind = UNKNOWN_KIND;
    int at = found;
    while (at > 0 && best[at - 1] >> 32 > extension >> 32) {
      at--;
    }
    for (int tie = at - 1; tie >= 0 && best[tie] >> 32 == extension >> 32; tie--) {
      if (width <= BY_SCORE) {
        return;
      }
      kind = kind == UNKNOWN_KIND ? kind(extension) : kind;
      kinds[tie] = kinds[tie] == UNKNOWN_KIND ? kind(best[tie]) : kinds[tie];
      if (kinds[tie] == kind) {
        return;
      }
    }
    found = Math.min(found + 1, width);
    for (int rank = found - 1; rank > at; rank--) {
      best[rank] = best[rank - 1];
      kinds[rank] = kinds[rank - 1];
    }
    best[at] = extension;
    kinds[at] = kind;
  }

  /** A hash of the ones on each channel of the extended set, which no permutation changes. */
  private int kind(long extension) {
    cube.sets.apply(sets, ((int) extension >> 8) * stride, (int) extension & 0xFF, spare, 0);
    int kind = 0;
    for (int channel = 0; channel < cube.channels; channel++) {
      int ones = 0;
      for (int word = 0; word < cube.words; word++) {
        ones += Long.bitCount(spare[word] & cube.sets.onesAt(channel, word));
      }
      kind += HashCommon.murmurHash3(ones);
    }
    return kind;
  }
}
