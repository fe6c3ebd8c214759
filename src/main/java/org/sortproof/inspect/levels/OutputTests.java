package org.sortproof.inspect.levels;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sortproof.check.log.LineTests;
import org.sortproof.network.Comparator;
import org.sortproof.network.Network;
import org.sortproof.network.Subsumption;
import org.sortproof.search.Prover;
import org.sortproof.search.subsumption.Matcher;
import org.sortproof.search.subsumption.OutputSets;
import org.sortproof.search.subsumption.Permutations;
import org.sortproof.search.subsumption.Sketches;

/** Questions about the outputs of networks, each a set of 2^n bits. Any thread may ask. */
public final class OutputTests {
  /** No witness. A witness is a long with four bits for the image of each channel. */
  public static final long NONE = Matcher.NONE;

  /** The operations on sets of this width. */
  public final OutputSets sets;

  public OutputTests(int channels) {
    sets = new OutputSets(channels);
  }

  /** Networks are standard, and are given as comparator numbers. */
  public long[] outputs(byte[] network) {
    long[] set = new long[sets.words];
    sets.outputs(network, 0, network.length, set, 0);
    return set;
  }

  /** A standard network keeps the n + 1 sorted vectors, so it sorts if it has no other output. */
  public boolean sorts(byte[] network) {
    return OutputSets.size(outputs(network)) == sets.channels + 1;
  }

  /** Whether the network's last comparator changes no output of its parent. */
  public boolean endsRedundantly(byte[] network) {
    int last = network.length - 1;
    return sets.isRedundant(outputs(Arrays.copyOf(network, last)), 0, network[last]);
  }

  /**
   * The network upside down: channel i becomes n - 1 - i. Up to that renaming, it has the network's
   * outputs with zeros and ones exchanged, so the two need as many more comparators.
   */
  public static Network reflection(Network network) {
    int top = network.channels() - 1;
    return new Network(
        network.channels(),
        network.comparators().stream()
            .map(c -> new Comparator(top - c.max(), top - c.min()))
            .toList());
  }

  long[] after(long[] outputs, int comparator) {
    long[] set = new long[sets.words];
    sets.apply(outputs, 0, comparator, set, 0);
    return set;
  }

  /** Whether a permutation moves every vector of the killer to one of the victim. */
  boolean moves(long permutation, long[] killer, long[] victim) {
    // A vector's image is that of its place in a word, joined to that of the word's number.
    char[] inWord = images(permutation, 0, Math.min(6, sets.channels));
    char[] ofWord = images(permutation, 6, Math.max(6, sets.channels));
    for (int word = 0; word < killer.length; word++) {
      for (long left = killer[word]; left != 0; left &= left - 1) {
        int moved = ofWord[word] | inWord[Long.numberOfTrailingZeros(left)];
        if ((victim[moved >> 6] >>> moved & 1) == 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** The image of each vector on the channels from..to-1. */
  private static char[] images(long permutation, int from, int to) {
    char[] images = new char[1 << (to - from)];
    for (int vector = 1; vector < images.length; vector++) {
      int image = Permutations.image(permutation, from + Integer.numberOfTrailingZeros(vector));
      images[vector] = (char) (images[vector & (vector - 1)] | 1 << image);
    }
    return images;
  }

  /** Whether the producer's quick searches are exact at this width. */
  public boolean isNarrow() {
    return sets.channels <= Prover.MAX_CHANNELS;
  }

  /** Searches for a witness that the killer subsumes the victim, and gives it or {@link #NONE}. */
  public long witness(byte[] killer, byte[] victim) {
    long[] small = outputs(killer);
    long[] large = outputs(victim);
    int spare = OutputSets.size(large) - OutputSets.size(small);
    if (spare < 0) {
      return NONE;
    }
    int channels = sets.channels;
    if (!isNarrow()) {
      Optional<List<Integer>> found =
          Subsumption.witness(
              Network.ofNumbers(channels, killer), Network.ofNumbers(channels, victim));
      return found.map(p -> LineTests.pack(p.stream().mapToInt(i -> i).toArray())).orElse(NONE);
    }
    Sketches both = new Sketches(sets, 2);
    both.put(0, small, 0);
    both.put(1, large, 0);
    return new Matcher(sets).witness(both, 0, both, 1, spare);
  }
}
