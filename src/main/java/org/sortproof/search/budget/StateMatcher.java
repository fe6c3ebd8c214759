package org.sortproof.search.budget;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * The subsumption test: searches for a permutation that moves each vector of a killer to one of the
 * victim's whose budget is no larger. It places the killer's channels one by one, and tests a
 * vector as soon as all its marks are placed. One thread's own.
 */
final class StateMatcher {
  private static final byte ABSENT = Byte.MAX_VALUE;

  private final int channels;

  /** The victim's budgets, by key. */
  private final byte[] budgets;

  /** For each channel of the killer, the victim's channels that it may go to. */
  private final int[] targets;

  /** The killer's channels in the order of placing. */
  private final int[] order;

  /** The killer's entries, by the turn at which they are tested, and where each turn's begin. */
  private int[] due = {};

  private final int[] starts;
  private final int[] images;

  /** For each channel of the victim, the killer's that has it in a trial matching. */
  private final int[] holders;

  private int untried;

  StateMatcher(int channels) {
    this.channels = channels;
    budgets = new byte[StateEntry.KEYS];
    Arrays.fill(budgets, ABSENT);
    targets = new int[channels];
    order = new int[channels];
    starts = new int[channels + 1];
    images = new int[channels];
    holders = new int[channels];
  }

  /** Whether the killer subsumes the victim. If so, {@link #witness} says how. */
  boolean subsumes(CountedState killer, CountedState victim) {
    if (!killer.fitChannels(victim, targets) || !hasMatching()) {
      return false;
    }
    schedule(killer.entries);
    for (int entry : victim.entries) {
      budgets[StateEntry.key(entry)] = (byte) StateEntry.budget(entry);
    }
    boolean placed = place(0, 0);
    for (int entry : victim.entries) {
      budgets[StateEntry.key(entry)] = ABSENT;
    }
    return placed;
  }

  /** The last witness found, with four bits for each channel's image. */
  long witness() {
    long witness = 0;
    for (int channel = 0; channel < channels; channel++) {
      witness |= (long) images[channel] << (4 * channel);
    }
    return witness;
  }

  /** Whether all channels can have different targets. Backtracking would be slow to say no. */
  private boolean hasMatching() {
    Arrays.fill(holders, -1);
    for (int channel = 0; channel < channels; channel++) {
      untried = -1;
      if (!claim(channel)) {
        return false;
      }
    }
    return true;
  }

  /** Finds the channel a target, whose holder may have to find another. */
  private boolean claim(int channel) {
    while ((targets[channel] & untried) != 0) {
      int target = Integer.numberOfTrailingZeros(targets[channel] & untried);
      untried ^= 1 << target;
      if (holders[target] < 0 || claim(holders[target])) {
        holders[target] = channel;
        return true;
      }
    }
    return false;
  }

  /** Puts the channels with the fewest targets first, and sorts the entries by their last turn. */
  private void schedule(int[] entries) {
    Arrays.setAll(order, channel -> Integer.bitCount(targets[channel]) << 4 | (15 - channel));
    Arrays.sort(order);
    int[] turns = new int[channels];
    for (int turn = 0; turn < channels; turn++) {
      order[turn] = 15 - (order[turn] & 15);
      turns[order[turn]] = turn;
    }
    byte[] lastTurns = new byte[entries.length];
    Arrays.fill(starts, 0);
    for (int at = 0; at < entries.length; at++) {
      int last = 0;
      for (int left = StateEntry.marks(entries[at]); left != 0; left &= left - 1) {
        last = Math.max(last, turns[Integer.numberOfTrailingZeros(left)]);
      }
      lastTurns[at] = (byte) last;
      starts[last]++;
    }
    for (int turn = 0; turn < channels; turn++) {
      starts[turn + 1] += starts[turn];
    }
    due = IntArrays.grow(due, entries.length, 0);
    for (int at = 0; at < entries.length; at++) {
      due[--starts[lastTurns[at]]] = entries[at];
    }
  }

  private boolean place(int turn, int taken) {
    if (turn == channels) {
      return true;
    }
    int channel = order[turn];
    for (int left = targets[channel] & ~taken; left != 0; ) {
      // A witness that leaves most channels alone makes a log that compresses well.
      int target = (left >> channel & 1) != 0 ? channel : 31 - Integer.numberOfLeadingZeros(left);
      left ^= 1 << target;
      images[channel] = target;
      if (fits(starts[turn], starts[turn + 1]) && place(turn + 1, taken | 1 << target)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the victim has these due entries, moved, with no larger budgets. */
  private boolean fits(int from, int to) {
    for (int at = from; at < to; at++) {
      int entry = due[at];
      int moved = 0;
      for (int left = StateEntry.marks(entry); left != 0; left &= left - 1) {
        moved |= 1 << images[Integer.numberOfTrailingZeros(left)];
      }
      if (budgets[StateEntry.key(StateEntry.side(entry), moved)] > StateEntry.budget(entry)) {
        return false;
      }
    }
    return true;
  }
}
