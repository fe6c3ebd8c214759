package org.sortproof.search.huffman;

import static java.util.Comparator.comparingInt;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A fault in these classes only costs time, so each is held to loops over single vectors. */
class NaiveVersionsTest {
  private final Random random = new Random(3);

  private BitSet randomSet(int channels) {
    double share = 0.1 + 0.9 * random.nextDouble();
    return set(IntStream.range(0, 1 << channels).filter(v -> random.nextDouble() < share));
  }

  private static BitSet set(IntStream vectors) {
    return vectors.collect(BitSet::new, BitSet::set, BitSet::or);
  }

  private static long[] words(Cube cube, BitSet set) {
    return Arrays.copyOf(set.toLongArray(), cube.words);
  }

  private static BitSet after(Cube cube, BitSet set, int comparator) {
    int low = 1 << cube.sets.min[comparator];
    int both = low | 1 << cube.sets.max[comparator];
    return set(set.stream().map(v -> (v & both) == low ? v ^ both : v));
  }

  private static int[] byWeight(BitSet set) {
    int[] counts = new int[HuffmanSearch.MAX_CHANNELS + 1];
    set.stream().forEach(v -> counts[Integer.bitCount(v)]++);
    return counts;
  }

  private static int score(BitSet set) {
    return IntStream.of(byWeight(set))
        .map(count -> (int) (StrictMath.log(10 * Math.max(1, count) - 9) * (1 << 20)))
        .sum();
  }

