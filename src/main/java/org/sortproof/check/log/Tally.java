package org.sortproof.check.log;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.sortproof.io.Workers;
import org.sortproof.kernel.log.Level;
import org.sortproof.log.LevelCounts;
import org.sortproof.network.Comparator;
import org.sortproof.network.Network;

/**
 * The auditor's own books on one level: who killed whom, and where. The verdict needs none of it.
 */
final class Tally {
  private static final int NOBODY = -2;

  private final Level level;
  private final int comparators;
  private final int[] killers;
  private final boolean[] extended;
  private int victims;
  private long repeats;

  // The kills used are counted off, and runs of them on consecutive lines share one place.
  private final int[] ordinals;
  private final IntArrayList runOrdinals = new IntArrayList();
  private final LongArrayList runPlaces = new LongArrayList();
  private long lastPlace = -1;

  Tally(Level level) {
    this.level = level;
    comparators = Comparator.all(level.channels()).size();
    killers = new int[level.parents() * comparators];
    ordinals = new int[killers.length];
    extended = new boolean[level.parents()];
    Arrays.fill(killers, NOBODY);
  }

  void add(int victim, int killer, long place) {
    extended[victim / comparators] = true;
    if (killers[victim] != NOBODY) {
      repeats++;
      return;
    }
    if (place != lastPlace + 1) {
      runOrdinals.add(victims);
      runPlaces.add(place);
    }
    lastPlace = place;
    killers[victim] = killer;
    ordinals[victim] = victims++;
  }

  /** How many candidates the lines have killed. */
  int victims() {
    return victims;
  }

  /** How many lines named a victim that was dead already. */
  long repeats() {
    return repeats;
  }

  LevelCounts count(Workers workers) {
    AtomicLong redundant = new AtomicLong();
    AtomicLong survivors = new AtomicLong();
    workers.forRanges(
        killers.length,
        1 << 16,
        (from, to) -> {
          int dropped = 0;
          int standing = 0;
          for (int candidate = from; candidate < to; candidate++) {
            // A comparator that moves anything merges two outputs, so then no parent can kill.
            if (killers[candidate] == Level.PARENT || level.isRedundant(candidate)) {
              dropped++;
            } else if (killers[candidate] == NOBODY) {
              standing++;
            }
          }
          redundant.addAndGet(dropped);
          survivors.addAndGet(standing);
        });
    return new LevelCounts(level.size(), killers.length, redundant.get(), survivors.get());
  }

  /** The first member of R_(k-1) of which no line names an extension. */
  Optional<Network> neverExtended() {
    if (IntStream.range(0, extended.length).anyMatch(parent -> !extended[parent])) {
      Arrays.stream(killers)
          .filter(killer -> killer >= 0)
          .forEach(killer -> extended[killer / comparators] = true);
    }
    return IntStream.range(0, extended.length)
        .filter(parent -> !extended[parent])
        .mapToObj(parent -> Network.ofNumbers(level.channels(), level.parent(parent)))
        .findFirst();
  }

  /** The most kills on a path from a victim to a network left standing. There must be no cycle. */
  int longestChain(Workers workers) {
    int[] lengths = ordinals; // No cycle is left to explain, so their room is free.
    Arrays.fill(lengths, 0);
    AtomicInteger longest = new AtomicInteger();
    workers.forRanges(
        killers.length,
        1 << 16,
        (from, to) -> longest.accumulateAndGet(longestChain(from, to, lengths), Math::max));
    return longest.get();
  }

  /** Threads may race on the lengths, since each is 0 until it is final. */
  private int longestChain(int from, int to, int[] lengths) {
    int longest = 0;
    for (int start = from; start < to; start++) {
      int length = 0;
      int at = start;
      for (; at >= 0 && killers[at] != NOBODY && lengths[at] == 0; at = killers[at]) {
        length++;
      }
      int end = at;
      length += end >= 0 ? lengths[end] : 0;
      longest = Math.max(longest, length);
      for (at = start; at != end; at = killers[at]) {
        lengths[at] = length--;
      }
    }
    return longest;
  }

  /** The candidates of the cycle with the earliest line, from that line's victim on. */
  IntList firstCycle() {
    int[] reachedBy = new int[killers.length];
    int first = -1;
    for (int start = 0; start < killers.length; start++) {
      int at = start;
      for (; at >= 0 && reachedBy[at] == 0; at = killers[at]) {
        reachedBy[at] = start + 1;
      }
      if (at >= 0 && reachedBy[at] == start + 1) {
        for (int member : cycleThrough(at)) {
          first = first < 0 || ordinals[member] < ordinals[first] ? member : first;
        }
      }
    }
    return cycleThrough(first);
  }

  private IntList cycleThrough(int member) {
    IntList cycle = IntArrayList.of(member);
    for (int at = killers[member]; at != member; at = killers[at]) {
      cycle.add(at);
    }
    return cycle;
  }

  /** The place of the line that killed this victim. */
  long place(int victim) {
    int found =
        Arrays.binarySearch(runOrdinals.elements(), 0, runOrdinals.size(), ordinals[victim]);
    int run = found >= 0 ? found : -found - 2;
    return runPlaces.getLong(run) + ordinals[victim] - runOrdinals.getInt(run);
  }

  Network network(int candidate) {
    Comparator last = Comparator.all(level.channels()).get(candidate % comparators);
    return Network.ofNumbers(level.channels(), level.parent(candidate / comparators))
        .then(List.of(last));
  }
}
