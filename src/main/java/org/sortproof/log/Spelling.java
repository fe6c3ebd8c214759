package org.sortproof.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sortproof.network.Comparator;
import org.sortproof.network.Network;

/**
 * What the numbers of a log mean. One log has one spelling.
 *
 * @param channelBase the number of the first channel in comparators, 0 or 1
 * @param permutationBase the same in permutations
 * @param lastFirst whether networks list their last comparator first
 * @param inverse whether P[i] is where the value on channel i comes from, and not where it goes
 */
public record Spelling(int channelBase, int permutationBase, boolean lastFirst, boolean inverse) {
  /** The spelling that sortproof writes. */
  public static final Spelling OURS = new Spelling(0, 0, false, false);

  /** Every spelling, ours first. */
  public static List<Spelling> all() {
    return IntStream.range(0, 16)
        .mapToObj(i -> new Spelling((i >> 1) & 1, (i >> 2) & 1, i >= 8, (i & 1) == 1))
        .toList();
  }

  /** A term's victim. In a false term, it may name channels that do not exist. */
  public Network victim(Terms terms, int term, int channels) {
    return network(terms.numbers(), terms.victimAt(term), terms.victimSize(term), channels);
  }

  /** A term's killer, likewise. */
  public Network killer(Terms terms, int term, int channels) {
    return network(terms.numbers(), terms.killerAt(term), terms.killerSize(term), channels);
  }

  private Network network(byte[] numbers, int at, int size, int channels) {
    List<Comparator> comparators = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      int pair = at + 2 * (lastFirst ? size - 1 - i : i);
      comparators.add(new Comparator(numbers[pair] - channelBase, numbers[pair + 1] - channelBase));
    }
    return new Network(channels, comparators);
  }

  /** A term's permutation as images from 0. What is no bijection stays none. */
  public int[] images(Terms terms, int term) {
    int[] images = new int[terms.width(term)];
    int at = terms.permutationAt(term);
    Arrays.fill(images, -1);
    for (int i = 0; i < images.length; i++) {
      int entry = terms.numbers()[at + i] - permutationBase;
      if (!inverse) {
        images[i] = entry;
      } else if (0 <= entry && entry < images.length) {
        images[entry] = i;
      }
    }
    return images;
  }

  @Override
  public String toString() {
    return "channels from "
        + channelBase
        + ", "
        + (lastFirst ? "last" : "first")
        + " comparator first, permutations from "
        + permutationBase
        + " as "
        + (inverse ? "preimages" : "images");
  }
}
