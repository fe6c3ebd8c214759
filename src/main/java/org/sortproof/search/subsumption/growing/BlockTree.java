package org.sortproof.search.subsumption.growing;

import org.sortproof.io.Workers;
import org.sortproof.search.subsumption.BitmapBlock;
import org.sortproof.search.subsumption.FeatureRows;

/** Fixed sets, clustered k-d fashion into blocks, which are the leaves. */
final class BlockTree {
  /**
   * The members of a leaf. A visit mostly waits for memory, whatever the leaf's size, and leaves of
   * twice the size take a third fewer visits.
   */
  static final int LEAF = 4 * BitmapBlock.SMALL;

  /** One member in this many may exceed a leaf's high value of a feature. */
  private static final int HIGH = 16;

  final int size;
  final BitmapBlock[] leaves;

  // A row for each leaf: the least of its members' features, their medians, and what few exceed.
  final long[] minima;
  final long[] medians;
  final long[] highs;

  BlockTree(FeatureRows rows) {
    size = rows.members().length;
    int stride = rows.stride();
    leaves = rows.inBlocks(LEAF, new Workers(1), BitmapBlock::new).toArray(BitmapBlock[]::new);
    minima = new long[leaves.length * stride];
    medians = new long[minima.length];
    highs = new long[minima.length];
    for (int leaf = 0; leaf < leaves.length; leaf++) {
      System.arraycopy(leaves[leaf].minima, 0, minima, leaf * stride, stride);
      int count = leaves[leaf].members.length;
      leaves[leaf].quantiles(count / 2, medians, leaf * stride);
      leaves[leaf].quantiles(count - count / HIGH, highs, leaf * stride);
    }
  }
}
