package org.sortproof.search.huffman;

import java.util.Arrays;

/**
 * Bounds a goal from above, by a short beam search for a network. Once the sets of the beam are
 * small, they are goals of their own, which the memo mostly knows. One thread's own.
 */
final class Estimator {
  private static final int NARROW = 3;
  static final int WIDE = 24;

  /** Sets of this many vectors recur often enough for the memo to know them. */
  private static final int SMALL = 28;

  /** A small goal is searched until this percentage of its vectors is left. */
  private static final int SHRINK = 70;

  private final Memo memo;

  private final Beam[] beams;

  Estimator(int channels, Memo memo) {
    beams = new Beam[channels + 1];
    Arrays.setAll(beams, width -> new Beam(Cube.of(width)));
    this.memo = memo;
  }

  /** The size of some network that sorts the goal. */
  int upper(Goal goal) {
    if (goal.isSorted()) {
      return 0;
    }
    if (goal.settled != null) {
      return upper(goal.settled.rest());
    }
    long entry = memo.get(goal);
    if (Memo.effort(entry) > 0) {
      return Memo.upper(entry);
    }
    return memo.noteUpper(goal, search(goal, NARROW), 1);
  }

  /** The same from a wider beam, for a goal with no settled channel. */
  int closerUpper(Goal goal, int width) {
    return memo.noteUpper(goal, search(goal, width), 2);
  }

  private int search(Goal goal, int width) {
    int small = Math.max(goal.cube.channels + 1, Math.min(SMALL, goal.size * SHRINK / 100));
    Beam beam = beams[goal.cube.channels];
    beam.start(goal, width);
    int size = 0;
    do {
      beam.advance();
      size++;
    } while (beam.sizeOfBest() > small);
    int rest = Memo.UNKNOWN;
    for (Goal reached : beam.goals()) {
      if (reached.size < goal.size && rest > 0) {
        rest = Math.min(rest, upper(reached));
      }
    }
    return size + rest;
  }
}
