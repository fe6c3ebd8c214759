package org.sortproof.kernel.sat;

import static org.sortproof.kernel.common.Refusal.require;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Derives clauses from a formula by hinted unit propagation: LRAT without its RAT steps. */
public final class Refutation {
  final Formula formula;
  private final Map<Integer, int[]> clauses = new HashMap<>();

  /** A literal l is false in the current step if {@code falseIn[variables + l] == step}. */
  private final long[] falseIn;

  private final int variables;
  private long step;
  private int lastNumber;
  private boolean complete;

  /** Starts from the formula's clauses, numbered from 1. They are shared, and only read. */
  public Refutation(Formula formula) {
    this.formula = formula;
    variables = formula.variables();
    falseIn = new long[2 * variables + 1];
    for (int[] clause : formula.clauses) {
      clauses.put(++lastNumber, clause);
    }
  }

  /** Adds a clause if, with all its literals false, the hints propagate to a conflict. */
  public synchronized void derive(int number, int[] literals, int[] hints) {
    int[] clause = literals.clone();
    require(number > lastNumber, "clause numbers rise");
    step++;
    boolean conflict = false;
    for (int literal : clause) {
      require(
          literal != 0 && -variables <= literal && literal <= variables,
          "a literal names a variable of the formula");
      falseIn[variables + literal] = step;
      conflict |= falseIn[variables - literal] == step; // A tautology needs no hints.
    }
    for (int hint : hints) {
      int[] hinted = clauses.get(hint);
      require(hinted != null, "a hint names an earlier clause that is not deleted");
      conflict = conflict || propagate(Objects.requireNonNull(hinted));
    }
    require(conflict, "the hints end in a conflict");
    clauses.put(number, clause);
    lastNumber = number;
    complete |= clause.length == 0;
  }

  /** Makes the clause's one open literal true. Returns whether it has none, which is a conflict. */
  private boolean propagate(int[] clause) {
    int open = 0;
    for (int literal : clause) {
      if (falseIn[variables + literal] != step) {
        require(
            open == 0 || open == literal,
            "a hinted clause has at most one literal that is not false");
        open = literal;
      }
    }
    falseIn[variables - open] = step; // No literal is 0, so a conflict marks nothing.
    return open == 0;
  }

  /** Forgets a clause. */
  public synchronized void delete(int number) {
    clauses.remove(number);
  }

  /** Whether the empty clause was derived, so that nothing satisfies the formula. */
  public synchronized boolean isComplete() {
    return complete;
  }
}
