package org.sortproof.search.subsumption.growing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.sortproof.search.subsumption.BitmapBlock;
import org.sortproof.search.subsumption.FeatureRows;
import org.sortproof.search.subsumption.Sketches;

/**
 * An index that takes sets one at a time, for an {@link IndexQuery} to ask. The newest sets lie in
 * a short list, and the others in trees that are merged as they grow. Nothing that a reader sees
 * ever changes, so any number of threads may ask while others add.
 */
public final class GrowingIndex {
  private static final int LISTED = Long.SIZE;

  /** A tree is this much larger than the next. More means fewer to ask, and more to build. */
  private static final int RATIO = 6;

  /** The trees, oldest first, and the first {@code count} rows of the list. */
  record State(BlockTree[] trees, int[] listed, long[] features, int count) {}

  private final int stride;
  private final FeatureRows.Writer source;
  volatile State state;

  /** An index of sets on this many channels, which begins with the given members. */
  public GrowingIndex(int channels, FeatureRows.Writer source, int... members) {
    stride = Sketches.featureWords(channels);
    this.source = source;
    state = unlisted(members.length == 0 ? List.of() : List.of(tree(members)));
  }

  private BlockTree tree(int[] members) {
    return new BlockTree(FeatureRows.of(members, stride, source));
  }

  private State unlisted(List<BlockTree> trees) {
    return new State(
        trees.toArray(BlockTree[]::new), new int[LISTED], new long[LISTED * stride], 0);
  }

  /** Adds a member. Now and then that takes as long as building the whole index. */
  public synchronized void add(int member) {
    State old = state;
    old.listed[old.count] = member;
    source.write(member, old.features, old.count * stride);
    if (old.count + 1 < LISTED) {
      state = new State(old.trees, old.listed, old.features, old.count + 1);
      return;
    }
    List<BlockTree> trees = new ArrayList<>(List.of(old.trees));
    IntArrayList merged = new IntArrayList(old.listed);
    while (!trees.isEmpty()
        && trees.get(trees.size() - 1).size < Math.max(BitmapBlock.SMALL, RATIO * merged.size())) {
      for (BitmapBlock leaf : trees.remove(trees.size() - 1).leaves) {
        merged.addElements(merged.size(), leaf.members);
      }
    }
    trees.add(tree(merged.toIntArray()));
    state = unlisted(trees);
  }
}
