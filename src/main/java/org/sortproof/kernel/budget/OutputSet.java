package org.sortproof.kernel.budget;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.sortproof.kernel.common.Permutation;

/** The outputs of a network, as in the paper. Channel i of a vector is its bit i. */
public final class OutputSet {
  /** What a log without a size follows: no output, so that no rule asks anything of them. */
  static final OutputSet NONE = new OutputSet(IntStream.empty());

  private final int[] vectors; // They rise, and none repeats.

  private OutputSet(IntStream rising) {
    vectors = rising.toArray();
  }

  /** The outputs of the empty network: all 2^n vectors. */
  static OutputSet all(int channels) {
    return new OutputSet(IntStream.range(0, 1 << channels));
  }

  /** The outputs after the comparator (i, j). */
  OutputSet after(int i, int j) {
    BitSet outputs = new BitSet();
    for (int vector : vectors) {
      outputs.set(is10(vector, i, j) ? vector ^ (1 << i | 1 << j) : vector);
    }
    return new OutputSet(outputs.stream());
  }

  /** Whether some output has 1 on i and 0 on j. */
  boolean has10(int i, int j) {
    return vectors().anyMatch(v -> is10(v, i, j));
  }

  private static boolean is10(int vector, int i, int j) {
    return (vector & (1 << i | 1 << j)) == 1 << i;
  }

  /** Whether no two outputs have the same weight. */
  boolean hasOneOfEachWeight() {
    return vectors().map(Integer::bitCount).distinct().count() == vectors.length;
  }

  /** Whether the victim has each output, with bit i moved to images[i]. */
  boolean subsumes(OutputSet victim, int[] images) {
    BitSet allowed = new BitSet();
    victim.vectors().forEach(allowed::set);
    return vectors().allMatch(vector -> allowed.get(Permutation.move(vector, images)));
  }

  /** Whether the vector is an output. */
  public boolean has(int vector) {
    return Arrays.binarySearch(vectors, vector) >= 0;
  }

  /** The outputs, in rising order. */
  public IntStream vectors() {
    return Arrays.stream(vectors);
  }
}
