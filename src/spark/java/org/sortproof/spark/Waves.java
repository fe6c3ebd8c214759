package org.sortproof.spark;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.stream.IntStream;

/**
 * How a level's candidates are cut into parts. A wave is a range of output sizes, and a candidate's
 * fingerprint picks its part within the wave, so equivalent networks always meet.
 *
 * @param waveOf for each output size, its wave
 * @param firstPart for each wave its first part, and then the number of parts
 */
record Waves(int[] waveOf, int[] firstPart) implements Serializable {
  /** A wave has at most {@code width} parts, unless a single size needs more. */
  static Waves plan(long[] candidatesBySize, int partSize, int width) {
    int[] waveOf = new int[candidatesBySize.length];
    IntArrayList firstPart = IntArrayList.of(0);
    long gathered = 0;
    for (int size = 0; size < waveOf.length; size++) {
      waveOf[size] = firstPart.size() - 1;
      gathered += candidatesBySize[size];
      if (gathered > 0
          && (size + 1 == waveOf.length
              || gathered + candidatesBySize[size + 1] > (long) partSize * width)) {
        firstPart.add(firstPart.topInt() + Math.toIntExact((gathered + partSize - 1) / partSize));
        gathered = 0;
      }
    }
    return new Waves(waveOf, firstPart.toIntArray());
  }

  int count() {
    return firstPart.length - 1;
  }

  int parts() {
    return firstPart[count()];
  }

  int[] partsOf(int wave) {
    return IntStream.range(firstPart[wave], firstPart[wave + 1]).toArray();
  }

  int partOf(int outputSize, long fingerprint) {
    int wave = waveOf[outputSize];
    return firstPart[wave] + Math.floorMod(fingerprint, firstPart[wave + 1] - firstPart[wave]);
  }
}
