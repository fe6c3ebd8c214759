package org.sortproof.search.sat.solver;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Optional;
import org.sortproof.io.Text;
import org.sortproof.kernel.sat.Formula;

/** A SAT solver. Nothing that it says is believed. Any number of threads may use it at once. */
public interface Solver extends AutoCloseable {
  /** The name of the embedded solver. */
  String EMBEDDED = "sat4j";

  /** What to do about a solver that gives no proof. */
  String CHOOSE_ANOTHER =
      "use a solver that writes DRAT, such as cadical, kissat or the built-in " + EMBEDDED;

  /** The embedded solver, a program on the PATH, or the path of one, with seconds for each call. */
  static Solver named(String name, int seconds) throws IOException {
    return name.equalsIgnoreCase(EMBEDDED)
        ? new EmbeddedSolver(seconds)
        : new ExternalSolver(name, seconds);
  }

  /**
   * Returns the true variables of a satisfying assignment, or else writes a proof.
   *
   * @param proof a file in a folder that is this call's alone
   */
  Optional<BitSet> solve(Formula formula, Path proof) throws IOException;

  /** Stops every call that is under way, which then throws. */
  @Override
  void close();

  /** The failure of a call that ran out of time. */
  static IOException timeIsUp(String name, int seconds) {
    return new IOException(
        name
            + " gave no answer within "
            + Text.count(seconds, "second")
            + "; raise --time-limit, or start from longer prefixes");
  }
}
