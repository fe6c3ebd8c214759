package org.sortproof.network;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sortproof.io.BadInputException;

/**
 * Whether one network subsumes another. This plain search is for single pairs; the producer has its
 * own.
 */
public final class Subsumption {
  /** The most channels that are taken. */
  public static final int MAX_CHANNELS = 16;

  private final int[] small;
  private final int[] large;
  private final int[] images;

  private Subsumption(Network killer, Network victim) {
    small = new Prefix(killer).outputs().stream().toArray();
    large = new Prefix(victim).outputs().stream().toArray();
    images = new int[killer.channels()];
  }

  /**
   * A permutation that moves every output of the killer to one of the victim: channel i goes to
   * entry i.
   */
  public static Optional<List<Integer>> witness(Network killer, Network victim) {
    if (killer.channels() != victim.channels()) {
      throw BadInputException.usage(
          "the networks have " + killer.channels() + " and " + victim.channels() + " channels");
    }
    if (killer.channels() > MAX_CHANNELS) {
      throw BadInputException.usage(
          "the networks have "
              + killer.channels()
              + " channels, and the limit for subsumption is "
              + MAX_CHANNELS);
    }
    Subsumption search = new Subsumption(killer, victim);
    int[] allowed = new int[killer.channels()];
    Arrays.fill(allowed, (1 << allowed.length) - 1);
    boolean found =
        search.assign(
            allowed, (1 << allowed.length) - 1, weights(search.small), weights(search.large));
    return found ? Optional.of(Arrays.stream(search.images).boxed().toList()) : Optional.empty();
  }

  private static int[] weights(int[] vectors) {
    return Arrays.stream(vectors).map(Integer::bitCount).toArray();
  }

  /**
   * Places the open channels, the most constrained first. An output's class is its weight and its
   * values on the channels placed so far, and no class may be larger in the killer than in the
   * victim. Once all are placed, that is the inclusion itself.
   */
  private boolean assign(int[] allowedBefore, int open, int[] smallClasses, int[] largeClasses) {
    if (open == 0) {
      return true;
    }
    int[] allowed = narrowed(allowedBefore, open, smallClasses, largeClasses);
    int channel =
        members(open).map(i -> Integer.bitCount(allowed[i]) << 4 | i).min().orElseThrow() & 15;
    if (Integer.bitCount(members(open).map(i -> allowed[i]).reduce(0, (a, b) -> a | b))
        < Integer.bitCount(open)) {
      return false;
    }
    for (int image : members(allowed[channel]).toArray()) {
      images[channel] = image;
      Int2IntOpenHashMap names = new Int2IntOpenHashMap();
      int[] largeSplit = split(largeClasses, large, image, names);
      int[] rest = Arrays.stream(allowed).map(targets -> targets & ~(1 << image)).toArray();
      if (assign(
          rest, open & ~(1 << channel), split(smallClasses, small, channel, names), largeSplit)) {
        return true;
      }
    }
    return false;
  }

  /** Keeps the images under which every class has room for the channel's zeros and for its ones. */
  private int[] narrowed(int[] allowed, int open, int[] smallClasses, int[] largeClasses) {
    int classes =
        1
            + IntStream.concat(Arrays.stream(smallClasses), Arrays.stream(largeClasses))
                .max()
                .orElseThrow();
    int[][] room =
        IntStream.range(0, images.length)
            .mapToObj(j -> counts(largeClasses, large, j, classes))
            .toArray(int[][]::new);
    int[] kept = new int[allowed.length];
    for (int i : members(open).toArray()) {
      int[] needed = counts(smallClasses, small, i, classes);
      kept[i] =
          members(allowed[i])
              .filter(
                  j -> IntStream.range(0, needed.length).allMatch(at -> needed[at] <= room[j][at]))
              .map(j -> 1 << j)
              .sum();
    }
    return kept;
  }

  private static int[] counts(int[] classOf, int[] vectors, int channel, int classes) {
    int[] counts = new int[2 * classes];
    for (int i = 0; i < vectors.length; i++) {
      counts[2 * classOf[i] + (vectors[i] >> channel & 1)]++;
    }
    return counts;
  }

  private static int[] split(int[] classOf, int[] vectors, int channel, Int2IntOpenHashMap names) {
    return IntStream.range(0, vectors.length)
        .map(
            i ->
                names.computeIfAbsent(
                    2 * classOf[i] + (vectors[i] >> channel & 1), unnamed -> names.size()))
        .toArray();
  }

  private static IntStream members(int channels) {
    return IntStream.range(0, MAX_CHANNELS).filter(i -> (channels >> i & 1) != 0);
  }
}
