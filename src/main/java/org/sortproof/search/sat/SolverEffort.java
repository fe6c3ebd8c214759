package org.sortproof.search.sat;

import java.io.IOException;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.LongAdder;
import org.apache.commons.io.function.IOSupplier;

/** What a run's instances cost, added up by any number of threads. */
public final class SolverEffort {
  public final LongAdder instances = new LongAdder();

  /** With {@link #clauses}: of the last formula of each instance. */
  public final LongAdder variables = new LongAdder();

  public final LongAdder clauses = new LongAdder();
  public final LongAdder steps = new LongAdder();

  /** How many instances were refuted under each window. */
  public final SortedMap<Integer, Integer> windows = new ConcurrentSkipListMap<>();

  /** What is timed, under every window that is tried. */
  public enum Phase {
    ENCODING,
    SOLVING,
    TRIMMING,
    CHECKING
  }

  private final Map<Phase, Double> seconds = new ConcurrentSkipListMap<>();

  <T> T time(Phase phase, IOSupplier<T> work) throws IOException {
    long started = System.nanoTime();
    T result = work.get();
    seconds.merge(phase, (System.nanoTime() - started) / 1e9, Double::sum);
    return result;
  }

  /** The seconds of all threads together. */
  public double seconds(Phase phase) {
    return seconds.getOrDefault(phase, 0.0);
  }
}
