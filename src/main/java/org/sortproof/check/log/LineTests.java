package org.sortproof.check.log;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.sortproof.kernel.common.Permutation;
import org.sortproof.network.Network;

/** Plain tests of a line's permutation. They guess and explain, and no verdict rests on them. */
public final class LineTests {
  private LineTests() {}

  /** A bijection with four bits for the image of each channel. */
  public static long pack(int[] images) {
    long packed = 0;
    for (int channel = 0; channel < images.length; channel++) {
      packed |= (long) images[channel] << (4 * channel);
    }
    return packed;
  }

  public static List<Integer> unpack(long packed, int channels) {
    return IntStream.range(0, channels).mapToObj(i -> (int) (packed >>> (4 * i)) & 15).toList();
  }

  /** On these inputs, the first output of the killer that moves to no output of the victim. */
  static OptionalInt strayOutput(Network victim, Network killer, int[] images, int[] inputs) {
    BitSet outputs = new BitSet();
    for (int input : inputs) {
      outputs.set((int) victim.apply(input));
    }
    return Arrays.stream(inputs)
        .map(input -> (int) killer.apply(input))
        .filter(output -> !outputs.get(Permutation.move(output, images)))
        .findFirst();
  }
}
