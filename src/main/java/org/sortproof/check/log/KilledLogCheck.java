package org.sortproof.check.log;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sortproof.check.Findings;
import org.sortproof.check.Flaw;
import org.sortproof.check.NetworkCheck;
import org.sortproof.check.Outcome;
import org.sortproof.io.Workers;
import org.sortproof.kernel.LowerBound;
import org.sortproof.kernel.Sorter;
import org.sortproof.kernel.common.Permutation;
import org.sortproof.kernel.common.Refusal;
import org.sortproof.kernel.log.Level;
import org.sortproof.log.LevelCounts;
import org.sortproof.log.Spelling;
import org.sortproof.network.Network;

/** Takes a killed log through its kernel. */
public final class KilledLogCheck extends KernelCheck {
  /** A level that leaves more than this standing, and kills fewer, shows that lines are missing. */
  private static final int CROWD = 1_000;

  /** After such a level, one more N is built only if it takes fewer bytes than this. */
  private static final long LAST_LEVEL_BYTES = 100L << 20;

  private static final String BREACHES =
      """
      there are 1 to 16 channels | there are no channels, or more than 16
      the victim is in N_k | the victim is no candidate of its level
      the permutation is a bijection on the channels | the permutation is no bijection on the channels
      the killer is in N_k or is the victim's parent | the killer is neither a candidate of the level nor the victim's parent
      the permutation moves the killer's outputs into the victim's | the permutation moves an output of the killer outside the victim's outputs
      following killers never returns to a network | following the killers leads back to a network
      """;

  private final Workers workers;
  private final LogOptions options;
  private final Notes notes = new Notes();
  private Level level;
  private @Nullable Level kept;
  private @Nullable LevelCounts crowded;

  public KilledLogCheck(OpenLog log, LogOptions options, Workers workers) {
    super(log, options.listener(), BREACHES);
    this.workers = workers;
    this.options = options;
    level = Level.first(log.channels());
    kept = options.keptLevel() == 0 ? level : null;
  }

  @Override
  public NumberedLevel level() {
    return new NumberedLevel(level.channels(), level.size(), level.parents(), level::parent);
  }

  @Override
  public boolean isRedundant(int candidate) {
    return level.isRedundant(candidate);
  }

  @Override
  public Runnable kill(int victim, int killer, int[] images) {
    return level.kill(victim, killer, images)::use;
  }

  @Override
  public boolean keepsWitnesses() {
    return false;
  }

  @Override
  public boolean goesOn() {
    return flaw == null && crowded == null;
  }

  /** The optimal level may have no lines, but belongs in the table. */
  @Override
  public boolean needsLevel() {
    boolean optimal = level.size() == level.lowerBound() && levels.size() < level.size();
    boolean wanted = options.reachesKeptLevel() && level.size() <= options.keptLevel();
    return (flaw == null && optimal) || (goesOn() && wanted);
  }

  @Override
  public void close(LevelKills kills) {
    Level closing = level;
    LevelCounts counts = count(kills);
    boolean crowd =
        counts.survivors() > CROWD
            && kills.victims() < counts.survivors()
            && closing.size() != closing.lowerBound();
    try {
      if (crowd && counts.survivors() << (closing.channels() + 1) > LAST_LEVEL_BYTES) {
        closing.survivors(); // It still may hold a cycle.
      } else {
        level = Workers.inPool(workers.threads(), closing::next);
      }
    } catch (Refusal refusal) {
      rejectCycle(kills, refusal);
      return;
    }
    boolean pastOptimal = closing.size() > closing.lowerBound();
    if (!pastOptimal) {
      levels.add(counts);
    }
    notes.add(kills, pastOptimal, workers);
    crowded = crowd ? counts : crowded;
    kept = level.size() == options.keptLevel() + 1 ? level : kept;
  }

  private LevelCounts count(LevelKills kills) {
    AtomicLong redundant = new AtomicLong();
    AtomicLong survivors = new AtomicLong();
    workers.forRanges(
        kills.level.count(),
        1 << 16,
        (from, to) -> {
          int dropped = 0;
          int standing = 0;
          for (int candidate = from; candidate < to; candidate++) {
            // A comparator that moves anything merges two outputs, so then no parent can kill.
            if (kills.killer(candidate) == Level.PARENT || level.isRedundant(candidate)) {
              dropped++;
            } else if (!kills.isKilled(candidate)) {
              standing++;
            }
          }
          redundant.addAndGet(dropped);
          survivors.addAndGet(standing);
        });
    return new LevelCounts(level.size(), kills.level.count(), redundant.get(), survivors.get());
  }

  @Override
  public Outcome outcome(String file, SortedMap<String, String> parts) {
    Findings findings =
        new LogFindings(
            level.channels(),
            log.spelling(),
            witnesses,
            unchecked,
            List.copyOf(levels),
            parts,
            Optional.ofNullable(flaw == null ? kept : null));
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
            : Optional.of(notes.gap(file, log.spelling(), level.size() - 1, crowded, unchecked));
    return new Outcome(
        Optional.of(LowerBound.of(level)), sorter, gap, Optional.of(findings), notes.list());
  }

  @Override
  protected Optional<String> whyAbsent(Network network, int number) {
    return number == Lookup.ABSENT
        ? Optional.of(log.whyAbsent(network, level.size()))
        : Optional.empty();
  }

  @Override
  protected String whyNoWitness(CheckedTerms batch, int term) {
    Spelling spelling = log.spelling();
    Network victim = spelling.victim(batch.terms, term, log.channels());
    Network killer = spelling.killer(batch.terms, term, log.channels());
    int[] images = batch.images(term);
    int[] inputs = IntStream.range(0, 1 << log.channels()).toArray();
    int output = LineTests.strayOutput(victim, killer, images, inputs).orElseThrow();
    return "the killer "
        + spelling.show(killer)
        + " has the output "
        + killer.show(output)
        + ", which the permutation "
        + Spelling.permutation(batch.terms, term)
        + " moves to "
        + victim.show(Permutation.move(output, images))
        + ", and that is no output of the victim "
        + spelling.show(victim);
  }
}
