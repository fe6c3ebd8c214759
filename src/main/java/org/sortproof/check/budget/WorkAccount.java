package org.sortproof.check.budget;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sortproof.io.Workers;
import org.sortproof.kernel.budget.BudgetLevel;
import org.sortproof.kernel.budget.BudgetState;
import org.sortproof.log.BudgetAllowance;

/** Counts work before it is done, and holds it to the {@link BudgetAllowance}. */
final class WorkAccount {
  private final int threads;
  private long work;
  private long victims;

  /** The open level's members that its lines so far do not outnumber. */
  private long linesLeft;

  /** The size of its largest state, or 0 until a line needs it. */
  private long mostVectors;

  WorkAccount(int threads) {
    this.threads = threads;
  }

  /** Takes note of a level that was built. */
  void open(BudgetLevel level) {
    linesLeft = members(level).count();
    mostVectors = 0;
  }

  private static Stream<BudgetState> members(BudgetLevel level) {
    int pairs = level.parents() * (level.channels() * (level.channels() - 1) / 2);
    return IntStream.range(0, pairs)
        .mapToObj(level::state)
        .filter(Optional::isPresent)
        .map(Optional::orElseThrow);
  }

  /**
   * Why these lines are not checked, if they are not. A line for each member of N_k costs no more
   * than building it did. Further lines must repeat a victim, and each counts as the largest state.
   */
  Optional<String> check(BudgetLevel level, int lines) {
    if (lines > linesLeft && mostVectors == 0) {
      mostVectors = members(level).mapToLong(WorkAccount::vectors).max().orElse(0);
    }
    work += Math.max(0, lines - linesLeft) * mostVectors;
    linesLeft = Math.max(0, linesLeft - lines);
    String task = "checking the lines of level " + level.size() + " that repeat a victim";
    return BudgetAllowance.exceeded(task, work, victims);
  }

  /** Why these survivors are not extended, if they are not. */
  Optional<String> extend(BudgetLevel level, int[] survivors, long newVictims) {
    victims += newVictims;
    if (level.size() < level.maxSize().orElse(Integer.MAX_VALUE)) {
      work +=
          Workers.inPool(
              threads,
              () -> Arrays.stream(survivors).parallel().mapToLong(s -> work(level, s)).sum());
    }
    return BudgetAllowance.exceeded(level.size(), survivors.length, work, victims);
  }

  private static long work(BudgetLevel level, int survivor) {
    BudgetState state = level.state(survivor).orElseThrow();
    int focus = Math.min(level.channels(), Integer.bitCount(state.focus()));
    return BudgetAllowance.work(focus, vectors(state));
  }

  private static long vectors(BudgetState state) {
    return state.vectors().count() + state.outputs().vectors().count();
  }
}
