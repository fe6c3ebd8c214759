package org.sortproof.search.subsumption;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A block that selects too many only costs time, so it is held to a loop over its members. */
class BitmapBlockTest {
  private static final int LOW = 120;

  @ParameterizedTest
  @CsvSource({"1,1", "65,3", "512,8", "300,10", "512,17", "513,9", "2048,13"})
  void itSelectsAsALoopDoes(int size, int stride) {
    Random random = new Random(size);
    int[] members = IntStream.range(0, size).toArray();
    FeatureRows rows =
        FeatureRows.of(
            members,
            stride,
            (member, into, at) -> {
              for (int feature = 0; feature < 8 * stride; feature++) {
                into[at + feature / 8] |= PackedCounts.put(LOW + random.nextInt(8), feature % 8);
              }
            });
    BitmapBlock block = new BitmapBlock(rows);
    long[] limits = new long[1 + 2 * stride];
    int rank = size - size / 4;
    block.quantiles(size / 2, limits, 1);
    block.quantiles(rank, limits, 1 + stride);
    int[] highs =
        IntStream.range(0, 8 * stride)
            .map(
                f ->
                    IntStream.of(members).map(row -> rows.get(row, f)).sorted().toArray()[rank - 1])
            .toArray();
    assertArrayEquals(
        highs,
        IntStream.range(0, 8 * stride).map(f -> PackedCounts.get(limits, 1 + stride, f)).toArray());
    BitmapBlock.Selection selected = new BitmapBlock.Selection();
    LargeSelection selection = new LargeSelection(2048, stride);
    for (int round = 0; round < 100; round++) {
      int[] query = IntStream.range(0, 8 * stride).map(f -> PackedCounts.LIMIT).toArray();
      random.ints(round % 12, 0, query.length).forEach(f -> query[f] = LOW - 1 + random.nextInt(8));
      long[] packed = new long[1 + stride];
      IntStream.range(0, query.length)
          .forEach(f -> packed[1 + f / 8] |= PackedCounts.put(query[f], f % 8));
      boolean admitted = PackedCounts.allAtMost(block.minima, 0, packed, 1, stride);
      int[] likely = fitting(rows, query, f -> query[f] < highs[f]);
      if (size <= BitmapBlock.SMALL) {
        assertArrayEquals(
            fitting(rows, query, f -> true), places(block.select(packed, 1, selected), selected));
      }
      if (size <= BitmapBlock.SMALL && admitted) {
        assertArrayEquals(
            likely, places(block.selectBelow(limits, 1 + stride, packed, 1, selected), selected));
      }
      if (admitted) {
        selection.begin(block);
        assertEquals(
            fitting(rows, query, f -> query[f] < PackedCounts.get(limits, 1, f)).length,
            selection.round(block, limits, 1, packed, 1));
        int[] kept = new int[1 + selection.round(block, limits, 1 + stride, packed, 1)];
        selection.list(block, kept, 1);
        assertArrayEquals(likely, Arrays.copyOfRange(kept, 1, kept.length));
      }
    }
  }

  private static int[] fitting(FeatureRows rows, int[] query, IntPredicate tested) {
    return IntStream.of(rows.members())
        .filter(
            row ->
                IntStream.range(0, query.length)
                    .filter(tested)
                    .allMatch(f -> rows.get(row, f) <= query[f]))
        .toArray();
  }

  private static int[] places(boolean any, BitmapBlock.Selection selected) {
    return Arrays.copyOf(selected.places, any ? selected.size : 0);
  }
}
