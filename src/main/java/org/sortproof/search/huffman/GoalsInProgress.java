package org.sortproof.search.huffman;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.Consumer;

/**
 * Keeps the threads of a search apart. Each descends from the root on its own and marks the goals
 * that it is working on, which the others then put off. None ever waits for another.
 */
final class GoalsInProgress {
  private static final int SLOTS = 1 << 14;
  private static final long NANOS_BETWEEN_REPORTS = 100_000_000L;

  private final boolean alone;
  private final Consumer<RootPath> reporter;
  private final AtomicLongArray taken = new AtomicLongArray(SLOTS);

  /** How many marks there are for each size of goal, which mostly spares working out a hash. */
  private final AtomicIntegerArray ofSize = new AtomicIntegerArray(SLOTS);

  private volatile long reportedAt = System.nanoTime();
  private volatile boolean stopped;

  GoalsInProgress(int threads, Consumer<RootPath> reporter) {
    alone = threads == 1;
    this.reporter = reporter;
  }

  /** Marks a goal. Once the search is stopped, throws {@link CancellationException} instead. */
  void enter(Goal goal, int bound, RootPath path) {
    if (stopped) {
      throw new CancellationException();
    }
    long now = System.nanoTime();
    if (now - reportedAt > NANOS_BETWEEN_REPORTS) {
      reportedAt = now;
      reporter.accept(path);
    }
    taken.setRelease(slot(goal, bound), goal.hash());
    ofSize.incrementAndGet(sizeSlot(goal, bound));
  }

  void leave(Goal goal, int bound) {
    taken.setRelease(slot(goal, bound), 0);
    ofSize.decrementAndGet(sizeSlot(goal, bound));
  }

  boolean isTaken(Goal goal, int bound) {
    return !alone
        && ofSize.get(sizeSlot(goal, bound)) > 0
        && taken.get(slot(goal, bound)) == goal.hash();
  }

  private static int slot(Goal goal, int bound) {
    return (int) (goal.hash() + bound) & (SLOTS - 1);
  }

  private static int sizeSlot(Goal goal, int bound) {
    return (goal.size * Memo.UNKNOWN + bound) & (SLOTS - 1);
  }

  /** Ends the search, and tells whether this call was the first to do so. */
  synchronized boolean stop() {
    boolean first = !stopped;
    stopped = true;
    return first;
  }
}
