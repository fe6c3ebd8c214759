package org.sortproof.inspect.diagnose;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sortproof.check.log.CheckedTerms;
import org.sortproof.check.log.LevelDriver;
import org.sortproof.check.log.LevelKills;
import org.sortproof.check.log.LevelRules;
import org.sortproof.check.log.NumberedLevel;
import org.sortproof.inspect.diagnose.Diagnosis.DiagnosedLevel;
import org.sortproof.inspect.levels.Cause;
import org.sortproof.inspect.levels.ClosedLevel;
import org.sortproof.inspect.levels.ExtendedNetworks;
import org.sortproof.inspect.levels.FalseLine;
import org.sortproof.inspect.levels.LogInput;
import org.sortproof.inspect.levels.OwnLevel;
import org.sortproof.io.Workers;
import org.sortproof.kernel.Refusal;
import org.sortproof.network.Network;

/**
 * Follows a killed log through its own levels, and lists its faults. Each network that the author
 * dropped, through a false line or with none, gets another killer or is lost.
 */
public final class Examination implements LevelRules {
  final FaultList faults;
  final FaultWords words;
  final List<DiagnosedLevel> levels = new ArrayList<>();
  final List<Network> lost = new ArrayList<>();
  final List<Long> turnedLines = new ArrayList<>();
  OptionalInt sortsAt;

  private final LogInput input;
  private final ExtendedNetworks extended;
  private final Optional<Consumer<ClosedLevel>> observer;
  private OwnLevel level;

  /**
   * Reads nothing yet.
   *
   * @param listed how many faults are put into words
   * @param observer sees each level, with the kills that were found among the log's own
   */
  public Examination(
      LogInput input,
      ExtendedNetworks extended,
      int listed,
      Optional<Consumer<ClosedLevel>> observer) {
    this.input = input;
    this.extended = extended;
    this.observer = observer;
    faults = new FaultList(listed);
    words = new FaultWords(input.name(), extended.log);
    level = new OwnLevel(extended.log.channels());
    sortsAt = extended.log.channels() == 1 ? OptionalInt.of(0) : OptionalInt.empty();
  }

  /** Reads the log a second time. */
  public Examination run() throws IOException {
    return input.read(log -> new LevelDriver<>(log, this, input.tools.workers()));
  }

  public long falseLines() {
    return faults.falseLines();
  }

  @Override
  public NumberedLevel level() {
    return level.numbered;
  }

  @Override
  public boolean isRedundant(int candidate) {
    return level.isRedundant(candidate);
  }

  @Override
  public Runnable kill(int victim, int killer, int[] images) {
    Refusal.require(level.isTrue(victim, killer, images), "the line is true");
    return () -> {};
  }

  @Override
  public boolean keepsWitnesses() {
    return observer.isPresent();
  }

  @Override
  public void see(CheckedTerms batch, LevelKills kills) {
    for (FalseLine line : level.judge(batch, kills, input.tools.workers())) {
      faults.add(line.cause(), level().size(), line.place(), () -> words.falseLine(line));
    }
  }

  @Override
  public void close(LevelKills kills) {
    NumberedLevel candidates = kills.level;
    int size = candidates.size();
    level.breakCycles(
        kills,
        cycle ->
            faults.add(
                Cause.CYCLE, size, kills.place(cycle.get(0)), () -> words.cycle(kills, cycle)));
    ClosedLevel closed = new ClosedLevel(level, kills, extended, sortsAt);
    sortsAt = closed.sortsAt;
    turnedLines.addAll(closed.turnedLines());
    for (int gap : closed.gaps().toArray()) {
      faults.add(Cause.GAP, size, FaultList.NO_LINE, () -> words.gap(candidates.network(gap)));
    }
    int[] unkilled = findKillers(closed);
    IntStream.of(unkilled).mapToObj(candidates::network).forEach(lost::add);
    if (candidates.parents() > 0 || !faults.counts(size).isEmpty()) {
      levels.add(
          new DiagnosedLevel(
              size,
              closed.kept().length,
              OptionalLong.empty(),
              faults.counts(size),
              unkilled.length));
    }
    observer.ifPresent(seer -> seer.accept(closed));
    level = closed.next();
  }

  /** A log with no lines still has a first level. */
  @Override
  public boolean needsLevel() {
    return level().size() == 1;
  }

  /** Adds a kill for each dropped network that has a killer, and gives the others. */
  private int[] findKillers(ClosedLevel closed) {
    NumberedLevel candidates = closed.kills.level;
    Workers workers = input.tools.workers();
    KillerSearch.Listener add =
        (victim, killer, witness) -> closed.kills.add(victim, killer, FaultList.NO_LINE, witness);
    int[] unkilled =
        new KillerSearch(level.tests, closed.kept(), closed.dropped(), candidates::numbers)
            .run(workers, add);
    // A redundant candidate may kill too, such as a parent with its last comparator once more.
    int[] redundant =
        IntStream.range(0, candidates.size() == 1 ? 0 : candidates.parents())
            .map(
                i ->
                    i * candidates.comparators()
                        + candidates.parent().apply(i)[candidates.size() - 2])
            .toArray();
    return new KillerSearch(level.tests, redundant, unkilled, candidates::numbers)
        .run(workers, add);
  }
}
