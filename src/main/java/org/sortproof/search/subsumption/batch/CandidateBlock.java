package org.sortproof.search.subsumption.batch;

import java.util.stream.IntStream;
import org.sortproof.search.subsumption.BitmapBlock;
import org.sortproof.search.subsumption.FeatureRows;
import org.sortproof.search.subsumption.Matcher;
import org.sortproof.search.subsumption.OutputSets;
import org.sortproof.search.subsumption.PackedCounts;
import org.sortproof.search.subsumption.Sketches;

/**
 * Up to 512 candidates that are much alike, on their way through the index. They form a block too,
 * so one selection finds all of them that reach the minima of a block of killers.
 */
final class CandidateBlock {
  final boolean[] killed;
  private final Candidates candidates;
  private final int stride;
  private final Sketches sketches;
  private final long[] features;
  private final BitmapBlock block;
  private final BitmapBlock.Selection admitted = new BitmapBlock.Selection();
  private final BitmapBlock.Selection likely = new BitmapBlock.Selection();

  CandidateBlock(OutputSets sets, Candidates candidates, int[] members) {
    this.candidates = candidates;
    stride = Sketches.featureWords(sets.channels);
    sketches = candidates.sketches(sets, members);
    features =
        FeatureRows.of(IntStream.range(0, members.length).toArray(), stride, sketches::features)
            .features();
    block = new BitmapBlock(new FeatureRows(members, PackedCounts.turnedOver(features), stride));
    killed = new boolean[members.length];
  }

  /** Kills each candidate that one of the killers subsumes, by the first such. */
  void meet(KillerBlock killers, Matcher matcher) {
    if (!block.select(killers.turnedMinima, 0, admitted)) {
      return;
    }
    for (int i = 0; i < admitted.size; i++) {
      int query = admitted.places[i];
      if (!killed[query]
          && killers.block.selectBelow(killers.limits, 0, features, query * stride, likely)) {
        matchLikely(killers, query, matcher);
      }
    }
  }

  private void matchLikely(KillerBlock killers, int query, Matcher matcher) {
    int larger = (int) (sketches.tag(query) - killers.sketches.tag(0));
    for (int i = 0; i < likely.size && !killed[query]; i++) {
      int killer = likely.places[i];
      if (PackedCounts.allAtMost(
          killers.rows.features(), killer * stride, features, query * stride, stride)) {
        long witness = matcher.witness(killers.sketches, killer, sketches, query, larger);
        if (witness != Matcher.NONE) {
          candidates.kill(block.members[query], killers.block.members[killer], witness);
          killed[query] = true;
        }
      }
    }
  }
}
