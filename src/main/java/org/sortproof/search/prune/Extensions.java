package org.sortproof.search.prune;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.sortproof.io.Progress;
import org.sortproof.io.Workers;
import org.sortproof.search.subsumption.OutputSets;
import org.sortproof.search.subsumption.Permutations;
import org.sortproof.search.subsumption.batch.Candidates;
import org.sortproof.search.subsumption.batch.Pruner;

/** N_k while it is being pruned: for each candidate its size, and its killer once it has one. */
final class Extensions implements Candidates {
  /** The size that marks a redundant extension. */
  static final int REDUNDANT = 0;

  static final int ALIVE = -1;
  private static final int STEP = 1 << 13;

  final Survivors parents;
  final char[] sizes;
  final long[] witnesses;
  final int[] killers;
  private final OutputSets sets;
  private final Workers workers;

  /** Generate: every survivor followed by every comparator. */
  private Extensions(Survivors parents, Workers workers) {
    this.parents = parents;
    this.workers = workers;
    sets = parents.sets;
    sizes = parents.extensionSizes(workers);
    witnesses = new long[sizes.length];
    killers = new int[sizes.length];
    Arrays.fill(killers, ALIVE);
  }

  /** One round of generate-and-prune. */
  static FinishedLevel next(FinishedLevel last, Workers workers, Progress progress) {
    Extensions extensions = new Extensions(last.survivors(), workers);
    new CommutingKills(last, extensions).kill(workers);
    String task = "level " + (last.level() + 1) + ", candidates";
    Pruner pruner = new Pruner(extensions.sets, workers);
    Progress ofLevel = (ignored, done, total) -> progress.advance(task, done, total);
    MirrorKills mirrored = new MirrorKills(extensions, extensions.aliveBySize(), workers);
    return extensions.settle(
        pruner.prune(extensions, mirrored.searched, mirrored::follow, ofLevel));
  }

  @Override
  public void outputs(int candidate, long[] into, int at) {
    parents.outputsOf(candidate, into, at);
  }

  @Override
  public void kill(int victim, int killer, long witness) {
    killers[victim] = killer;
    witnesses[victim] = witness;
  }

  private List<int[]> aliveBySize() {
    IntArrayList alive = new IntArrayList();
    for (int candidate = 0; candidate < sizes.length; candidate++) {
      if (killers[candidate] == ALIVE && sizes[candidate] != REDUNDANT) {
        alive.add(candidate);
      }
    }
    return Pruner.bySize(alive.toIntArray(), candidate -> sizes[candidate]);
  }

  /** Follows each chain of kills to its survivor, composing the witnesses on the way. */
  private FinishedLevel settle(int[] origins) {
    // From here on, a survivor's entry is the complement of its place in R_k.
    for (int survivor = 0; survivor < origins.length; survivor++) {
      killers[origins[survivor]] = ~survivor;
    }
    int[] subsumers = new int[sizes.length];
    long[] composed = new long[sizes.length];
    workers.forRanges(
        sizes.length, STEP, (from, to) -> followChains(from, to, subsumers, composed));
    return new FinishedLevel(
        parents, parents.extend(origins, workers), origins, subsumers, composed);
  }

  private void followChains(int from, int to, int[] subsumers, long[] composed) {
    long identity = Permutations.identity(sets.channels);
    for (int candidate = from; candidate < to; candidate++) {
      int killer = killers[candidate];
      long witness = killer < 0 ? identity : witnesses[candidate];
      while (killer >= 0) {
        int next = killers[killer];
        if (next >= 0) {
          witness = Permutations.compose(witness, witnesses[killer], sets.channels);
        }
        killer = next;
      }
      subsumers[candidate] = sizes[candidate] == REDUNDANT ? FinishedLevel.REDUNDANT : ~killer;
      composed[candidate] = witness;
    }
  }
}
