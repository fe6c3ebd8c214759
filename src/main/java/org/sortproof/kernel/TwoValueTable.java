package org.sortproof.kernel;

import static org.sortproof.kernel.common.Refusal.require;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the largest value can cost in a network where no two largest values together cost more than
 * B. docs/sixteen.md has the rules and their proof.
 *
 * <p>An entry (leaves, height, room, mass) describes a tree of the paths that a lone 1 can take.
 * The tree of a whole network has an entry whose mass is at most G * 2^B.
 */
public final class TwoValueTable {
  /** The most channels that a table is made for. */
  public static final int MAX_CHANNELS = 32;

  /** Room and mass count in parts of 1/G. */
  private static final int G = 16;

  /** The mass of an entry that the table lacks. It is above any that is kept. */
  private static final long ABSENT = 1L << 60;

  private final int channels;
  private final int cost;
  private final long[][][] least; // The least mass, by height, leaves and room.

  /**
   * The costs t(1) that are possible, in rising order, if a network on these channels gives one
   * output for one 1 and one output for two, and t(2) is at most this cost. Likewise for zeros.
   */
  public static List<Integer> heights(int channels, int cost) {
    require(2 <= channels && channels <= MAX_CHANNELS, "there are 2 to 32 channels");
    require(0 <= cost && cost <= 40, "the cost is from 0 to 40");
    long[][][] least = new TwoValueTable(channels, cost).least;
    return IntStream.rangeClosed(0, cost)
        .filter(height -> Arrays.stream(least[height][channels]).anyMatch(mass -> mass < ABSENT))
        .boxed()
        .toList();
  }

  /** Each rule makes a higher entry, so those of one height are final when its turn comes. */
  private TwoValueTable(int channels, int cost) {
    this.channels = channels;
    this.cost = cost;
    least = new long[cost + 1][][];
    Arrays.setAll(least, height -> noMasses(G));
    add(1, 0, 0, 0);
    for (int height = 0; height < cost; height++) {
      lengthen(height);
      for (int other = 0; other <= height; other++) {
        join(height, other);
      }
    }
  }

  /** A comparator meets one tree, and a channel that no lone 1 is on. */
  private void lengthen(int height) {
    for (int leaves = 1; leaves <= channels; leaves++) {
      for (int room = 0; room <= G; room++) {
        add(leaves, height + 1, halfRoundedUp(room + G), 2 * least[height][leaves][room]);
      }
    }
  }

  /** A comparator meets two trees, and a pair of ones on its two channels has cost t so far. */
  private void join(int height, int other) {
    long[][] both = sums(least[height], least[other]);
    for (int t = height + other; t < cost; t++) {
      for (int leaves = 2; leaves <= channels; leaves++) {
        for (int room = 0; room <= 2 * G; room++) {
          for (int used = 0; used <= room && both[leaves][room] < ABSENT; used++) {
            long kept = Math.max(0, both[leaves][room] - Math.min(used + 1, room) * (1L << t));
            add(leaves, height + 1, halfRoundedUp(room - used), 2 * (G * (1L << t) + kept));
          }
        }
      }
    }
  }

  /** The least M + M' of one entry from each, by n + n' and r + r'. */
  private long[][] sums(long[][] first, long[][] second) {
    long[][] sums = noMasses(2 * G);
    for (int n = 1; n < channels; n++) {
      for (int r = 0; r <= G; r++) {
        for (int n2 = 1; n + n2 <= channels && first[n][r] < ABSENT; n2++) {
          for (int r2 = 0; r2 <= G; r2++) {
            sums[n + n2][r + r2] = Math.min(sums[n + n2][r + r2], first[n][r] + second[n2][r2]);
          }
        }
      }
    }
    return sums;
  }

  /** A mass M above G * 2^B is dropped: whatever is made from it has at least 2M - G * 2^B. */
  private void add(int leaves, int height, int room, long mass) {
    if (mass <= G * (1L << cost)) {
      least[height][leaves][room] = Math.min(least[height][leaves][room], mass);
    }
  }

  private long[][] noMasses(int mostRoom) {
    long[][] masses = new long[channels + 1][mostRoom + 1];
    Arrays.stream(masses).forEach(row -> Arrays.fill(row, ABSENT));
    return masses;
  }

  private static int halfRoundedUp(int number) {
    return (number + 1) / 2;
  }
}
