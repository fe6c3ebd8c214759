package org.sortproof.check.budget;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Predicate;
import org.sortproof.check.Findings;
import org.sortproof.check.Flaw;
import org.sortproof.check.Outcome;
import org.sortproof.check.log.CheckedTerms;
import org.sortproof.check.log.KernelCheck;
import org.sortproof.check.log.LevelKills;
import org.sortproof.check.log.LineListener;
import org.sortproof.check.log.NumberedLevel;
import org.sortproof.check.log.OpenLog;
import org.sortproof.io.Workers;
import org.sortproof.kernel.LowerBound;
import org.sortproof.kernel.Relation;
import org.sortproof.kernel.budget.BudgetLevel;
import org.sortproof.kernel.common.Refusal;
import org.sortproof.log.BudgetHeader;
import org.sortproof.log.LevelCounts;
import org.sortproof.log.Terms;
import org.sortproof.network.Network;

/** Takes a budget log through its kernel. */
public final class BudgetLogCheck extends KernelCheck {
  private static final String BREACHES =
      """
      there are 2 to 16 channels | there are fewer than 2 channels, or more than 16
      there are at most 16 budgets in all | there are more than 16 budgets in all
      there is a budget or a size | there is neither a budget nor a size
      a side has fewer budgets than n | a side has as many budgets as there are channels, or more
      each budget is from 0 to 40 | a budget is not from 0 to 40
      the size is from 0 to 255 | the size is not from 0 to 255
      the victim is in N_k | the victim is no candidate of its level
      the permutation is a bijection on the channels | the permutation is no bijection on the channels
      the killer is in N_k | the killer is no candidate of the victim's level
      the victim has each moved vector of the killer, at no larger a budget | the permutation moves a vector of the killer to one that the victim lacks, or has at a larger budget
      the victim has each moved output of the killer | the permutation moves an output of the killer to a vector that is no output of the victim
      following killers never returns to a network | following the killers leads back to a network
      no survivor meets the budgets | a network meets the budgets
      the level is empty | the log ends before an empty level
      """;

  private final int threads;
  private final WorkAccount account;
  private final Optional<Predicate<LevelKills>> observer;
  private BudgetLevel level;

  /** Why checking has stopped short of a verdict, if it has. */
  private Optional<String> stop = Optional.empty();

  /**
   * The header must be within the kernel's limits, as the reader ensures.
   *
   * @param observer sees the kills of each true level, and tells whether it wants the next
   */
  public BudgetLogCheck(
      OpenLog log, LineListener listener, Optional<Predicate<LevelKills>> observer, int threads) {
    super(log, listener, BREACHES);
    this.observer = observer;
    this.threads = threads;
    BudgetHeader header = log.header().orElseThrow();
    level =
        BudgetLevel.first(
            header.channels(), header.budgets(false), header.budgets(true), header.size());
    account = new WorkAccount(threads);
    account.open(level);
  }

  @Override
  public NumberedLevel level() {
    return new NumberedLevel(level.channels(), level.size(), level.parents(), level::parent);
  }

  /** A comparator that changes nothing gives no member of N_k. */
  @Override
  public boolean isRedundant(int candidate) {
    return false;
  }

  @Override
  public Runnable kill(int victim, int killer, int[] images) {
    return level.kill(victim, killer, images);
  }

  @Override
  public boolean keepsWitnesses() {
    return observer.isPresent();
  }

  @Override
  public boolean goesOn() {
    return flaw == null && stop.isEmpty();
  }

  @Override
  public void expect(Terms terms) {
    stop = stop.or(() -> account.check(level, terms.count()));
  }

  /** Levels with no lines are ordinary, so the check goes on until one is empty. */
  @Override
  public boolean needsLevel() {
    return goesOn() && !level.isRefuted();
  }

  @Override
  public void close(LevelKills kills) {
    int[] survivors;
    try {
      survivors = level.survivors();
    } catch (Refusal refusal) {
      rejectCycle(kills, refusal);
      return;
    }
    if (!level.isRefuted()) {
      long generated = (long) survivors.length + kills.victims();
      levels.add(new LevelCounts(level.size(), generated, 0, survivors.length));
    }
    boolean wanted = observer.map(next -> next.test(kills)).orElse(true);
    stop =
        wanted
            ? account.extend(level, survivors, kills.victims())
            : Optional.of("no later level is needed");
    if (stop.isPresent() && firstMet(survivors).isEmpty()) {
      return;
    }
    try {
      level = Workers.inPool(threads, level::next);
      account.open(level);
    } catch (Refusal refusal) {
      rejectHeader(firstMet(survivors).orElseThrow(), refusal);
    }
  }

  private Optional<Network> firstMet(int[] survivors) {
    return Arrays.stream(survivors)
        .filter(survivor -> level.state(survivor).orElseThrow().isMet())
        .mapToObj(level()::network)
        .findFirst();
  }

  private void rejectHeader(Network met, Refusal refusal) {
    flaw =
        new Flaw(
            log.name(),
            Map.of("level", (long) level.size()),
            rule(refusal),
            "the header's claim is false: the network "
                + log.spelling().show(met)
                + " meets the budgets",
            "",
            Map.of("meets the budgets", met));
  }

  @Override
  public Outcome outcome(String file, SortedMap<String, String> parts) {
    Findings findings =
        new BudgetFindings(
            log.header().orElseThrow(), log.spelling(), witnesses, List.copyOf(levels));
    if (flaw != null) {
      return new Outcome(Optional.empty(), Optional.of(flaw), findings, List.of());
    } else if (stop.isPresent()) {
      String reason = stop.get() + "; checking stopped there, and nothing is proved";
      Flaw gap = Flaw.of(file, Map.of("level", (long) level.size()), reason);
      return new Outcome(
          Optional.of(LowerBound.trivial(level.channels())), Optional.of(gap), findings, List.of());
    }
    return new Outcome(Optional.of(Relation.of(level)), Optional.empty(), findings, List.of());
  }

  @Override
  protected Optional<String> whyAbsent(Network network, int number) {
    if (number < 0) {
      String why = log.whyAbsent(network, level.size());
      return Optional.of(level.isRefuted() ? why + ", and the level is empty" : why);
    }
    return level.state(number).isPresent()
        ? Optional.empty()
        : Optional.of(new BudgetEvidence(log).whyNotGenerated(network));
  }

  @Override
  protected String whyNoWitness(CheckedTerms batch, int term) {
    return new BudgetEvidence(log)
        .strayVector(
            level.state(batch.victims[term]).orElseThrow(),
            level.state(batch.killers[term]).orElseThrow(),
            batch.images(term));
  }
}
