package org.sortproof.search.prune;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortproof.io.Progress;
import org.sortproof.io.Workers;
import org.sortproof.search.subsumption.OutputSets;
import org.sortproof.search.subsumption.Permutations;

class MirrorsTest {
  private final Workers workers = new Workers(1);

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6, 7, 10, 11})
  void aMirrorHasTheNegatedOutputsUnderItsPermutation(int channels) {
    FinishedLevel level = FinishedLevel.start(channels, workers);
    while (level.survivors().sorter().isEmpty() && (channels <= 7 || level.level() < 5)) {
      Survivors parents = level.survivors();
      Mirrors mirrors = new Mirrors(parents, workers);
      for (int candidate = 0; candidate < parents.extensions(); candidate++) {
        long permutation = mirrors.permutation(candidate);
        BitSet expected = new BitSet();
        outputs(parents, candidate).stream()
            .forEach(vector -> expected.set(moved(~vector, permutation, channels)));
        assertEquals(expected, outputs(parents, mirrors.of(candidate)));
      }
      level = Extensions.next(level, workers, Progress.SILENT);
    }
  }

  @Test
  void aLevelThatLacksAMirrorIsNotUsed() {
    Survivors alone = new Survivors(new OutputSets(4), 2, 1, new byte[] {0, 1}, workers);
    assertThrows(IllegalStateException.class, () -> new Mirrors(alone, workers));
  }

  private static BitSet outputs(Survivors parents, int candidate) {
    long[] set = new long[parents.sets.words];
    parents.outputsOf(candidate, set, 0);
    return BitSet.valueOf(set);
  }

  private static int moved(int vector, long permutation, int channels) {
    return IntStream.range(0, channels)
        .map(channel -> (vector >> channel & 1) << Permutations.image(permutation, channel))
        .sum();
  }
}
