package org.sortproof.search.subsumption;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortproof.io.Progress;
import org.sortproof.io.Workers;
import org.sortproof.search.subsumption.batch.Candidates;
import org.sortproof.search.subsumption.batch.Pruner;

/** Counts that do not fit a lane must not hide a subsumption from prove. */
class WideSetsTest {
  private record Pair(int words, BitSet killer, BitSet victim) implements Candidates {
    @Override
    public void outputs(int candidate, long[] into, int at) {
      long[] set = (candidate == 0 ? killer : victim).toLongArray();
      System.arraycopy(Arrays.copyOf(set, words), 0, into, at, words);
    }

    @Override
    public void kill(int killed, int by, long witness) {
      killer.stream().forEach(vector -> assertTrue(victim.get(move(vector, witness))));
    }
  }

  private static int move(int vector, long permutation) {
    return IntStream.range(0, 12)
        .map(channel -> (vector >> channel & 1) << Permutations.image(permutation, channel))
        .sum();
  }

  private static BitSet some(IntStream vectors, double share, Random random) {
    BitSet set = new BitSet();
    vectors.filter(vector -> random.nextDouble() < share).forEach(set::set);
    return set;
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 9, 10, 11})
  void aMovedSubsetKillsWhateverTheSizes(int channels) {
    Random random = new Random(channels);
    OutputSets sets = new OutputSets(channels);
    // Dense sets hardly prune the matcher's search, so the witness must come early in it.
    long swap =
        Permutations.exchangeImages(Permutations.identity(channels), channels - 2, channels - 1);
    try (Workers workers = new Workers(1)) {
      for (int round = 0; round < 60; round++) {
        BitSet victim = some(IntStream.range(0, 1 << channels), 1.2 - round / 60.0, random);
        IntStream moved = victim.stream().skip(1).map(vector -> move(vector, swap));
        Pair pair = new Pair(sets.words, some(moved, 1 - round % 5 / 5.0, random), victim);
        List<int[]> bySize = List.of(new int[] {0}, new int[] {1});
        assertArrayEquals(
            new int[] {0}, new Pruner(sets, workers).prune(pair, bySize, Progress.SILENT));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 6, 7, 9, 12, 13, 16})
  void pairsAreCountedAsOneByOne(int channels) {
    OutputSets sets = new OutputSets(channels);
    BitSet set = some(IntStream.range(0, 1 << channels), 0.7, new Random(channels));
    PairCounts counts = new PairCounts(sets);
    counts.count(Arrays.copyOf(set.toLongArray(), sets.words), 0);
    for (int pair = 0; pair < channels * channels; pair++) {
      int both = 1 << (pair / channels) | 1 << (pair % channels);
      assertEquals(set.stream().filter(v -> (v & both) == both).count(), counts.table[pair]);
    }
    assertEquals(set.cardinality(), counts.table[channels * channels]);
  }
}
