package org.sortproof.search.subsumption.growing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortproof.search.subsumption.Matcher;
import org.sortproof.search.subsumption.OutputSets;
import org.sortproof.search.subsumption.Permutations;
import org.sortproof.search.subsumption.Sketches;

class IndexQueryTest {
  private final Random random = new Random(5);

  private BitSet randomSet(int channels, int draws) {
    BitSet set = new BitSet();
    random.ints(draws, 0, 1 << channels).forEach(set::set);
    return set;
  }

  private long randomPermutation(int channels) {
    long permutation = Permutations.identity(channels);
    for (int channel = 1; channel < channels; channel++) {
      permutation = Permutations.exchangeImages(permutation, channel, random.nextInt(channel + 1));
    }
    return permutation;
  }

  private static BitSet moved(BitSet set, int channels, long permutation, int side) {
    BitSet moved = new BitSet();
    for (int vector : set.stream().toArray()) {
      int image = 0;
      for (int channel = 0; channel < channels; channel++) {
        image |= ((vector >> channel & 1) ^ side) << Permutations.image(permutation, channel);
      }
      moved.set(image);
    }
    return moved;
  }

  private static long[] words(OutputSets sets, BitSet set) {
    return Arrays.copyOf(set.toLongArray(), sets.words);
  }

  private static Sketches bothSides(OutputSets sets, BitSet set) {
    Sketches sides = new Sketches(sets, 2);
    sides.put(0, words(sets, set), 0);
    sides.negate(0, 1);
    return sides;
  }

  /** The largest index has several trees, and the smallest only a list. */
  @ParameterizedTest
  @CsvSource({"5,40", "8,20000", "9,3000", "10,700", "11,700", "12,700"})
  void aPlantedMemberIsOfferedAndMatched(int channels, int members) {
    OutputSets sets = new OutputSets(channels);
    Sketches table = new Sketches(sets, members);
    GrowingIndex index = new GrowingIndex(channels, table::features);
    for (int member = 0; member < members; member++) {
      table.put(member, words(sets, randomSet(channels, 6 * channels)), member);
      index.add(member);
    }
    IndexQuery query = new IndexQuery(channels);
    Matcher matcher = new Matcher(sets);
    int stride = Sketches.featureWords(channels);
    for (int round = 0; round < 100; round++) {
      int planted = random.nextInt(members);
      int side = round % 2;
      BitSet killer = BitSet.valueOf(table.set(planted));
      BitSet victim = moved(killer, channels, randomPermutation(channels), side);
      victim.or(randomSet(channels, channels));
      Sketches sides = bothSides(sets, victim);
      long[] features = new long[2 * stride];
      sides.features(0, features, 0);
      sides.negateFeatures(features, 0, stride);
      assertTrue(query.ask(index, features, new Awaiting(planted, side)));

      long witness = matcher.witness(table, planted, sides, side, 0);
      assertNotEquals(Matcher.NONE, witness);
      BitSet image = moved(killer, channels, witness, side);
      image.andNot(victim);
      assertEquals(new BitSet(), image);
    }
  }

  private record Awaiting(int planted, int plantedSide) implements IndexQuery.Listener {
    @Override
    public long prefetch(int member) {
      return 0;
    }

    @Override
    public boolean offer(int member, int side) {
      return member == planted && side == plantedSide;
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 6, 9, 10, 11, 12})
  void theHashSeesAVectorButNoPermutationOrNegation(int channels) {
    OutputSets sets = new OutputSets(channels);
    for (int round = 0; round < 50; round++) {
      BitSet set = randomSet(channels, 1 << (channels / 2 + 1));
      long hash = bothSides(sets, set).hash(0, 1);
      BitSet image = moved(set, channels, randomPermutation(channels), round % 2);
      assertEquals(hash, bothSides(sets, image).hash(0, 1));
      image.flip(random.nextInt(1 << channels));
      assertNotEquals(hash, bothSides(sets, image).hash(0, 1));
    }
  }
}
