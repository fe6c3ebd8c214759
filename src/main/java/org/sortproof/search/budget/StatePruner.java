package org.sortproof.search.budget;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sortproof.io.Progress;
import org.sortproof.io.Workers;
import org.sortproof.search.subsumption.BitmapBlock;
import org.sortproof.search.subsumption.FeatureRows;
import org.sortproof.search.subsumption.Permutations;

/**
 * Prunes one level: kills every candidate that another subsumes, and keeps the first of equivalent
 * ones.
 *
 * <p>Candidates are taken by rising {@link #rank}, in which a killer is never after its victim, so
 * one that survives its turn is final. They come in batches. A batch first meets the survivors of
 * the earlier ones, and what is left of it then meets itself. No answer depends on another that is
 * being worked out, so the threads do not change the result.
 */
final class StatePruner {
  private static final int BATCH = 16384;
  private static final int SAMPLE = 256;
  private static final int NOBODY = -1;

  private final int channels;
  private final Workers workers;
  private final ThreadLocal<StateMatcher> matchers;
  private final IntFunction<int[]> stateOf;
  private final long[] ranks;
  private final LevelScale scale;

  /** By candidate. They are kept only for the survivors and the batch at hand. */
  private final CountedState[] states;

  /** For each victim, the survivor that kills it. */
  final int[] killers;

  final long[] witnesses;

  StatePruner(BudgetQuestion question, long[] ranks, IntFunction<int[]> stateOf, Workers workers) {
    channels = question.channels();
    this.workers = workers;
    this.stateOf = stateOf;
    this.ranks = ranks;
    matchers = ThreadLocal.withInitial(() -> new StateMatcher(question.channels()));
    int count = ranks.length;
    int[][] sample = new int[Math.min(SAMPLE, count)][];
    workers.forEach(
        sample.length, i -> sample[i] = stateOf.apply((int) ((long) i * count / sample.length)));
    scale = new LevelScale(question, sample, workers);
    states = new CountedState[count];
    killers = new int[count];
    witnesses = new long[count];
    Arrays.fill(killers, NOBODY);
  }

  /** A killer has fewer vectors than its victim, or else as many, with as much budget or more. */
  static long rank(int[] entries, int size) {
    long rank = (long) size << Integer.SIZE;
    for (int at = 0; at < size; at++) {
      rank -= StateEntry.budget(entries[at]);
    }
    return rank;
  }

  boolean survives(int candidate) {
    return killers[candidate] == NOBODY;
  }

  int[] survivorState(int candidate) {
    return states[candidate].entries;
  }

  void prune(Progress progress) {
    int[] order = IntStream.range(0, ranks.length).toArray();
    IntArrays.mergeSort(order, (a, b) -> Long.compare(ranks[a], ranks[b]));
    List<BitmapBlock> survivors = new ArrayList<>();
    for (int from = 0; from < order.length; from += BATCH) {
      int to = Math.min(order.length, from + BATCH);
      pruneBatch(Arrays.copyOfRange(order, from, to), survivors);
      progress.advance("candidates", to, order.length);
    }
  }

  private void pruneBatch(int[] batch, List<BitmapBlock> survivors) {
    long[][] rows = new long[ranks.length][];
    workers.forEach(
        batch.length,
        i -> {
          states[batch[i]] = scale.count(stateOf.apply(batch[i]));
          rows[batch[i]] = scale.row(states[batch[i]]);
        });
    int[] standing = sieve(batch, rows, survivors);
    int[] survived = sieve(standing, rows, index(standing, rows));
    survivors.addAll(index(survived, rows));
    for (int victim : batch) {
      if (!survives(victim)) {
        states[victim] = null;
        int killer = killers[victim];
        if (!survives(killer)) { // It came earlier, so its own killer is a survivor by now.
          killers[victim] = killers[killer];
          witnesses[victim] = Permutations.compose(witnesses[victim], witnesses[killer], channels);
        }
      }
    }
  }

  private List<BitmapBlock> index(int[] members, long[][] rows) {
    return joined(members, rows).inBlocks(BitmapBlock.SMALL, workers, BitmapBlock::new);
  }

  private FeatureRows joined(int[] members, long[][] rows) {
    int stride = scale.words();
    return FeatureRows.of(
        members, stride, (i, into, at) -> System.arraycopy(rows[i], 0, into, at, stride));
  }

  /** Kills the queries that an earlier member of the index subsumes, and returns the others. */
  private int[] sieve(int[] queries, long[][] rows, List<BitmapBlock> index) {
    // Later queries fit more members. They go first, so that no thread is left alone with them.
    int count = queries.length;
    workers.forRanges(
        count,
        count / (8 * workers.threads()) + 1,
        (from, to) ->
            ask(joined(Arrays.copyOfRange(queries, count - to, count - from), rows), index));
    return Arrays.stream(queries).filter(this::survives).toArray();
  }

  /**
   * Tries the members whose features fit each query, the newest blocks first. The queries go
   * through a block together, while it is in the cache.
   */
  private void ask(FeatureRows rows, List<BitmapBlock> index) {
    int[] queries = rows.members();
    boolean[] killed = new boolean[queries.length];
    BitmapBlock.Selection fitting = new BitmapBlock.Selection();
    for (int number = index.size() - 1; number >= 0; number--) {
      BitmapBlock block = index.get(number);
      for (int query = 0; query < queries.length; query++) {
        if (!killed[query] && block.select(rows.features(), query * rows.stride(), fitting)) {
          for (int i = 0; i < fitting.size && !killed[query]; i++) {
            killed[query] = tryKill(queries[query], block.members[fitting.places[i]]);
          }
        }
      }
    }
  }

  private boolean tryKill(int victim, int killer) {
    boolean earlier =
        ranks[killer] == ranks[victim] ? killer < victim : ranks[killer] < ranks[victim];
    StateMatcher matcher = matchers.get();
    if (!earlier || !matcher.subsumes(states[killer], states[victim])) {
      return false;
    }
    killers[victim] = killer;
    witnesses[victim] = matcher.witness();
    return true;
  }
}
