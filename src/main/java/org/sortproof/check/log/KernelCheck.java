package org.sortproof.check.log;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.sortproof.check.Flaw;
import org.sortproof.check.Outcome;
import org.sortproof.kernel.common.Permutation;
import org.sortproof.kernel.common.Refusal;
import org.sortproof.log.LevelCounts;
import org.sortproof.log.LinePosition;
import org.sortproof.log.Spelling;
import org.sortproof.log.Terms;
import org.sortproof.network.Network;

/**
 * The rules of a kernel. The first thing that it refuses ends the check, and this finds the
 * evidence for that, in the log's own numbering.
 */
public abstract class KernelCheck implements LevelRules {
  protected final OpenLog log;
  protected final List<LevelCounts> levels = new ArrayList<>();
  protected long witnesses;
  protected long unchecked;
  protected @Nullable Flaw flaw;

  private final LineListener listener;
  private final String breaches;

  /** The breaches are the table that {@link Flaw.Rule#of} takes. */
  protected KernelCheck(OpenLog log, LineListener listener, String breaches) {
    this.log = log;
    this.listener = listener;
    this.breaches = breaches;
    log.header().ifPresent(listener::header);
  }

  /**
   * What the check has shown, once its driver has finished.
   *
   * @param file the name to give a gap
   * @param parts the hash of each file, if the log lies in several
   */
  public abstract Outcome outcome(String file, SortedMap<String, String> parts);

  /** Why a line may not name the network that {@link Lookup} gave this number, if it may not. */
  protected abstract Optional<String> whyAbsent(Network network, int number);

  /** The vector that shows a bijection between two candidates to be no witness. */
  protected abstract String whyNoWitness(CheckedTerms batch, int term);

  @Override
  public final void skip(Terms terms) {
    unchecked += terms.count();
    listener.accept(log, terms, term -> false);
  }

  @Override
  public final void see(CheckedTerms batch, LevelKills kills) {
    if (flaw != null) {
      return;
    }
    int term = 0;
    while (term < batch.terms.count() && batch.isTrue(term)) {
      term++;
    }
    witnesses += term;
    listener.numbered(log, batch);
    if (batch.refusal == null) {
      listener.accept(log, batch.terms, t -> batch.killers[t] == Lookup.PARENT);
    } else {
      rejectLine(batch, term, batch.refusal);
    }
  }

  private void rejectLine(CheckedTerms batch, int term, Refusal refusal) {
    Network victim = log.spelling().victim(batch.terms, term, log.channels());
    Network killer = log.spelling().killer(batch.terms, term, log.channels());
    Optional<String> noVictim = whyAbsent(victim, batch.victims[term]);
    Optional<String> noKiller = whyAbsent(killer, batch.killers[term]);
    int[] images = batch.images(term);
    String reason;
    if (images.length != log.channels()) {
      reason =
          "the permutation has "
              + images.length
              + " entries, but the log is about "
              + log.channels()
              + " channels; a file holds the log of one n";
    } else if (noVictim.isPresent()) {
      reason = "the victim " + absent(victim, " is not", noVictim.get());
    } else if (!Permutation.isBijection(images, log.channels())) {
      reason = Spelling.permutation(batch.terms, term) + " is not a permutation of the channels";
    } else if (noKiller.isPresent()) {
      String isNot = log.header().isEmpty() ? " is neither the victim's parent nor" : " is not";
      reason = "the killer " + absent(killer, isNot, noKiller.get());
    } else {
      reason = "the witness is false: " + whyNoWitness(batch, term);
    }
    String text = batch.terms.text(term).orElse("");
    reject(batch.terms.place(term), refusal, reason, text, List.of(victim, killer));
  }

  private String absent(Network network, String isNot, String why) {
    return log.spelling().show(network) + isNot + " in N_" + level().size() + ": " + why;
  }

  /** Ends the check at the cycle with the earliest line. */
  protected final void rejectCycle(LevelKills kills, Refusal refusal) {
    List<Integer> cycle = kills.cycles(Comparator.naturalOrder()).get(0);
    List<Network> shown =
        cycle.stream().limit(OpenLog.CYCLE_SHOWN).map(kills.level::network).toList();
    reject(kills.place(cycle.get(0)), refusal, log.describe(kills, cycle), "", shown);
  }

  /** Each of the networks is the killer of the one before. */
  private void reject(
      long place, Refusal refusal, String reason, String text, List<Network> networks) {
    Map<String, Network> exhibits = new LinkedHashMap<>();
    for (int i = 0; i < networks.size(); i++) {
      exhibits.put(i == 0 ? "victim" : i == 1 ? "killer" : "killer " + i, networks.get(i));
    }
    Map<String, Long> position =
        Map.of("line", LinePosition.line(place), "level", (long) level().size());
    flaw = new Flaw(log.file(place), position, rule(refusal), reason, text, exhibits);
  }

  protected final Optional<Flaw.Rule> rule(Refusal refusal) {
    return Optional.of(Flaw.Rule.of(refusal, breaches));
  }
}
