package org.sortproof.inspect.levels;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sortproof.check.log.CheckedTerms;
import org.sortproof.check.log.LevelKills;
import org.sortproof.check.log.LineTests;
import org.sortproof.check.log.Lookup;
import org.sortproof.check.log.NumberedLevel;
import org.sortproof.io.Workers;
import org.sortproof.kernel.common.Permutation;
import org.sortproof.network.Network;
import org.sortproof.search.subsumption.Permutations;

/**
 * N_k as a log's author had it: the extensions of the networks that the log goes on with. Judging
 * lines against that keeps one fault from hiding the next. The kernel cannot do it, since it lets
 * no false or missing line remove a network.
 */
public final class OwnLevel {
  /** A false line that is about a candidate, by its {@link org.sortproof.log.LinePosition}. */
  public record Blame(long place, Cause cause) {}

  public final NumberedLevel numbered;
  public final OutputTests tests;

  private final long[][] parentOutputs;

  /** The parents that the author kept though a true line kills them, or an ancestor of theirs. */
  private final BitSet deadParents;

  private final Int2ObjectMap<Blame> falseVictims = new Int2ObjectOpenHashMap<>();
  private final Int2ObjectMap<Blame> swappedKillers = new Int2ObjectOpenHashMap<>();

  /** N_1. */
  public OwnLevel(int channels) {
    this(new OutputTests(channels), 1, List.of(new byte[0]), new BitSet());
  }

  OwnLevel(OutputTests tests, int size, List<byte[]> parents, BitSet deadParents) {
    this.tests = tests;
    this.deadParents = deadParents;
    numbered = new NumberedLevel(tests.sets.channels, size, parents.size(), parents::get);
    parentOutputs = parents.stream().map(tests::outputs).toArray(long[][]::new);
  }

  public boolean isRedundant(int candidate) {
    int comparators = tests.sets.comparators;
    return tests.sets.isRedundant(
        parentOutputs[candidate / comparators], 0, candidate % comparators);
  }

  /** The rules of a line, as the kernel has them. */
  public boolean isTrue(int victim, int killer, int[] images) {
    return victim != Lookup.ABSENT
        && killer != Lookup.ABSENT
        && Permutation.isBijection(images, numbered.channels())
        && tests.moves(LineTests.pack(images), killerOutputs(victim, killer), outputs(victim));
  }

  /**
   * The false lines of a batch, whose causes are found on all threads. One that is wrong only in
   * its permutation still kills its victim.
   */
  public List<FalseLine> judge(CheckedTerms batch, LevelKills kills, Workers workers) {
    int[] terms = IntStream.range(0, batch.terms.count()).filter(t -> !batch.isTrue(t)).toArray();
    FalseLine[] judged = new FalseLine[batch.terms.count()];
    workers.forEach(terms.length, i -> judged[terms[i]] = judge(batch, terms[i]));
    List<FalseLine> lines = new ArrayList<>();
    for (int term = 0; term < judged.length; term++) {
      int victim = batch.victims[term];
      int killer = batch.killers[term];
      if (!batch.isTrue(term) && victim != Lookup.ABSENT) {
        blame(victim, killer, judged[term], kills);
      }
      if (isStranger(victim) || isStranger(killer)) {
        lines.add(
            new FalseLine(
                batch.terms, term, Cause.STRANGER, !isStranger(victim), OutputTests.NONE));
      } else if (!batch.isTrue(term)) {
        lines.add(judged[term]);
      }
    }
    return lines;
  }

  private FalseLine judge(CheckedTerms batch, int term) {
    int victim = batch.victims[term];
    int killer = batch.killers[term];
    if (victim == Lookup.ABSENT || killer == Lookup.ABSENT) {
      return new FalseLine(batch.terms, term, Cause.STRANGER, true, OutputTests.NONE);
    }
    int[] images = batch.images(term);
    long inverse = Permutations.inverse(LineTests.pack(images), numbered.channels());
    if (Permutation.isBijection(images, numbered.channels())
        && tests.moves(inverse, killerOutputs(victim, killer), outputs(victim))) {
      return new FalseLine(batch.terms, term, Cause.INVERSE, true, inverse);
    }
    byte[] large = numbered.numbers(victim);
    byte[] small = killer == Lookup.PARENT ? parent(victim) : numbered.numbers(killer);
    long witness = tests.witness(small, large);
    if (witness != OutputTests.NONE) {
      return new FalseLine(batch.terms, term, Cause.WITNESS, true, witness);
    }
    witness = tests.witness(large, small);
    if (witness != OutputTests.NONE) {
      return new FalseLine(batch.terms, term, Cause.SWAPPED, true, witness);
    }
    Network reflection = OutputTests.reflection(Network.ofNumbers(numbered.channels(), small));
    witness = tests.witness(reflection.numbers(), large);
    Cause cause = witness == OutputTests.NONE ? Cause.FALSE : Cause.MIRROR;
    return new FalseLine(batch.terms, term, cause, true, witness);
  }

  private void blame(int victim, int killer, FalseLine line, LevelKills kills) {
    Blame blame = new Blame(line.place(), line.cause());
    boolean used = line.cause().isSlip() && kills.add(victim, killer, line.place(), line.witness());
    if (used || !falseVictims.containsKey(victim)) {
      falseVictims.put(victim, blame);
    }
    if (line.cause() == Cause.SWAPPED) {
      swappedKillers.putIfAbsent(killer, blame);
    }
  }

  /**
   * Takes back the kills on each cycle. The listener hears of it first, from the line that closes
   * it on, unless that line has another cause.
   */
  public void breakCycles(LevelKills kills, Consumer<List<Integer>> listener) {
    for (List<Integer> cycle : kills.cycles(Comparator.reverseOrder())) {
      int closing = cycle.get(0);
      if (falseLine(closing).filter(line -> line.place() == kills.place(closing)).isEmpty()) {
        listener.accept(cycle);
      }
      for (int victim : cycle) {
        falseVictims.putIfAbsent(victim, new Blame(kills.place(victim), Cause.CYCLE));
        kills.undo(victim);
      }
    }
  }

  /** A line that names this candidate as its victim, and is false or lies on a cycle. */
  public Optional<Blame> falseLine(int candidate) {
    return Optional.ofNullable(falseVictims.get(candidate));
  }

  /**
   * The false line that is meant to kill a candidate. A swapped one is meant to kill its killer.
   */
  Optional<Blame> meantToKill(int candidate) {
    return falseLine(candidate)
        .filter(line -> line.cause() != Cause.SWAPPED)
        .or(() -> Optional.ofNullable(swappedKillers.get(candidate)));
  }

  /** Whether the checker never generates this candidate. */
  boolean isStranger(int candidate) {
    return candidate == Lookup.ABSENT
        || (candidate != Lookup.PARENT && deadParents.get(candidate / tests.sets.comparators));
  }

  long[] outputs(int candidate) {
    int comparators = tests.sets.comparators;
    return tests.after(parentOutputs[candidate / comparators], candidate % comparators);
  }

  private byte[] parent(int candidate) {
    return numbered.parent().apply(candidate / tests.sets.comparators);
  }

  private long[] killerOutputs(int victim, int killer) {
    return killer == Lookup.PARENT
        ? parentOutputs[victim / tests.sets.comparators]
        : outputs(killer);
  }
}
