package org.sortproof.search.sat;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sortproof.network.Comparator;
import org.sortproof.network.Network;
import org.sortproof.network.Prefix;

/**
 * Picks new names for a prefix's channels, such that its outputs have many leading zeros and
 * trailing ones. Those are constants in the formula, and solvers get several times faster. The idea
 * is Ehlers and Mueller's, from optimal depth. Any names are sound.
 */
final class Renaming {
  private static final int STARTS = 12;

  private final int channels;
  private final List<Comparator> prefix;
  private final int[] outputs;

  private Renaming(Network network) {
    channels = network.channels();
    prefix = network.comparators();
    outputs = new Prefix(network).outputs().stream().toArray();
  }

  /** The best of some seeded climbs, as one hexadecimal digit a channel. */
  static String narrowest(Network prefix) {
    Renaming renaming = new Renaming(prefix);
    Random random = new Random(0);
    int[] names = IntStream.range(0, prefix.channels()).toArray();
    int[] best = names.clone();
    long least = renaming.cost(best);
    for (int start = 0; start < STARTS; start++) {
      long cost = renaming.climb(names);
      if (cost < least) {
        least = cost;
        best = names.clone();
      }
      IntArrays.shuffle(names, random);
    }
    return IntStream.of(best).mapToObj(Integer::toHexString).collect(Collectors.joining());
  }

  /** The network with each channel under its new name. */
  static Network renamed(Network network, IntUnaryOperator name) {
    Stream<Comparator> all = network.comparators().stream();
    return new Network(
        network.channels(),
        all.map(c -> new Comparator(name.applyAsInt(c.min()), name.applyAsInt(c.max()))).toList());
  }

  /** Exchanges two names for as long as that helps. */
  private long climb(int[] names) {
    long cost = cost(names);
    for (long before = Long.MAX_VALUE; cost < before; ) {
      before = cost;
      for (int i = 0; i < channels; i++) {
        for (int j = 0; j < i; j++) {
          IntArrays.swap(names, i, j);
          long after = cost(names);
          if (after < cost) {
            cost = after;
          } else {
            IntArrays.swap(names, i, j);
          }
        }
      }
    }
    return cost;
  }

  /** Clauses grow with the square of the channels that an output leaves open. */
  private long cost(int[] first) {
    int[] names = first.clone();
    untangle(names);
    long cost = 0;
    for (int output : outputs) {
      int moved = 0;
      for (int i = 0; i < channels; i++) {
        moved |= (output >> i & 1) << names[i];
      }
      int open = channels - constants(moved, channels);
      cost += (long) open * open;
    }
    return cost;
  }

  /** Changes the names to those under which the outputs lie once the prefix is made standard. */
  private void untangle(int[] names) {
    for (Comparator comparator : prefix) {
      if (names[comparator.min()] > names[comparator.max()]) {
        IntArrays.swap(names, comparator.min(), comparator.max());
      }
    }
  }

  /** A vector's leading zeros and trailing ones together. */
  static int constants(int vector, int channels) {
    return Integer.numberOfTrailingZeros(vector | 1 << channels)
        + Integer.numberOfLeadingZeros(~(vector << (Integer.SIZE - channels)));
  }
}
