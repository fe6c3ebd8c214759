package org.sortproof.inspect.diagnose;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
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
import org.sortproof.inspect.levels.OutputTests;
import org.sortproof.inspect.levels.OwnLevel;
import org.sortproof.io.Workers;
import org.sortproof.kernel.common.Refusal;

/**
 * Follows a killed log through its own levels, and lists its faults. Each network that the author
 * dropped, through a false line or with none, gets another killer, is subsumed by a reflection, or
 * is lost.
 */
public final class Examination implements LevelRules {
  final LogInput input;
  final ExtendedNetworks extended;
  final FaultList faults;
  final FaultWords words;
  final List<DiagnosedLevel> levels = new ArrayList<>();
  final List<Loss> losses = new ArrayList<>();
  final List<Long> turnedLines = new ArrayList<>();
  OptionalInt sortsAt;

  private final Optional<Consumer<ClosedLevel>> observer;
  private OwnLevel level;
  private boolean seeksKillers = true;

  /**
   * Reads nothing yet.
   *
   * @param listed how many faults are put into words
   * @param observer sees each level, with the kills that were found among the log's own
   */
  Examination(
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
  Examination run() throws IOException {
    return input.read(log -> new LevelDriver<>(log, this, input.tools.workers()));
  }

  boolean canBeRepaired() {
    return sortsAt.isPresent() && levels.stream().allMatch(l -> l.lost() + l.mirrored() == 0);
  }

  /** Shows the same levels with only the log's own kills, and counts the false lines. */
  public static long follow(
      LogInput input, ExtendedNetworks extended, Consumer<ClosedLevel> observer)
      throws IOException {
    Examination examination = new Examination(input, extended, 0, Optional.of(observer));
    examination.seeksKillers = false;
    return examination.run().faults.falseLines();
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
    int[] unkilled = seeksKillers ? findKillers(closed) : new int[0];
    List<Loss> lost = losses(closed, unkilled);
    losses.addAll(lost);
    if (candidates.parents() > 0 || !faults.counts(size).isEmpty()) {
      levels.add(
          new DiagnosedLevel(
              size,
              closed.kept().length,
              OptionalLong.empty(),
              faults.counts(size),
              unkilled.length - lost.size(),
              lost.size()));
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
    return new KillerSearch(level.tests, redundant(candidates), unkilled, candidates::numbers)
        .run(workers, add);
  }

  /** These may kill too: each parent, with its last comparator once more. */
  private static int[] redundant(NumberedLevel candidates) {
    return IntStream.range(0, candidates.size() == 1 ? 0 : candidates.parents())
        .map(
            i -> i * candidates.comparators() + candidates.parent().apply(i)[candidates.size() - 2])
        .toArray();
  }

  /**
   * The networks with no killer are lost, but for the victims of mirror lines. Those too must have
   * a reflection that subsumes them in the end, or two of them could kill each other.
   */
  private List<Loss> losses(ClosedLevel closed, int[] unkilled) {
    IntPredicate byMirror =
        c -> closed.droppedBy(c).filter(line -> line.cause() == Cause.MIRROR).isPresent();
    int[] mirroredLast =
        IntStream.concat(
                IntStream.of(unkilled).filter(byMirror.negate()),
                IntStream.of(unkilled).filter(byMirror))
            .toArray();
    IntSet alone = new IntOpenHashSet(withoutReflections(closed, mirroredLast));
    return IntStream.of(unkilled)
        .filter(c -> alone.contains(c) || !byMirror.test(c))
        .mapToObj(
            c -> words.loss(closed.kills.level.network(c), closed.droppedBy(c), !alone.contains(c)))
        .toList();
  }

  /**
   * Of the networks with no killer, those that no reflection subsumes either. Each is followed by
   * its own reflection, so that of two which reflect each other the first is named.
   */
  private int[] withoutReflections(ClosedLevel closed, int[] unkilled) {
    NumberedLevel candidates = closed.kills.level;
    // Here ~c stands for the reflection of the candidate c.
    IntFunction<byte[]> networks =
        c ->
            c >= 0
                ? candidates.numbers(c)
                : OutputTests.reflection(candidates.network(~c)).numbers();
    int[] killers =
        IntStream.concat(IntStream.of(closed.kept()), IntStream.of(redundant(candidates)))
            .map(c -> ~c)
            .toArray();
    int[] victims = IntStream.of(unkilled).flatMap(c -> IntStream.of(c, ~c)).toArray();
    int[] left =
        new KillerSearch(level.tests, killers, victims, networks)
            .run(input.tools.workers(), (victim, killer, witness) -> {});
    return IntStream.of(left).filter(c -> c >= 0).toArray();
  }
}
