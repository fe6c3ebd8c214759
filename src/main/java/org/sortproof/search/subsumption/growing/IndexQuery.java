package org.sortproof.search.subsumption.growing;

import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import org.sortproof.search.subsumption.BitmapBlock;
import org.sortproof.search.subsumption.LargeSelection;
import org.sortproof.search.subsumption.PackedCounts;
import org.sortproof.search.subsumption.Sketches;

/**
 * Asks growing indexes about a set and its negation, which are sides 0 and 1. It first visits the
 * leaves whose medians the set comes nearest to reaching. It leaves none out, since a step that is
 * missed costs a whole search. One thread's own.
 */
public final class IndexQuery {
  /** Hears of the members whose features fit. */
  public interface Listener {
    /** Begins to load a member that is about to be offered, and returns anything that it read. */
    long prefetch(int member);

    /** Hears of a member that may subsume a side, and tells whether that is enough. */
    boolean offer(int member, int side);
  }

  /** Members lie far apart in memory. Loading this many at once saves a sixth of a query. */
  private static final int PREFETCHED = 12;

  /** So many members are quicker to offer than to thin out with more bitmaps. */
  private static final int FEW = 16;

  private final int stride;
  private final LargeSelection selection;

  /** The members that wait to be offered, and the side for each. */
  private final int[] selected = new int[PREFETCHED + BlockTree.LEAF];

  private final byte[] sides = new byte[selected.length];

  /**
   * The visits to make, the least first. One is three numbers of 16, 16 and 32 bits: how far the
   * side falls short of the leaf's medians, the turn (twice the tree's age plus the side), and the
   * leaf. So 0x0005_0003_00000009 is leaf 9 of the second newest tree, of which side 1 is 5 short.
   */
  private final LongHeapPriorityQueue queue = new LongHeapPriorityQueue();

  /** What was prefetched, so that the compiler keeps the loads. */
  long prefetched;

  /** A query for sets on this many channels. */
  public IndexQuery(int channels) {
    stride = Sketches.featureWords(channels);
    selection = new LargeSelection(BlockTree.LEAF, stride);
  }

  /**
   * Offers members that may subsume a side, the likeliest first, and tells if one was enough.
   *
   * @param features the features of the two sides, end to end
   */
  public boolean ask(GrowingIndex index, long[] features, Listener listener) {
    GrowingIndex.State now = index.state;
    if (offerListed(now, features, listener)) {
      return true;
    }
    BlockTree[] trees = now.trees();
    queue.clear();
    for (int turn = 0; turn < 2 * trees.length; turn++) {
      queueLeaves(trees[trees.length - 1 - turn / 2], turn, features);
    }
    for (int count = 0; !queue.isEmpty(); ) {
      long visit = queue.dequeueLong();
      int turn = (char) (visit >> 32);
      BlockTree tree = trees[trees.length - 1 - turn / 2];
      count = select(tree, (int) visit, features, turn % 2, count);
      if (count >= PREFETCHED / 2 || queue.isEmpty()) {
        if (offerSelected(count, listener)) {
          return true;
        }
        count = 0;
      }
    }
    return false;
  }

  /** Offers the members that are in no tree yet, the newest first. */
  private boolean offerListed(GrowingIndex.State now, long[] features, Listener listener) {
    long[] rows = now.features();
    long likely =
        PackedCounts.likelyAtMost(rows, now.count(), features, 0, stride)
            | PackedCounts.likelyAtMost(rows, now.count(), features, stride, stride);
    for (; likely != 0; likely ^= Long.highestOneBit(likely)) {
      int row = Long.SIZE - 1 - Long.numberOfLeadingZeros(likely);
      for (int side = 0; side < 2; side++) {
        if (PackedCounts.allAtMost(rows, row * stride, features, side * stride, stride)
            && listener.offer(now.listed()[row], side)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Queues the leaves whose minima a side reaches. */
  private void queueLeaves(BlockTree tree, int turn, long[] features) {
    int at = turn % 2 * stride;
    for (int leaf = 0; leaf < tree.leaves.length; leaf++) {
      if (PackedCounts.allAtMost(tree.minima, leaf * stride, features, at, stride)) {
        long shortfall = PackedCounts.excess(tree.medians, leaf * stride, features, at, stride);
        queue.enqueue(shortfall << 48 | (long) turn << 32 | leaf);
      }
    }
  }

  /**
   * Adds a leaf's likely members to so many that are selected, and returns the new count. The
   * features below its medians go first, since they mostly leave few or none.
   */
  private int select(BlockTree tree, int leaf, long[] features, int side, int count) {
    BitmapBlock block = tree.leaves[leaf];
    selection.begin(block);
    int left = selection.round(block, tree.medians, leaf * stride, features, side * stride);
    if (left > FEW) {
      left = selection.round(block, tree.highs, leaf * stride, features, side * stride);
    }
    if (left > 0) {
      selection.list(block, selected, count);
      Arrays.fill(sides, count, count + left, (byte) side);
    }
    return count + left;
  }

  private boolean offerSelected(int count, Listener listener) {
    for (int from = 0; from < count; from += PREFETCHED) {
      int to = Math.min(count, from + PREFETCHED);
      for (int i = from; i < to; i++) {
        prefetched += listener.prefetch(selected[i]);
      }
      for (int i = from; i < to; i++) {
        if (listener.offer(selected[i], sides[i])) {
          return true;
        }
      }
    }
    return false;
  }
}
