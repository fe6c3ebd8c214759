package org.sortproof.check.log;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sortproof.kernel.common.Permutation;
import org.sortproof.log.BudgetHeader;
import org.sortproof.log.Spelling;
import org.sortproof.log.Terms;
import org.sortproof.network.Comparator;
import org.sortproof.network.Network;

/**
 * Settles on the spelling that fits a log's first lines best, so that a few false lines do not
 * mislead it. The vote proves nothing: the winner's sink then gets the log from its first line.
 */
public final class SpellingVote<T> implements TermSink<T> {
  /** A spelling that is so many points behind the best is out. */
  private static final int LEAD = 50;

  /** Of the spellings that tie after so many lines, the first wins. */
  private static final int LINES = 5_000;

  /** A witness is tried on the inputs with at most so many ones, or zeros. That is quick. */
  private static final int MARKS = 2;

  private final int channels;
  private final List<Comparator> standard;
  private final int[] inputs;
  private final Function<Spelling, TermSink<T>> sinks;
  private final List<Score> scores = new ArrayList<>();
  private final List<Terms> head = new ArrayList<>();
  private int lines;
  private @Nullable TermSink<T> winner;

  public SpellingVote(
      int channels,
      Optional<BudgetHeader> header,
      List<Spelling> spellings,
      Function<Spelling, TermSink<T>> sinks) {
    this.channels = channels;
    this.sinks = sinks;
    standard = Comparator.all(channels);
    spellings.forEach(spelling -> scores.add(new Score(spelling)));
    // Without a size, a budget log follows only the vectors that have budgets.
    Optional<BudgetHeader> sides = header.filter(budgets -> budgets.size().isEmpty());
    int ones = Math.min(MARKS, sides.map(budgets -> budgets.ones().size()).orElse(MARKS));
    int zeros = Math.min(MARKS, sides.map(budgets -> budgets.zeros().size()).orElse(MARKS));
    inputs =
        IntStream.range(0, 1 << channels)
            .filter(v -> Integer.bitCount(v) <= ones || channels - Integer.bitCount(v) <= zeros)
            .toArray();
  }

  @Override
  public void accept(Terms terms) {
    if (winner != null) {
      winner.accept(terms);
      return;
    }
    head.add(terms);
    for (int term = 0; term < terms.count() && !isSettled(); term++, lines++) {
      for (Score score : scores) {
        score.add(terms, term);
      }
      int best = best().points;
      scores.removeIf(score -> score.points < best - LEAD);
    }
    if (isSettled()) {
      winner = settle();
    }
  }

  @Override
  public T finish() {
    return (winner == null ? settle() : winner).finish();
  }

  private boolean isSettled() {
    return scores.size() == 1 || lines == LINES;
  }

  private Score best() {
    return scores.stream().reduce((a, b) -> b.points > a.points ? b : a).orElseThrow();
  }

  private TermSink<T> settle() {
    TermSink<T> sink = sinks.apply(best().spelling);
    head.forEach(sink::accept);
    head.clear();
    return sink;
  }

  /** A line gives a spelling a point for each of four signs. A true line has them all. */
  private final class Score {
    final Spelling spelling;
    int points;
    private final Set<List<Comparator>> killed = new HashSet<>();

    Score(Spelling spelling) {
      this.spelling = spelling;
    }

    void add(Terms terms, int term) {
      Network victim = spelling.victim(terms, term, channels);
      Network killer = spelling.killer(terms, term, channels);
      int[] images = spelling.images(terms, term);
      if (!standard.containsAll(victim.comparators())
          || !standard.containsAll(killer.comparators())) {
        return;
      }
      points++;
      boolean isParent =
          killer.size() == victim.size() - 1
              && victim.comparators().subList(0, killer.size()).equals(killer.comparators());
      if ((isParent || killer.size() == victim.size()) && isAlive(victim) && isAlive(killer)) {
        points++;
      }
      if (Permutation.isBijection(images, channels)) {
        points++;
        if (LineTests.strayOutput(victim, killer, images, inputs).isEmpty()) {
          points++;
        }
      }
      killed.add(victim.comparators());
    }

    /** Whether it descends from no network that an earlier line names as its victim. */
    private boolean isAlive(Network network) {
      return IntStream.range(1, network.size())
          .noneMatch(size -> killed.contains(network.comparators().subList(0, size)));
    }
  }
}
