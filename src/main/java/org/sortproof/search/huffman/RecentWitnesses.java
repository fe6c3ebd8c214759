package org.sortproof.search.huffman;

import org.jspecify.annotations.Nullable;

/**
 * The last witnesses of one width and bound, to be tried as they lie: goals that are near each
 * other in the search often share one. One thread's own.
 */
final class RecentWitnesses {
  /** Each doubling spares the index a tenth of its questions, and makes a miss twice as long. */
  static final int KEPT = 256;

  /** An image is folded into this many words, which lie side by side and rule out most. */
  private static final int KEY = 4;

  private final Witness[] ring = new Witness[KEPT];
  private final long[] keys = new long[KEPT * KEY];
  private int count;

  /** The latest witness whose image lies in the set. */
  @Nullable Witness within(long[] set) {
    long outside0 = ~fold(set, 0);
    long outside1 = ~fold(set, 1);
    long outside2 = ~fold(set, 2);
    long outside3 = ~fold(set, 3);
    for (int age = 1, ages = Math.min(count, KEPT); age <= ages; age++) {
      int place = (count - age) & (KEPT - 1);
      int at = place * KEY;
      long strays =
          (keys[at] & outside0)
              | (keys[at + 1] & outside1)
              | (keys[at + 2] & outside2)
              | (keys[at + 3] & outside3);
      if (strays == 0 && Cube.sizeOutside(ring[place].image(), set) == 0) {
        return ring[place];
      }
    }
    return null;
  }

  void add(Witness witness) {
    int place = count & (KEPT - 1);
    ring[place] = witness;
    for (int word = 0; word < KEY; word++) {
      keys[place * KEY + word] = fold(witness.image(), word);
    }
    // Once the ring is full, only the place counts.
    count = count + 1 < 2 * KEPT ? count + 1 : KEPT;
  }

  /** Every fourth word from the first, each turned a little further. A subset's is a subset. */
  private static long fold(long[] set, int first) {
    long folded = 0;
    for (int word = first; word < set.length; word += KEY) {
      folded |= Long.rotateLeft(set[word], 5 * (word - first));
    }
    return folded;
  }
}
