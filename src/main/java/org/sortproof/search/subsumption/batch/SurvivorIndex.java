package org.sortproof.search.subsumption.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sortproof.io.Workers;
import org.sortproof.search.subsumption.BitmapBlock;
import org.sortproof.search.subsumption.FeatureRows;
import org.sortproof.search.subsumption.Matcher;
import org.sortproof.search.subsumption.OutputSets;
import org.sortproof.search.subsumption.Sketches;

/** Survivors, arranged to answer "does one of you subsume this?" for many candidates at once. */
public final class SurvivorIndex {
  /**
   * So many blocks of queries go through the index together, while each block of killers is in the
   * cache.
   */
  private static final int BATCH = 32;

  private final OutputSets sets;
  private final Workers workers;
  private final int stride;
  private final List<KillerBlock> blocks = new ArrayList<>();

  public SurvivorIndex(OutputSets sets, Workers workers) {
    this.sets = sets;
    this.workers = workers;
    stride = Sketches.featureWords(sets.channels);
  }

  /** Adds survivors of one size, which is no smaller than those added before. */
  public void add(Candidates candidates, int[] survivors) {
    long[] features = new long[Math.multiplyExact(survivors.length, stride)];
    workers.forRanges(
        survivors.length,
        BitmapBlock.SMALL,
        (from, to) -> {
          Sketches sketches = candidates.sketches(sets, Arrays.copyOfRange(survivors, from, to));
          for (int i = from; i < to; i++) {
            sketches.features(i - from, features, i * stride);
          }
        });
    FeatureRows all = new FeatureRows(survivors, features, stride);
    blocks.addAll(
        all.inBlocks(BitmapBlock.SMALL, workers, rows -> new KillerBlock(sets, candidates, rows)));
  }

  /**
   * Kills the queries that a survivor subsumes, and returns the others in their order. Each query
   * meets the blocks in the same order whatever its batch, so threads do not change the result.
   */
  public int[] sieve(Candidates candidates, int[] queries) {
    boolean[] killed = new boolean[queries.length];
    int share = BitmapBlock.needed(queries.length) / (8 * workers.threads()) + 1;
    workers.forRanges(
        queries.length,
        Math.min(BATCH, share) * BitmapBlock.SMALL,
        (from, to) -> sieveBatch(candidates, Arrays.copyOfRange(queries, from, to), killed, from));
    return IntStream.range(0, queries.length)
        .filter(i -> !killed[i])
        .map(i -> queries[i])
        .toArray();
  }

  private void sieveBatch(Candidates candidates, int[] queries, boolean[] killed, int at) {
    CandidateBlock[] batch = new CandidateBlock[BitmapBlock.needed(queries.length)];
    for (int i = 0; i < batch.length; i++) {
      int end = Math.min(queries.length, (i + 1) * BitmapBlock.SMALL);
      batch[i] =
          new CandidateBlock(
              sets, candidates, Arrays.copyOfRange(queries, i * BitmapBlock.SMALL, end));
    }
    Matcher matcher = new Matcher(sets);
    // The largest survivors are the likeliest killers.
    for (int block = blocks.size() - 1; block >= 0; block--) {
      for (CandidateBlock some : batch) {
        some.meet(blocks.get(block), matcher);
      }
    }
    for (int i = 0; i < batch.length; i++) {
      boolean[] own = batch[i].killed;
      System.arraycopy(own, 0, killed, at + i * BitmapBlock.SMALL, own.length);
    }
  }
}
