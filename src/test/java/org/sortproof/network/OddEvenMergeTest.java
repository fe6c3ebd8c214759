package org.sortproof.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OddEvenMergeTest {
  private static Network mergeSort(int channels) {
    return channels == 1
        ? new Network(1, List.of())
        : OddEvenMerge.of(mergeSort(channels / 2), mergeSort(channels - channels / 2));
  }

  @Test
  void anyTwoWidthsAreMerged() {
    for (int low = 1; low <= 9; low++) {
      for (int high = 1; high <= 9; high++) {
        Network merged = OddEvenMerge.of(mergeSort(low), mergeSort(high));
        assertTrue(SortingCheck.of(merged).sorts(), low + " and " + high);
        assertTrue(merged.comparators().stream().allMatch(Comparator::isStandard));
      }
    }
  }

  @Test
  void powersOfTwoTakeBatchersSizes() {
    assertEquals(
        List.of(1, 5, 19, 63, 191),
        IntStream.of(2, 4, 8, 16, 32).mapToObj(n -> mergeSort(n).size()).toList());
  }
}
