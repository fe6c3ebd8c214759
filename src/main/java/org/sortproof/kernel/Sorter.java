package org.sortproof.kernel;

import static org.sortproof.kernel.common.Refusal.require;

import java.util.List;

/**
 * A network that sorts all 2^n inputs of zeros and ones, and so all inputs: S(n) is at most its
 * size. Channel i of a vector is its bit i.
 */
public final class Sorter implements Theorem {
  /** The n of S(n). */
  public final int channels;

  /** Puts the smaller of two values on {@code min}, which may be the higher channel. */
  public record Pair(int min, int max) {
    boolean joinsTwoOf(int channels) {
      return 0 <= Math.min(min, max) && Math.max(min, max) < channels && min != max;
    }
  }

  public final List<Pair> comparators;

  /** Runs every input through the network. */
  public Sorter(int channels, List<Pair> network) {
    this.channels = channels;
    comparators = List.copyOf(network);
    require(1 <= channels && channels <= Character.SIZE, "there are 1 to 16 channels");
    require(
        comparators.stream().allMatch(c -> c.joinsTwoOf(channels)),
        "each comparator joins two of the channels");
    for (int input = 0; input < 1 << channels; input++) {
      int sorted = (1 << channels) - (1 << (channels - Integer.bitCount(input)));
      require(output(comparators, input) == sorted, "the network sorts every input");
    }
  }

  static int output(List<Pair> network, int input) {
    int vector = input;
    for (Pair c : network) {
      int both = 1 << c.min | 1 << c.max;
      vector ^= (vector & both) == 1 << c.min ? both : 0;
    }
    return vector;
  }
}
