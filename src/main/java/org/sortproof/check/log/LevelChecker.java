package org.sortproof.check.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.sortproof.check.Findings;
import org.sortproof.check.Flaw;
import org.sortproof.check.NetworkCheck;
import org.sortproof.check.Outcome;
import org.sortproof.io.Pipeline;
import org.sortproof.io.Workers;
import org.sortproof.kernel.LowerBound;
import org.sortproof.kernel.Refusal;
import org.sortproof.kernel.Sorter;
import org.sortproof.kernel.log.Level;
import org.sortproof.log.LevelCounts;
import org.sortproof.log.Spelling;
import org.sortproof.log.Terms;
import org.sortproof.network.Network;

/** Takes a log's terms in level order through the kernel, in one spelling. */
final class LevelChecker implements TermChecker {
  /** A level that leaves more than this standing, and kills fewer, shows that lines are missing. */
  private static final int CROWD = 1_000;

  /** After such a level, one more N is built only if it takes fewer bytes than this. */
  private static final long LAST_LEVEL_BYTES = 100L << 20;

  private final Spelling spelling;
  private final Workers workers;
  private final Explainer explainer;
  private final LogOptions options;
  private final Pipeline<CheckedTerms> pipeline;
  private final Notes notes = new Notes();
  private final List<LevelCounts> levels = new ArrayList<>();

  private Level level;
  private @Nullable Lookup lookup;
  private @Nullable Tally tally;
  private @Nullable Level kept;
  private @Nullable Flaw flaw;
  private @Nullable LevelCounts crowded;
  private long witnesses;
  private long unchecked;
  private int trueBesideFlaw;

  LevelChecker(
      int channels,
      Spelling spelling,
      Workers workers,
      LogOptions options,
      IntFunction<String> partNames) {
    this.spelling = spelling;
    this.workers = workers;
    this.options = options;
    explainer = new Explainer(spelling, partNames);
    pipeline = new Pipeline<>(workers, 8, this::use);
    level = Level.first(channels);
    kept = options.keptLevel() == 0 ? level : null;
  }

  @Override
  public void accept(Terms terms) {
    while (isRunning() && level.size() < terms.level(0)) {
      closeLevel();
    }
    if (isRunning()) {
      Level current = level;
      Lookup numbers =
          lookup == null
              ? new Lookup(level.channels(), level.size(), level.parents(), level::parent, spelling)
              : lookup;
      lookup = numbers;
      pipeline.submit(() -> new CheckedTerms(terms, current, numbers, spelling));
    } else {
      unchecked += terms.count();
      options.listener().accept(terms, level.channels(), spelling, term -> false);
    }
  }

  @Override
  public long reach() {
    pipeline.flush();
    return (witnesses << 20) + (flaw == null ? (1 << 20) - 1 : trueBesideFlaw);
  }

  @Override
  public boolean hasFlaw() {
    return flaw != null;
  }

  /** Closes the last level that has lines, which builds one more N. */
  @Override
  public Outcome finish(String file, SortedMap<String, String> parts) {
    pipeline.flush();
    if (isRunning() && tally != null) {
      closeLevel();
    }
    while (options.reachesKeptLevel() && isRunning() && level.size() <= options.keptLevel()) {
      closeLevel();
    }
    if (flaw == null && level.size() == level.lowerBound() && levels.size() < level.size()) {
      closeLevel(); // The optimal level has no lines, but belongs in the table.
    }
    Optional<Level> survivors = Optional.ofNullable(flaw == null ? kept : null);
    Findings findings =
        new LogFindings(
            level.channels(),
            spelling,
            witnesses,
            unchecked,
            List.copyOf(levels),
            parts,
            survivors);
    if (flaw != null) {
      return new Outcome(Optional.empty(), Optional.of(flaw), findings, List.of());
    }
    Optional<Sorter> sorter =
        level
            .optimalNetwork()
            .map(
                numbers -> NetworkCheck.sorter(file, Network.ofNumbers(level.channels(), numbers)));
    Optional<Flaw> gap =
        sorter.isPresent() && unchecked == 0
            ? Optional.empty()
            : Optional.of(notes.gap(file, spelling, level.size() - 1, crowded, unchecked));
    return new Outcome(
        Optional.of(LowerBound.of(level)), sorter, gap, Optional.of(findings), notes.list());
  }

  private boolean isRunning() {
    return flaw == null && crowded == null;
  }

  private void use(CheckedTerms batch) {
    if (flaw != null) {
      return;
    }
    Tally books = tally();
    for (int term = 0; term < batch.kills.size(); term++) {
      batch.kills.get(term).use();
      books.add(batch.victims[term], batch.killers[term], batch.terms.place(term));
    }
    witnesses += batch.kills.size();
    options
        .listener()
        .numbered(batch.terms, level.channels(), spelling, batch.victims, batch.killers);
    if (batch.refusal.isPresent()) {
      flaw = explainer.falseLine(batch, level);
      trueBesideFlaw = batch.trueTerms;
    } else {
      options
          .listener()
          .accept(
              batch.terms, level.channels(), spelling, term -> batch.killers[term] == Level.PARENT);
      if (!options.isTrial()) {
        batch.terms.dropText();
      }
    }
  }

  private Tally tally() {
    if (tally == null) {
      tally = new Tally(level);
    }
    return tally;
  }

  private void closeLevel() {
    pipeline.flush();
    if (flaw != null) {
      return;
    }
    Tally books = tally();
    Level closing = level;
    LevelCounts counts = books.count(workers);
    boolean crowd =
        counts.survivors() > CROWD
            && books.victims() < counts.survivors()
            && closing.size() != closing.lowerBound();
    lookup = null;
    try {
      if (crowd && counts.survivors() << (closing.channels() + 1) > LAST_LEVEL_BYTES) {
        closing.survivors(); // It still may hold a cycle.
      } else {
        level = Workers.inPool(workers.threads(), closing::next);
      }
    } catch (Refusal refusal) {
      flaw = explainer.cycle(books, closing, refusal);
      return;
    }
    boolean pastOptimal = closing.size() > closing.lowerBound();
    if (!pastOptimal) {
      levels.add(counts);
    }
    notes.add(closing.size(), books, pastOptimal, workers);
    crowded = crowd ? counts : null;
    kept = level.size() == options.keptLevel() + 1 ? level : kept;
    tally = null;
  }
}
