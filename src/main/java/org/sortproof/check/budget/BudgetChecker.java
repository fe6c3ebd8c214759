package org.sortproof.check.budget;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.sortproof.check.Findings;
import org.sortproof.check.Flaw;
import org.sortproof.check.Outcome;
import org.sortproof.check.log.LineListener;
import org.sortproof.check.log.Lookup;
import org.sortproof.check.log.TermChecker;
import org.sortproof.io.Pipeline;
import org.sortproof.io.Workers;
import org.sortproof.kernel.LowerBound;
import org.sortproof.kernel.Refusal;
import org.sortproof.kernel.Relation;
import org.sortproof.kernel.budget.BudgetLevel;
import org.sortproof.log.BudgetHeader;
import org.sortproof.log.LevelCounts;
import org.sortproof.log.LinePosition;
import org.sortproof.log.Spelling;
import org.sortproof.log.Terms;

/** Takes a budget log's terms in level order through the kernel, in one spelling. */
public final class BudgetChecker implements TermChecker {
  /** A batch after the kernel has seen it: the kills before its first false term, and that flaw. */
  private record Batch(
      Terms terms, int[] victims, int[] killers, List<Runnable> kills, @Nullable Flaw flaw) {}

  private final BudgetHeader header;
  private final Spelling spelling;
  private final int threads;
  private final LineListener listener;
  private final BudgetExplainer explainer;
  private final WorkAccount account;
  private final Pipeline<Batch> pipeline;
  private final List<LevelCounts> levels = new ArrayList<>();

  /** For each victim of the open level, the first line that kills it. It only explains a cycle. */
  private final Map<Integer, BudgetExplainer.Kill> kills = new LinkedHashMap<>();

  private BudgetLevel level;
  private @Nullable Lookup lookup;
  private @Nullable Flaw flaw;
  private Optional<String> stop = Optional.empty();
  private long witnesses;

  /** The header must be within the kernel's limits, as the reader ensures. */
  public BudgetChecker(
      String file, BudgetHeader header, Spelling spelling, Workers workers, LineListener listener) {
    this.listener = listener;
    listener.header(header);
    this.header = header;
    this.spelling = spelling;
    threads = workers.threads();
    explainer = new BudgetExplainer(file, spelling);
    pipeline = new Pipeline<>(workers, 8, this::use);
    level =
        BudgetLevel.first(
            header.channels(), array(header.ones()), array(header.zeros()), header.size());
    account = new WorkAccount(threads);
    account.open(level);
  }

  private static int[] array(List<Integer> numbers) {
    return numbers.stream().mapToInt(number -> number).toArray();
  }

  @Override
  public void accept(Terms terms) {
    while (isRunning() && level.size() < terms.level(0)) {
      closeLevel();
    }
    if (isRunning()) {
      stop = account.check(level, terms.count());
    }
    if (isRunning()) {
      BudgetLevel open = level;
      Lookup numbers =
          lookup != null
              ? lookup
              : new Lookup(open.channels(), open.size(), open.parents(), open::parent, spelling);
      lookup = numbers;
      pipeline.submit(() -> check(terms, open, numbers));
    } else {
      pipeline.flush();
      listener.accept(terms, header.channels(), spelling, term -> false);
    }
  }

  @Override
  public long reach() {
    pipeline.flush();
    return 2 * witnesses + (flaw == null ? 1 : 0);
  }

  @Override
  public boolean hasFlaw() {
    return flaw != null;
  }

  /** Levels with no lines are ordinary, so this goes on until one is empty. */
  @Override
  public Outcome finish(String file, SortedMap<String, String> parts) {
    pipeline.flush();
    while (isRunning() && !level.isRefuted()) {
      closeLevel();
    }
    Findings findings = new BudgetFindings(header, spelling, witnesses, List.copyOf(levels));
    if (flaw != null) {
      return new Outcome(Optional.empty(), Optional.of(flaw), findings, List.of());
    } else if (stop.isPresent()) {
      Flaw gap = explainer.stop(level.size(), stop.get());
      return new Outcome(
          Optional.of(LowerBound.trivial(level.channels())), Optional.of(gap), findings, List.of());
    }
    return new Outcome(Optional.of(Relation.of(level)), Optional.empty(), findings, List.of());
  }

  private boolean isRunning() {
    return flaw == null && stop.isEmpty();
  }

  /** Runs on any thread. */
  private Batch check(Terms terms, BudgetLevel open, Lookup numbers) {
    int[] victims = new int[terms.count()];
    int[] killers = new int[terms.count()];
    numbers.number(terms, victims, killers);
    List<Runnable> accepted = new ArrayList<>();
    for (int term = 0; term < terms.count(); term++) {
      try {
        accepted.add(open.kill(victims[term], killers[term], spelling.images(terms, term)));
      } catch (Refusal refusal) {
        Flaw why = explainer.falseLine(open, terms, term, victims[term], killers[term], refusal);
        return new Batch(terms, victims, killers, accepted, why);
      }
    }
    return new Batch(terms, victims, killers, accepted, null);
  }

  private void use(Batch batch) {
    if (flaw == null) {
      for (int term = 0; term < batch.kills().size(); term++) {
        batch.kills().get(term).run();
        long line = LinePosition.line(batch.terms().place(term));
        kills.putIfAbsent(
            batch.victims()[term], new BudgetExplainer.Kill(batch.killers()[term], line));
      }
      witnesses += batch.kills().size();
      flaw = batch.flaw();
      if (flaw == null) {
        listener.accept(batch.terms(), header.channels(), spelling, term -> false);
      }
    }
  }

  private void closeLevel() {
    pipeline.flush();
    if (flaw != null) {
      return;
    }
    BudgetLevel closing = level;
    int[] survivors;
    try {
      survivors = closing.survivors();
    } catch (Refusal refusal) {
      flaw = explainer.cycle(closing, kills, refusal);
      return;
    }
    if (!closing.isRefuted()) {
      levels.add(
          new LevelCounts(
              closing.size(), survivors.length + (long) kills.size(), 0, survivors.length));
    }
    stop = account.extend(closing, survivors, kills.size());
    kills.clear();
    lookup = null;
    if (stop.isPresent() && BudgetExplainer.firstMet(closing, survivors).isEmpty()) {
      return;
    }
    try {
      level = Workers.inPool(threads, closing::next);
      account.open(level);
    } catch (Refusal refusal) {
      flaw = explainer.met(closing, survivors, refusal);
    }
  }
}
