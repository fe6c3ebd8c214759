package org.sortproof.check.log;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.sortproof.io.Workers;
import org.sortproof.network.Network;

/** Who killed whom in one level, and at which line. A kernel keeps its own record. */
public final class LevelKills {
  private static final int NOBODY = -2;

  public final NumberedLevel level;

  private final int[] killers;
  private final long[] witnesses;
  private int victims;
  private long repeats;

  // The kills used are counted off, and runs of them on consecutive lines share one place.
  private final int[] ordinals;
  private final IntArrayList runOrdinals = new IntArrayList();
  private final LongArrayList runPlaces = new LongArrayList();
  private long lastPlace = -2;

  LevelKills(NumberedLevel level, boolean keepsWitnesses) {
    this.level = level;
    killers = new int[level.count()];
    ordinals = new int[killers.length];
    witnesses = new long[keepsWitnesses ? killers.length : 0];
    Arrays.fill(killers, NOBODY);
  }

  /** Takes in a kill, and tells whether it is used, as only the first of a victim is. */
  public boolean add(int victim, int killer, long place, long witness) {
    if (isKilled(victim)) {
      repeats++;
      return false;
    }
    if (place != lastPlace + 1) {
      runOrdinals.add(victims);
      runPlaces.add(place);
    }
    lastPlace = place;
    killers[victim] = killer;
    ordinals[victim] = victims++;
    if (witnesses.length > 0) {
      witnesses[victim] = witness;
    }
    return true;
  }

  /** Takes a kill back. */
  public void undo(int victim) {
    killers[victim] = NOBODY;
  }

  public boolean isKilled(int candidate) {
    return killers[candidate] != NOBODY;
  }

  /** A candidate, or {@link Lookup#PARENT}. It is negative too for one that is not killed. */
  public int killer(int victim) {
    return killers[victim];
  }

  /** As {@link LineTests#pack} gives it. */
  public long witness(int victim) {
    return witnesses[victim];
  }

  /** The place of the line that killed this victim. */
  public long place(int victim) {
    int found =
        Arrays.binarySearch(runOrdinals.elements(), 0, runOrdinals.size(), ordinals[victim]);
    int run = found >= 0 ? found : -found - 2;
    return runPlaces.getLong(run) + ordinals[victim] - runOrdinals.getInt(run);
  }

  /** How many candidates the lines have killed. */
  public int victims() {
    return victims;
  }

  /** How many lines named a victim that was dead already. */
  long repeats() {
    return repeats;
  }

  /** The first member of R_(k-1) of which no line names an extension. */
  Optional<Network> neverExtended() {
    int comparators = level.comparators();
    BitSet extended = new BitSet(level.parents());
    IntStream.range(0, killers.length)
        .filter(this::isKilled)
        .forEach(victim -> extended.set(victim / comparators));
    if (extended.cardinality() < level.parents()) {
      Arrays.stream(killers).filter(k -> k >= 0).forEach(k -> extended.set(k / comparators));
    }
    return Optional.of(extended.nextClearBit(0))
        .filter(parent -> parent < level.parents())
        .map(parent -> Network.ofNumbers(level.channels(), level.parent().apply(parent)));
  }

  /** The cycles of kills. Each starts at the victim whose place is first in the given order. */
  public List<List<Integer>> cycles(Comparator<Long> order) {
    Comparator<Integer> byPlace = Comparator.comparing(this::place, order);
    List<List<Integer>> cycles = new ArrayList<>();
    int[] reachedBy = new int[killers.length];
    for (int walk = 1; walk <= killers.length; walk++) {
      int at = walk - 1;
      for (; at >= 0 && reachedBy[at] == 0; at = killers[at]) {
        reachedBy[at] = walk;
      }
      if (at >= 0 && reachedBy[at] == walk) {
        cycles.add(cycleFrom(Collections.min(cycleFrom(at), byPlace)));
      }
    }
    cycles.sort(Comparator.comparing(cycle -> cycle.get(0), byPlace));
    return cycles;
  }

  private List<Integer> cycleFrom(int member) {
    List<Integer> cycle = new ArrayList<>(List.of(member));
    for (int at = killers[member]; at != member; at = killers[at]) {
      cycle.add(at);
    }
    return cycle;
  }

  /**
   * The most kills on a path from a victim to a network left standing. There must be no cycle, and
   * the places are lost, since this takes their room.
   */
  int longestChain(Workers workers) {
    int[] lengths = ordinals;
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
}
