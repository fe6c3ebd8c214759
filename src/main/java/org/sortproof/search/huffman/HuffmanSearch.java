package org.sortproof.search.huffman;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.sortproof.certificate.Journal;
import org.sortproof.certificate.Step;
import org.sortproof.io.Progress;
import org.sortproof.io.Text;
import org.sortproof.io.Workers;
import org.sortproof.network.Network;

/** A search on all threads, which adds its steps to a journal. */
public final class HuffmanSearch {
  /** The most channels that the search takes. */
  public static final int MAX_CHANNELS = 16;

  /**
   * How a search ended: with a step, or with a network.
   *
   * @param step the number in the journal of a step that shows the bound for part of the set, or -1
   * @param smaller comparators, fewer than the bound, that leave one vector of each weight
   */
  public record Outcome(int step, Optional<Network> smaller) {}

  private final Cube cube;
  private final Journal journal;
  private final Workers workers;
  private final Progress progress;
  private final SharedSteps shared;
  private final HeapWatch heap = new HeapWatch();

  /** A search on 1 to {@link #MAX_CHANNELS} channels, which knows no step yet. */
  public HuffmanSearch(int channels, Journal journal, Workers workers, Progress progress) {
    cube = Cube.of(channels);
    this.journal = journal;
    this.workers = workers;
    this.progress = progress;
    shared = new SharedSteps(channels, journal);
  }

  /** Takes in the steps that an earlier run left in the journal. */
  public void resume() throws IOException {
    long torn =
        journal.resume(
            (entry, number) -> {
              shared.restore(entry, number);
              if (number % (1 << 14) == 0) {
                heap.check();
                progress.advance("reading the checkpoint, steps", number, 0);
              }
            });

    progress.say(
        "resuming after "
            + Text.count(journal.steps(), "step")
            + (torn > 0 ? "; the last " + Text.count(torn, "byte") + " were no whole block" : ""));
  }

  /** Shows that sorting a prefix's outputs takes this many comparators, or that fewer will do. */
  public Outcome prove(BitSet outputs, int bound) {
    return prove(Arrays.copyOf(outputs.toLongArray(), cube.words), bound);
  }

  /** The same for a set that has a vector of each weight. */
  Outcome prove(long[] set, int bound) {
    GoalsInProgress inProgress = new GoalsInProgress(workers.threads(), this::report);
    CompletableFuture<Outcome> outcome = new CompletableFuture<>();
    // Nothing is allocated for a failure until all have stopped: it may be a full heap.
    Throwable[] failure = new Throwable[1];
    workers.forEach(
        workers.threads(),
        thread -> {
          try {
            outcome.complete(search(new Goal(cube, set), bound, inProgress));
            inProgress.stop();
          } catch (RuntimeException | Error e) {
            if (inProgress.stop()) {
              failure[0] = e;
            }
          }
        });
    if (failure[0] != null) {
      outcome.completeExceptionally(failure[0]);
    }
    return Workers.result(outcome);
  }

  private Outcome search(Goal root, int bound, GoalsInProgress inProgress) {
    GoalSearch search = new GoalSearch(cube.channels, shared, inProgress);
    Witness witness = search.proveRoot(root, bound);
    return witness == null
        ? new Outcome(-1, Optional.of(new Network(cube.channels, search.path.network)))
        : new Outcome(asStep(witness, root), Optional.empty());
  }

  /** A certificate must end in a step, even for a bound of 0 or 1. */
  private int asStep(Witness witness, Goal root) {
    if (witness.step() != Witness.NO_STEP) {
      return witness.step();
    }
    // Harder's checker refuses a successors step of bound 0.
    boolean huffman = root.isSorted() || witness.bound() == 0;
    int rule = huffman ? Step.ON_ONES : Step.SUCCESSORS;
    int premises =
        huffman
            ? Integer.bitCount(cube.loneChannels(root.set, 1))
            : cube.successors(root.set).length;
    List<Step.Premise> trivial = Collections.nCopies(premises, Step.Premise.TRIVIAL);
    return journal.append(new Step(cube.channels, witness.bound(), root.set, rule, trivial), false);
  }

  private void report(RootPath path) {
    long megabytes = heap.check() >> 20;
    progress.advance(
        path.position() + "; heap " + Text.count(megabytes) + " MB; steps", journal.steps(), 0);
  }
}
