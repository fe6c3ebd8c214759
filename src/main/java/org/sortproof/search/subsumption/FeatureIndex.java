package org.sortproof.search.subsumption;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.sortproof.io.Workers;

/**
 * Finds the members whose every feature is at most a query's, whatever the features mean. A row of
 * features has eight to a word, each from 0 to 127. Any number of threads may ask between
 * additions.
 */
public final class FeatureIndex {
  /** Hears of the members that fit a query. */
  public interface Listener {
    /** Tells whether this member is all that the query needs. */
    boolean offer(int query, int member);
  }

  private final int stride;
  private final List<BitmapBlock> blocks = new ArrayList<>();

  /** An index of rows of so many words. */
  public FeatureIndex(int stride) {
    this.stride = stride;
  }

  /** Adds members. They get blocks of their own, so it pays to add hundreds at a time. */
  public void add(int[] members, IntFunction<long[]> rows, Workers workers) {
    blocks.addAll(joined(members, rows).inBlocks(BitmapBlock.SMALL, workers, BitmapBlock::new));
  }

  private FeatureRows joined(int[] members, IntFunction<long[]> rows) {
    return FeatureRows.of(
        members, stride, (i, into, at) -> System.arraycopy(rows.apply(i), 0, into, at, stride));
  }

  /**
   * Offers each query the members that fit it, the newest blocks first. The queries go through a
   * block together, while it is in the cache, and none changes what another is offered.
   */
  public void ask(int[] queries, IntFunction<long[]> rows, Listener listener) {
    long[] features = joined(queries, rows).features();
    boolean[] answered = new boolean[queries.length];
    BitmapBlock.Selection fitting = new BitmapBlock.Selection();
    for (int number = blocks.size() - 1; number >= 0; number--) {
      BitmapBlock block = blocks.get(number);
      for (int query = 0; query < queries.length; query++) {
        if (!answered[query] && block.select(features, query * stride, fitting)) {
          for (int i = 0; i < fitting.size && !answered[query]; i++) {
            answered[query] = listener.offer(queries[query], block.members[fitting.places[i]]);
          }
        }
      }
    }
  }
}
