package org.sortproof.search.huffman;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sortproof.search.subsumption.OutputSets;
import org.sortproof.search.subsumption.Permutations;

/** The vectors on some number of channels, and what the rules do to sets of them. */
final class Cube {
  /** The channels that tell the bits of one word apart. The others tell the words apart. */
  static final int IN_WORD = 6;

  /** For each of those channels, the bits of a word whose vector has a 0 there. */
  static final long[] ZEROS = {
    0x5555555555555555L, 0x3333333333333333L, 0x0F0F0F0F0F0F0F0FL,
    0x00FF00FF00FF00FFL, 0x0000FFFF0000FFFFL, 0x00000000FFFFFFFFL
  };

  /** Made on first use, since a wide one has large tables. Two threads may each make one. */
  private static final @Nullable Cube[] ALL = new Cube[HuffmanSearch.MAX_CHANNELS + 1];

  final int channels;
  final int words;
  final OutputSets sets;

  /** The comparators, in the order of a successors step's premises. */
  final int[] comparators;

  private Cube(int channels) {
    this.channels = channels;
    sets = new OutputSets(channels);
    words = sets.words;
    comparators = new int[sets.comparators];
    for (int c = 0; c < comparators.length; c++) {
      comparators[sets.max[c] * (sets.max[c] - 1) / 2 + sets.min[c]] = c;
    }
  }

  static Cube of(int channels) {
    Cube cube = ALL[channels];
    if (cube == null) {
      cube = new Cube(channels);
      ALL[channels] = cube;
    }
    return cube;
  }

  /** The number of vectors of a set that another lacks. */
  static int sizeOutside(long[] set, long[] other) {
    int size = 0;
    for (int word = 0; word < set.length; word++) {
      size += Long.bitCount(set[word] & ~other[word]);
    }
    return size;
  }

  /** The vector that has the bit on this channel alone. */
  private int lone(int channel, int bit) {
    return bit == 1 ? 1 << channel : ((1 << channels) - 1) ^ (1 << channel);
  }

  /** As bits, the channels on which a vector of the set has the bit alone. */
  int loneChannels(long[] set, int bit) {
    int found = 0;
    for (int channel = 0; channel < channels; channel++) {
      int vector = lone(channel, bit);
      found |= (int) (set[vector >> IN_WORD] >>> vector & 1) << channel;
    }
    return found;
  }

  void addLone(long[] set, int channel, int bit) {
    int vector = lone(channel, bit);
    set[vector >> IN_WORD] |= 1L << vector;
  }

  /** Whether the channel has the bit in every vector that has it anywhere. */
  boolean isSettled(long[] set, int channel, int bit) {
    int blank = bit == 1 ? 0 : (1 << channels) - 1;
    int without = 0;
    for (int word = 0; word < words; word++) {
      without += Long.bitCount(set[word] & (sets.onesAt(channel, word) ^ -bit));
    }
    return without == (set[blank >> IN_WORD] >>> blank & 1);
  }

  /** The vectors with the bit on a channel, without that channel: for a first 1, 101 gives 01. */
  long[] pruned(long[] set, int channel, int bit) {
    long[] pruned = new long[Math.max(1, words / 2)];
    if (channel >= IN_WORD) {
      for (int word = 0; word < pruned.length; word++) {
        pruned[word] = set[withBit(word, channel - IN_WORD, bit)];
      }
      return pruned;
    }
    for (int word = 0; word < words; word++) {
      long packed = set[word] >>> (bit << channel) & ZEROS[channel];
      for (int gap = channel; gap < IN_WORD - 1; gap++) {
        packed = (packed | packed >>> (1 << gap)) & ZEROS[gap + 1];
      }
      pruned[word / 2] |= packed << (word % 2 * Integer.SIZE);
    }
    return pruned;
  }

  /** Undoes {@link #pruned}: adds the vectors of a narrower set, with the bit put back. */
  void addUnpruned(long[] set, long[] pruned, int channel, int bit) {
    if (channel >= IN_WORD) {
      for (int word = 0; word < pruned.length; word++) {
        set[withBit(word, channel - IN_WORD, bit)] |= pruned[word];
      }
      return;
    }
    for (int word = 0; word < words; word++) {
      long spread = pruned[word / 2] >>> (word % 2 * Integer.SIZE) & ZEROS[IN_WORD - 1];
      for (int gap = IN_WORD - 2; gap >= channel; gap--) {
        spread = (spread | spread << (1 << gap)) & ZEROS[gap];
      }
      set[word] |= spread << (bit << channel);
    }
  }

  /** The number with a bit put in at a place, and the higher ones moved up. */
  static int withBit(int number, int place, int bit) {
    return (number >> place << 1 | bit) << place | (number & ((1 << place) - 1));
  }

  /** Moves each channel i to the permutation's image of i, and negates. The set is used up. */
  long[] image(long[] image, long permutation, boolean negate) {
    // Each exchange takes one channel to its place.
    long left = permutation;
    for (int channel = 0; channel < channels; channel++) {
      for (int to = Permutations.image(left, channel);
          to != channel;
          to = Permutations.image(left, channel)) {
        exchange(image, channel, to);
        left = Permutations.exchangeImages(left, channel, to);
      }
    }
    if (!negate) {
      return image;
    }
    long[] negated = new long[words];
    sets.negate(image, 0, negated, 0);
    return negated;
  }

  private void exchange(long[] set, int low, int high) {
    int distance = (1 << high) - (1 << low);
    int flip = ((1 << high) | (1 << low)) >> IN_WORD;
    for (int word = 0; word < words; word++) {
      long movers = sets.onesAt(low, word) & ~sets.onesAt(high, word);
      long differing = (set[word] ^ Long.rotateRight(set[word ^ flip], distance)) & movers;
      set[word] ^= differing;
      set[word ^ flip] ^= Long.rotateLeft(differing, distance);
    }
  }

  /** The comparators whose channels the set has in both orders, as a successors step lists them. */
  int[] successors(long[] set) {
    int[] found = new int[comparators.length];
    int count = 0;
    for (int comparator : comparators) {
      long rising = 0;
      long falling = 0;
      for (int word = 0; word < words; word++) {
        long low = sets.onesAt(sets.min[comparator], word);
        long high = sets.onesAt(sets.max[comparator], word);
        rising |= set[word] & high & ~low;
        falling |= set[word] & low & ~high;
      }
      if (rising != 0 && falling != 0) {
        found[count++] = comparator;
      }
    }
    return Arrays.copyOf(found, count);
  }
}
