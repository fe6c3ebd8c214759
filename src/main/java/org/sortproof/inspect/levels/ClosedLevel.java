package org.sortproof.inspect.levels;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.sortproof.check.log.LevelKills;
import org.sortproof.check.log.NumberedLevel;
import org.sortproof.search.subsumption.OutputSets;

/**
 * What became of the candidates of an {@link OwnLevel}.
 *
 * <p>One that has no true killer and is not redundant is <em>standing</em>. It is <em>kept</em> if
 * a line names a descendant of it, and else <em>dropped</em>. So the victim of a false line
 * survives if the author went on with it, and a candidate whose line is missing has no descendants
 * to flood the later levels.
 */
public final class ClosedLevel {
  public final OwnLevel own;
  public final LevelKills kills;

  /** The size of the smallest sorting network, if this level or an earlier one shows it. */
  public final OptionalInt sortsAt;

  private final NumberedLevel level;
  private final BitSet kept = new BitSet();
  private final BitSet dropped = new BitSet();

  /** The victims of true lines that seem the wrong way round. */
  private final BitSet turned = new BitSet();

  /** Whether the log extends none of the level. */
  private final boolean isLast;

  /** The kills must hold no cycle. {@code sortedAt} is what the level before has for sortsAt. */
  public ClosedLevel(
      OwnLevel own, LevelKills kills, ExtendedNetworks extended, OptionalInt sortedAt) {
    this.own = own;
    this.kills = kills;
    level = own.numbered;
    for (int c = 0; c < level.count(); c++) {
      if (!kills.isKilled(c) && !own.isRedundant(c)) {
        (extended.contains(level.numbers(c)) ? kept : dropped).set(c);
      }
    }
    undoTurnedLines(extended);
    isLast = kept.isEmpty();
    if (!isLast && extended.hasLines(level.size()) && !extended.hasLines(level.size() + 1)) {
      keepUnnamed(); // The next level is missing as a whole, so the gaps lie there.
    }
    sortsAt = sortedAt.isPresent() ? sortedAt : keepSorter();
  }

  /**
   * A line that has two equivalent networks the wrong way round is true. But it kills the one that
   * the author goes on with, and leaves the other unextended.
   */
  private void undoTurnedLines(ExtendedNetworks extended) {
    for (int c = 0; c < level.count() && !dropped.isEmpty(); c++) {
      if (kills.killer(c) >= 0 && !own.isRedundant(c) && extended.contains(level.numbers(c))) {
        int end = c;
        while (kills.killer(end) >= 0) {
          end = kills.killer(end);
        }
        if (dropped.get(end) && outputs(end) == outputs(c)) {
          turned.set(c);
        }
      }
    }
    turned.stream().forEach(kills::undo);
    kept.or(turned);
  }

  /** A sorting network survives though nothing extends it, and so does the end of a short log. */
  private OptionalInt keepSorter() {
    Optional<Integer> sorter =
        IntStream.concat(kept.stream(), dropped.stream())
            .filter(c -> outputs(c) == level.channels() + 1)
            .boxed()
            .min(Comparator.comparing(c -> !kept.get(c) && own.meantToKill(c).isPresent()));
    if (sorter.isPresent()) {
      keep(sorter.get());
      return OptionalInt.of(level.size());
    }
    if (isLast) {
      keepUnnamed();
    }
    // The checker builds one more level, so a log may stop just short of its sorting network.
    return isLast && kept.stream().anyMatch(this::hasSortingExtension)
        ? OptionalInt.of(level.size() + 1)
        : OptionalInt.empty();
  }

  /** Where no line can show what the author kept, that is what no line is meant to kill. */
  private void keepUnnamed() {
    for (int candidate : dropped()) {
      if (own.meantToKill(candidate).isEmpty()) {
        keep(candidate);
      }
    }
  }

  private void keep(int candidate) {
    dropped.clear(candidate);
    kept.set(candidate);
  }

  private int outputs(int candidate) {
    return OutputSets.size(own.outputs(candidate));
  }

  private boolean hasSortingExtension(int candidate) {
    long[] outputs = own.outputs(candidate);
    return IntStream.range(0, level.comparators())
        .anyMatch(last -> own.tests.sets.sizeAfter(outputs, 0, last) == level.channels() + 1);
  }

  /** The log's R_k. */
  public int[] kept() {
    return kept.stream().toArray();
  }

  public int[] dropped() {
    return dropped.stream().toArray();
  }

  public boolean isDropped(int candidate) {
    return dropped.get(candidate);
  }

  /** The false line that drops a candidate. If there is none, that is a gap. */
  public Optional<OwnLevel.Blame> droppedBy(int candidate) {
    return own.meantToKill(candidate).or(() -> own.falseLine(candidate));
  }

  /** What is dropped with no line, and the survivors of a log that ends before any sorts. */
  public IntStream gaps() {
    IntStream atEnd = isLast && sortsAt.isEmpty() ? kept.stream() : IntStream.empty();
    return IntStream.concat(dropped.stream().filter(c -> droppedBy(c).isEmpty()), atEnd)
        .filter(candidate -> !own.isStranger(candidate));
  }

  /** The places of the true lines that seem the wrong way round. Their kills were taken back. */
  public List<Long> turnedLines() {
    return turned.stream().mapToObj(kills::place).sorted().toList();
  }

  /** N_(k+1). */
  public OwnLevel next() {
    int[] parents = isLast ? new int[0] : kept();
    BitSet dead = new BitSet();
    for (int i = 0; i < parents.length; i++) {
      dead.set(i, turned.get(parents[i]) || own.isStranger(parents[i]));
    }
    List<byte[]> networks = IntStream.of(parents).mapToObj(level::numbers).toList();
    return new OwnLevel(own.tests, level.size() + 1, networks, dead);
  }
}
