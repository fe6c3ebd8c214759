package org.sortproof.kernel.common;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PermutationTest {
  @Test
  void aBijectionHasEachChannelOnceAndNothingElse() {
    assertTrue(Permutation.isBijection(new int[] {2, 0, 1}, 3));
    assertFalse(Permutation.isBijection(new int[] {2, 0, 2}, 3));
    assertFalse(Permutation.isBijection(new int[] {2, 0}, 3));
    assertFalse(Permutation.isBijection(new int[] {2, 0, 3}, 3));
    assertFalse(Permutation.isBijection(new int[] {2, 0, -1}, 3));
    assertFalse(Permutation.isBijection(new int[] {2, 0, 1, 3}, 3));
  }

  @Test
  void aValueMovesToItsChannelsImage() {
    assertEquals(0b101, Permutation.move(0b011, new int[] {2, 0, 1}));
  }

  @Test
  void theTableAgreesWithThePlainFormOnEveryVector() {
    Random random = new Random(1);
    for (int channels = 0; channels <= 16; channels++) {
      int[] images = IntArrays.shuffle(IntStream.range(0, channels).toArray(), random);
      MoveTable table = new MoveTable(images);
      for (int vector = 0; vector < 1 << channels; vector++) {
        assertEquals(Permutation.move(vector, images), table.move(vector));
      }
    }
  }
}
