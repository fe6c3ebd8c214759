package org.sortproof.inspect.diagnose;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.sortproof.inspect.levels.Cause;

/** Counts every fault, and keeps only the first ones, whatever order they are found in. */
final class FaultList {
  /** The place of a gap: after every line of its level. */
  static final long NO_LINE = Long.MAX_VALUE;

  private record Rank(int level, long place, long found) {}

  private static final Comparator<Rank> ORDER =
      Comparator.comparingInt(Rank::level)
          .thenComparingLong(Rank::place)
          .thenComparingLong(Rank::found);

  private final int limit;
  private final TreeMap<Rank, LogFault> first = new TreeMap<>(ORDER);
  private final TreeMap<Integer, Map<Cause, Long>> counts = new TreeMap<>();
  private long found;

  FaultList(int limit) {
    this.limit = limit;
  }

  /** The fault is put into words only if it is among the first so far. */
  void add(Cause cause, int level, long place, Supplier<LogFault> fault) {
    counts.computeIfAbsent(level, k -> new EnumMap<>(Cause.class)).merge(cause, 1L, Long::sum);
    Rank rank = new Rank(level, place, found++);
    if (first.size() < limit) {
      first.put(rank, fault.get());
    } else if (limit > 0 && ORDER.compare(rank, first.lastKey()) < 0) {
      first.pollLastEntry();
      first.put(rank, fault.get());
    }
  }

  List<LogFault> first() {
    return List.copyOf(first.values());
  }

  Map<Cause, Long> counts(int level) {
    return counts.getOrDefault(level, Map.of());
  }

  long falseLines() {
    return found - counts.values().stream().mapToLong(of -> of.getOrDefault(Cause.GAP, 0L)).sum();
  }
}
