package org.sortproof.search.subsumption;

import java.util.Arrays;

/**
 * The subsumption test: searches for a witness between two sketched sets. The counts of single
 * channels say where each channel may go. The few sets that pass get their counts of pairs, which
 * narrow that down as channels are placed. At the end the inclusion itself is tested. One thread's
 * own.
 */
public final class Matcher {
  /** No witness. */
  public static final long NONE = -1;

  /** On more channels than this, a dense victim could keep the search going for years. */
  private static final int EXHAUSTIVE = 12;

  /** There, it gives up after placing a channel this often. */
  private static final int PLACEMENTS = 1 << 10;

  private final int channels;
  private final int words;

  /** At depth d, for each channel of the killer, the victim's channels that it may yet go to. */
  private final int[] allowed;

  private final int[] images;
  private final int[] lowImages = new int[Long.SIZE];
  private final PairCounts killerPairs;

  /** For an even and an odd row, since a set and its negation are asked about in turn. */
  private final PairCounts[] victimPairs;

  private long placementsLeft;

  /** A matcher for sets of this width. */
  public Matcher(OutputSets sets) {
    channels = sets.channels;
    words = sets.words;
    allowed = new int[(channels + 1) * channels];
    images = new int[channels];
    killerPairs = new PairCounts(sets);
    victimPairs = new PairCounts[] {new PairCounts(sets), new PairCounts(sets)};
  }

  /**
   * A permutation that moves the killer's vectors into the victim's, or {@link #NONE}.
   *
   * @param larger how many more vectors the victim has, or 0 if a witness may be missed when that
   *     is more than a lane can count
   */
  public long witness(Sketches killers, int killer, Sketches victims, int victim, int larger) {
    if (larger > PackedCounts.LIMIT) {
      Arrays.fill(allowed, 0, channels, (1 << channels) - 1);
    } else if (!compareCounts(
        killers.rows, killer * killers.stride, victims.rows, victim * victims.stride)) {
      return NONE;
    }
    killerPairs.count(killers.rows, killers.setAt(killer));
    victimPairs[victim & 1].count(victims.rows, victims.setAt(victim));
    placementsLeft = channels <= EXHAUSTIVE ? Long.MAX_VALUE : PLACEMENTS;
    if (!assign(0, (1 << channels) - 1, killerPairs, victimPairs[victim & 1])) {
      return NONE;
    }
    long witness = 0;
    for (int channel = 0; channel < channels; channel++) {
      witness |= (long) images[channel] << (4 * channel);
    }
    return witness;
  }

  /**
   * A channel can go only where its ones and its zeros fit, weight by weight. This runs for every
   * set that an index offers, and a loop of nine turns would cost as much again.
   */
  private boolean compareCounts(long[] small, int smallAt, long[] large, int largeAt) {
    long spare = large[largeAt] - small[smallAt] + PackedCounts.TOPS + PackedCounts.TOPS;
    int all = (1 << channels) - 1;
    int reached = 0;
    for (int channel = 0; channel < channels; channel++) {
      long ones = small[smallAt + 1 + channel] - PackedCounts.TOPS;
      int targets =
          fits(large[largeAt + 1] - ones, spare)
              | fits(large[largeAt + 2] - ones, spare) << 1
              | fits(large[largeAt + 3] - ones, spare) << 2
              | fits(large[largeAt + 4] - ones, spare) << 3
              | fits(large[largeAt + 5] - ones, spare) << 4
              | fits(large[largeAt + 6] - ones, spare) << 5
              | fits(large[largeAt + 7] - ones, spare) << 6
              | fits(large[largeAt + 8] - ones, spare) << 7
              | fits(large[largeAt + 9] - ones, spare) << 8;
      for (int target = 9; target < channels; target++) {
        targets |= fits(large[largeAt + 1 + target] - ones, spare) << target;
      }
      targets &= all;
      if (targets == 0) {
        return false;
      }
      allowed[channel] = targets;
      reached |= targets;
    }
    return reached == all;
  }

  /** 1 if no lane lacks ones, nor has more to spare than vectors, which would lack zeros. */
  private static int fits(long spareOnes, long spare) {
    return Long.bitCount(spareOnes & (spare - spareOnes) & PackedCounts.TOPS) >> 3;
  }

  /** Backtracks on the most constrained of the open channels. */
  private boolean assign(int depth, int open, PairCounts killer, PairCounts victim) {
    if (open == 0) {
      return includes(killer.sets, killer.at, victim.sets, victim.at);
    }
    int row = depth * channels;
    int best = Integer.MAX_VALUE;
    for (int left = open; left != 0; left &= left - 1) {
      int channel = Integer.numberOfTrailingZeros(left);
      best = Math.min(best, Integer.bitCount(allowed[row + channel]) << 4 | channel);
    }
    int channel = best & 15;
    int rest = open & ~(1 << channel);
    for (int left = allowed[row + channel]; left != 0 && placementsLeft-- > 0; left &= left - 1) {
      images[channel] = Integer.numberOfTrailingZeros(left);
      if (narrow(row, rest, channel, killer.table, victim.table)
          && assign(depth + 1, rest, killer, victim)) {
        return true;
      }
    }
    return false;
  }

  /** With channel i placed, keeps the targets that leave room for each pair's 11, 10, 01 and 00. */
  private boolean narrow(int row, int open, int i, char[] small, char[] large) {
    int n = channels;
    int p = images[i];
    int spareOnesI = large[p * n + p] - small[i * n + i];
    int spareZerosI = large[n * n] - small[n * n] - spareOnesI;
    int reached = 0;
    for (int left = open; left != 0; left &= left - 1) {
      int j = Integer.numberOfTrailingZeros(left);
      int both = small[i * n + j];
      int onlyJ = small[j * n + j] - both;
      int kept = 0;
      for (int targets = allowed[row + j] & ~(1 << p); targets != 0; targets &= targets - 1) {
        int q = Integer.numberOfTrailingZeros(targets);
        int largeBoth = large[p * n + q];
        int spare11 = largeBoth - both;
        int spare01 = large[q * n + q] - largeBoth - onlyJ;
        kept |=
            (~(spare11 | spare01 | (spareOnesI - spare11) | (spareZerosI - spare01)) >>> 31) << q;
      }
      if (kept == 0) {
        return false;
      }
      allowed[row + n + j] = kept;
      reached |= kept;
    }
    return Integer.bitCount(reached) == Integer.bitCount(open);
  }

  /** The inclusion itself. A vector's image is that of its word joined to that of its bit. */
  private boolean includes(long[] small, int smallAt, long[] large, int largeAt) {
    for (int channel = 0; channel < Math.min(channels, 6); channel++) {
      for (int bits = 0; bits < 1 << channel; bits++) {
        lowImages[bits | 1 << channel] = lowImages[bits] | 1 << images[channel];
      }
    }
    for (int word = 0; word < words; word++) {
      int highImage = 0;
      for (int channel = 6; channel < channels; channel++) {
        highImage |= ((word >> (channel - 6)) & 1) << images[channel];
      }
      for (long left = small[smallAt + word]; left != 0; left &= left - 1) {
        int moved = highImage | lowImages[Long.numberOfTrailingZeros(left)];
        if ((large[largeAt + (moved >> 6)] >>> moved & 1) == 0) {
          return false;
        }
      }
    }
    return true;
  }
}
