package org.sortproof.search.subsumption;

import java.util.Arrays;
import java.util.List;
import org.sortproof.network.Comparator;

/**
 * Operations on sets of vectors, each held as 2^n bits at an offset in a long array. Bit v stands
 * for the vector that has bit i of v on channel i.
 *
 * <p>A comparator moves every vector that it changes up by the same distance, so it is two masks
 * and a rotation for each word. On three channels, (0,2) moves bits 1 and 3 to bits 4 and 6.
 */
public final class OutputSets {
  public final int channels;
  public final int words;
  public final int comparators;
  public final int[] min;
  public final int[] max;

  /** For each channel, the set of all vectors with a 1 there. */
  private final long[] onesAt;

  private final long[] movers;
  private final int[] wordFlip;
  private final int[] rotation;

  /** Sets on up to 16 channels. */
  public OutputSets(int channels) {
    List<Comparator> all = Comparator.all(channels);
    this.channels = channels;
    words = Math.max(1, (1 << channels) / Long.SIZE);
    comparators = all.size();
    min = all.stream().mapToInt(Comparator::min).toArray();
    max = all.stream().mapToInt(Comparator::max).toArray();
    onesAt = new long[channels * words];
    for (int channel = 0; channel < channels; channel++) {
      long inWord = 0;
      for (int vector = 0; vector < Math.min(Long.SIZE, 1 << channels); vector++) {
        inWord |= (long) (vector >> channel & 1) << vector;
      }
      for (int word = 0; word < words; word++) {
        onesAt[channel * words + word] = inWord | -((word * Long.SIZE) >> channel & 1);
      }
    }
    movers = new long[comparators * words];
    wordFlip = new int[comparators];
    rotation = new int[comparators];
    for (int c = 0; c < comparators; c++) {
      for (int word = 0; word < words; word++) {
        movers[c * words + word] = onesAt[min[c] * words + word] & ~onesAt[max[c] * words + word];
      }
      wordFlip[c] = ((1 << min[c]) | (1 << max[c])) / Long.SIZE;
      rotation[c] = (1 << max[c]) - (1 << min[c]);
    }
  }

  /** The number of vectors in a set. */
  public static int size(long[] set) {
    int size = 0;
    for (long word : set) {
      size += Long.bitCount(word);
    }
    return size;
  }

  /** The number of ones in all the vectors of a set. */
  public int ones(long[] set) {
    int ones = 0;
    for (int channel = 0; channel < channels; channel++) {
      for (int word = 0; word < words; word++) {
        ones += Long.bitCount(set[word] & onesAt(channel, word));
      }
    }
    return ones;
  }

  /** Writes the set with every vector negated, which reverses its 2^n bits, to another place. */
  public void negate(long[] sets, int at, long[] into, int intoAt) {
    int unused = Math.max(0, Long.SIZE - (1 << channels));
    for (int word = 0; word < words; word++) {
      into[intoAt + word] = Long.reverse(sets[at + words - 1 - word]) >>> unused;
    }
  }

  /** Writes the outputs of a network, given as {@code size} comparator numbers at an offset. */
  public void outputs(byte[] networks, int from, int size, long[] into, int at) {
    Arrays.fill(into, at, at + words, channels < 6 ? (1L << (1 << channels)) - 1 : -1L);
    for (int i = from; i < from + size; i++) {
      // In place: a word that receives vectors from another word gives none itself.
      for (int word = words - 1; word >= 0; word--) {
        into[at + word] = wordAfter(into, at, networks[i], word);
      }
    }
  }

  /** Writes the set after a comparator to another place. */
  public void apply(long[] sets, int at, int comparator, long[] into, int intoAt) {
    for (int word = 0; word < words; word++) {
      into[intoAt + word] = wordAfter(sets, at, comparator, word);
    }
  }

  /** The size of the set after a comparator. */
  public int sizeAfter(long[] sets, int at, int comparator) {
    int size = 0;
    for (int word = 0; word < words; word++) {
      size += Long.bitCount(wordAfter(sets, at, comparator, word));
    }
    return size;
  }

  /** Whether the comparator changes no vector of the set. */
  public boolean isRedundant(long[] sets, int at, int comparator) {
    long moving = 0;
    for (int word = 0; word < words; word++) {
      moving |= sets[at + word] & movers[comparator * words + word];
    }
    return moving == 0;
  }

  /** One word of the set of all vectors with a 1 on a channel. */
  public long onesAt(int channel, int word) {
    return onesAt[channel * words + word];
  }

  private long wordAfter(long[] sets, int at, int comparator, int word) {
    int source = word ^ wordFlip[comparator];
    long staying = sets[at + word] & ~movers[comparator * words + word];
    long arriving = sets[at + source] & movers[comparator * words + source];
    return staying | Long.rotateLeft(arriving, rotation[comparator]);
  }
}
