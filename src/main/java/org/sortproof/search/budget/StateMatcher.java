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

  /** The last victim's entries, and its budgets by key. */
  private int[] loaded = {};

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
    load(victim.entries);
    schedule(killer.entries);
    return place(0, 0);
  }

  /** One victim meets many killers in a row, so its budgets stay until another comes. */
  private void load(int[] victim) {
    if (victim != loaded) {
      for (int entry : loaded) {
        budgets[StateEntry.key(entry)] = ABSENT;
      }
      for (int entry : victim) {
        budgets[StateEntry.key(entry)] = (byte) StateEntry.budget(entry);
      }
      loaded = victim;
    }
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
    for (int channel = 0; channel < channels; channel++) {
      order[channel] = Integer.bitCount(targets[channel]) << 4 | (15 - channel);
    }
    Arrays.sort(order);
    // For each four channels and each set of them, a bit for each of their turns.
    int[] turns = new int[4 * 16];
    for (int turn = 0; turn < channels; turn++) {
      int channel = 15 - (order[turn] & 15);
      order[turn] = channel;
      int bit = 1 << (channel & 3);
      for (int set = bit; set < 16; set = (set + 1) | bit) {
        turns[16 * (channel >> 2) + set] |= 1 << turn;
      }
    }
    byte[] lastTurns = new byte[entries.length];
    Arrays.fill(starts, 0);
    for (int at = 0; at < entries.length; at++) {
      int marks = StateEntry.marks(entries[at]);
      int all =
          turns[marks & 15]
              | turns[16 + (marks >> 4 & 15)]
              | turns[32 + (marks >> 8 & 15)]
              | turns[48 + (marks >> 12)];
      int last = 31 - Integer.numberOfLeadingZeros(all);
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
      if (allDueFit(turn) && place(turn + 1, taken | 1 << target)) {
        return true;
      }
    }
    return false;
  }

  private boolean allDueFit(int turn) {
    for (int at = starts[turn]; at < starts[turn + 1]; at++) {
      if (!fits(due[at])) {
        return false;
      }
    }
    return true;
  }

  /** Whether the victim has this entry, moved, with no larger a budget. */
  private boolean fits(int entry) {
    int moved = 0;
    for (int left = StateEntry.marks(entry); left != 0; left &= left - 1) {
      moved |= 1 << images[Integer.numberOfTrailingZeros(left)];
    }
    return budgets[StateEntry.key(StateEntry.side(entry), moved)] <= StateEntry.budget(entry);
  }
}
