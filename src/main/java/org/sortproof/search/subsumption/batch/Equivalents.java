package org.sortproof.search.subsumption.batch;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import org.sortproof.search.subsumption.BitmapBlock;
import org.sortproof.search.subsumption.FeatureRows;
import org.sortproof.search.subsumption.Matcher;
import org.sortproof.search.subsumption.OutputSets;
import org.sortproof.search.subsumption.Sketches;

/**
 * Among candidates of one size, where subsuming is being equivalent, keeps the first of each kind.
 */
public final class Equivalents {
  private static final int ABSENT = -1;

  private Equivalents() {}

  /** Kills the others, and returns those kept, with the ones that are alike next to each other. */
  public static int[] distinct(OutputSets sets, Candidates candidates, int[] sameSize) {
    Matcher matcher = new Matcher(sets);
    int stride = Sketches.featureWords(sets.channels);
    long[] features = new long[Math.multiplyExact(sameSize.length, stride)];
    IntArrayList kept = new IntArrayList();
    Long2IntOpenHashMap byHash = new Long2IntOpenHashMap(sameSize.length);
    byHash.defaultReturnValue(ABSENT);
    for (int candidate : sameSize) {
      Sketches own = candidates.sketches(sets, candidate);
      // Sets that differ but share a hash take the next free key.
      for (long key = own.hashCounts(0); ; key++) {
        int earlier = byHash.putIfAbsent(key, candidate);
        if (earlier == ABSENT) {
          own.features(0, features, kept.size() * stride);
          kept.add(candidate);
          break;
        }
        long witness = matcher.witness(candidates.sketches(sets, earlier), 0, own, 0, 0);
        if (witness != Matcher.NONE) {
          candidates.kill(candidate, earlier, witness);
          break;
        }
      }
    }
    int[] order =
        new FeatureRows(kept.toIntArray(), features, stride).alikeTogether(BitmapBlock.SMALL);
    Arrays.setAll(order, i -> kept.getInt(order[i]));
    return order;
  }
}