  private static List<Long> sortedOnes(BitSet set) {
    return IntStream.range(0, 12)
        .mapToObj(channel -> set.stream().filter(v -> (v >> channel & 1) == 1).count())
        .sorted()
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 6, 7, 8, 9, 10, 12})
  void theBeamKeepsTheFirstSetOfEachKindWithTheBestScores(int channels) {
    Cube cube = Cube.of(channels);
    Beam beam = new Beam(cube);
    int compared = 0;
    for (int width : new int[] {1, Beam.BY_SCORE, 7}) {
      List<BitSet> sets = List.of(randomSet(channels));
      beam.start(new Goal(cube, words(cube, sets.get(0))), width);
      for (int size = 0; size < 4; size++, compared++) {
        Map<List<Object>, BitSet> best = new LinkedHashMap<>();
        for (BitSet parent : sets) {
          IntStream.of(cube.comparators)
              .mapToObj(comparator -> after(cube, parent, comparator))
              .filter(child -> child.cardinality() < parent.cardinality())
              .forEach(
                  child ->
                      best.putIfAbsent(
                          List.of(score(child), width > Beam.BY_SCORE ? sortedOnes(child) : ""),
                          child));
        }
        if (best.isEmpty()) {
          break;
        }
        sets =
            best.values().stream()
                .sorted(comparingInt(NaiveVersionsTest::score))
                .limit(width)
                .toList();
        beam.advance();
        assertEquals(sets, Stream.of(beam.goals()).map(goal -> BitSet.valueOf(goal.set)).toList());
        assertEquals(sets.get(0).cardinality(), beam.sizeOfBest());
      }
    }
    assertTrue(compared >= 3);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 5, 6, 7, 8, 9, 11, 12, 13})
  void mergesAreTheVectorsThatEachWeightLoses(int channels) {
    Cube cube = Cube.of(channels);
    Merges merges = new Merges(cube);
    BitSet set = randomSet(channels);
    long[] merged = merges.of(Arrays.copyOf(set.toLongArray(), merges.setWords), 0);
    for (int move = 0; move < cube.comparators.length; move++) {
      int[] counts = byWeight(after(cube, set, cube.comparators[move]));
      BitSet.valueOf(Arrays.copyOfRange(merged, move * merges.words, (move + 1) * merges.words))
          .stream()
          .forEach(pair -> counts[Integer.bitCount(pair) + 1]++);
      assertArrayEquals(byWeight(set), counts);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 5, 6, 7, 9, 12, 13})
  void theCubePrunesAndFindsSettledChannels(int channels) {
    Cube cube = Cube.of(channels);
    for (int turn = 0; turn < 2 * channels; turn++) {
      int channel = turn / 2;
      int bit = turn % 2;
      int blank = bit == 1 ? 0 : (1 << channels) - 1;
      BitSet set = randomSet(channels);
      BitSet kept = set(set.stream().filter(v -> (v >> channel & 1) == bit));
      long[] pruned = cube.pruned(words(cube, set), channel, bit);
      assertEquals(
          set(kept.stream().map(v -> v % (1 << channel) | v >> (channel + 1) << channel)),
          BitSet.valueOf(pruned));
      long[] back = new long[cube.words];
      cube.addUnpruned(back, pruned, channel, bit);
      assertEquals(kept, BitSet.valueOf(back));
      assertEquals(
          IntStream.range(0, channels).map(i -> set.get(blank ^ 1 << i) ? 1 << i : 0).sum(),
          cube.loneChannels(words(cube, set), bit));
      assertTrue(cube.isSettled(back, channel, bit));
      assertEquals(
          set.stream().allMatch(v -> v == blank || kept.get(v)),
          cube.isSettled(words(cube, set), channel, bit));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 5, 6, 7, 9, 12, 13})
  void theCubeMovesSetsAndListsSuccessors(int channels) {
    Cube cube = Cube.of(channels);
    for (int round = 0; round < 10; round++) {
      BitSet set = set(random.ints(2 + round, 0, 1 << channels));
      int[] images = IntArrays.shuffle(IntStream.range(0, channels).toArray(), random);
      long permutation =
          IntStream.range(0, channels).mapToLong(i -> (long) images[i] << (4 * i)).sum();
      int side = round % 2;
      assertEquals(
          set(
              set.stream()
                  .map(
                      v ->
                          IntStream.range(0, channels)
                              .map(i -> ((v >> i & 1) ^ side) << images[i])
                              .sum())),
          BitSet.valueOf(cube.image(words(cube, set), permutation, side == 1)));
      IntPredicate bothOrders =
          c ->
              set.stream()
                      .map(v -> (v >> cube.sets.min[c] & 1) - (v >> cube.sets.max[c] & 1))
                      .filter(order -> order != 0)
                      .distinct()
                      .count()
                  == 2;
      assertArrayEquals(
          IntStream.of(cube.comparators).filter(bothOrders).toArray(),
          cube.successors(words(cube, set)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 7, 9, 11})
  void aRecentWitnessIsTheLatestThatFits(int channels) {
    Cube cube = Cube.of(channels);
    RecentWitnesses recent = new RecentWitnesses();
    List<Witness> latestFirst = new ArrayList<>();
    for (int step = 0; step < 3 * RecentWitnesses.KEPT; step++) {
      BitSet image = set(random.ints(8, 0, 1 << channels));
      latestFirst.add(0, new Witness(step, 2, false, 0, words(cube, image)));
      recent.add(latestFirst.get(0));
      long[] goal = words(cube, randomSet(channels));
      assertEquals(
          latestFirst.stream()
              .limit(RecentWitnesses.KEPT)
              .filter(witness -> Cube.sizeOutside(witness.image(), goal) == 0)
              .findFirst(),
          Optional.ofNullable(recent.within(goal)));
    }
  }

  @Test
  void theMemoKeepsTheBestOfWhatItIsToldAsItGrows() {
    Cube cube = Cube.of(7);
    List<Goal> goals =
        Stream.generate(() -> new Goal(cube, words(cube, randomSet(7)))).limit(20).toList();
    int[][] known =
        Stream.generate(() -> new int[] {0, Memo.UNKNOWN, 0, 0}).limit(20).toArray(int[][]::new);
    Memo memo = new Memo();
    for (int steps = 0; steps < 1 << 17; steps += 1 << 8) {
      memo.makeRoomFor(steps);
      int i = random.nextInt(goals.size());
      int size = random.nextInt(Memo.UNKNOWN);
      int[] own = known[i];
      if (random.nextBoolean()) {
        int effort = random.nextInt(3);
        own[0] = Math.max(own[0], effort);
        own[1] = Math.min(own[1], size);
        assertEquals(own[1], memo.noteUpper(goals.get(i), size, effort));
      } else {
        int row = random.nextInt(Memo.ROWS);
        own[3] = size >= own[2] ? row : own[3];
        own[2] = Math.max(own[2], size);
        memo.noteLower(goals.get(i), size, row);
      }
      long entry = memo.get(goals.get(i));
      assertArrayEquals(
          own,
          new int[] {Memo.effort(entry), Memo.upper(entry), Memo.lower(entry), Memo.row(entry)});
    }
  }
}
