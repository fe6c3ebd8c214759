package org.sortproof.search.prune;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sortproof.io.Workers;
import org.sortproof.network.Comparator;
import org.sortproof.search.subsumption.OutputSets;
import org.sortproof.search.subsumption.Permutations;
import org.sortproof.search.subsumption.batch.Candidates;
import org.sortproof.search.subsumption.batch.Equivalents;
import org.sortproof.search.subsumption.batch.Pruner;

/**
 * For each candidate of a level, its mirror: a candidate whose outputs are the negation of its own,
 * up to a permutation. On four channels, (0,1) (0,2) and (0,1) (1,2) are each other's.
 *
 * <p>A network that is turned upside down has the negated outputs, and negating two sets changes
 * nothing about which subsumes which. So each member of R_k has a mirror in R_k. The mirror of a
 * candidate is its parent's, followed by its comparator under the permutation.
 */
final class Mirrors {
  private final Survivors parents;
  private final OutputSets sets;
  private final int[] mirrors;

  /** For each parent, the permutation that moves its negated outputs onto its mirror's. */
  private final long[] ontoMirrors;

  Mirrors(Survivors parents, Workers workers) {
    this.parents = parents;
    sets = parents.sets;
    mirrors = new int[parents.count];
    ontoMirrors = new long[parents.count];
    List<int[]> bySize =
        Pruner.bySize(
            IntStream.range(0, parents.count).toArray(),
            parent -> OutputSets.size(outputsOf(parent)));
    workers.forEach(bySize.size(), size -> match(bySize.get(size)));
  }

  /** The mirror of a candidate. */
  int of(int candidate) {
    int i = image(candidate, sets.min);
    int j = image(candidate, sets.max);
    return mirrors[candidate / sets.comparators] * sets.comparators
        + Comparator.number(sets.channels, Math.min(i, j), Math.max(i, j));
  }

  /** The permutation that moves a candidate's outputs onto its mirror's, once they are negated. */
  long permutation(int candidate) {
    long ofParent = ontoMirrors[candidate / sets.comparators];
    int last = candidate % sets.comparators;
    // On negated vectors, a comparator puts the smaller value on its higher channel.
    return image(candidate, sets.max) < image(candidate, sets.min)
        ? ofParent
        : Permutations.exchangeImages(ofParent, sets.min[last], sets.max[last]);
  }

  private int image(int candidate, int[] ends) {
    return Permutations.image(
        ontoMirrors[candidate / sets.comparators], ends[candidate % sets.comparators]);
  }

  private long[] outputsOf(int parent) {
    return Arrays.copyOfRange(parents.outputs, parent * sets.words, (parent + 1) * sets.words);
  }

  /** Lets parents of one size kill their negations, which are numbered by the complement. */
  private void match(int[] sameSize) {
    Candidates withNegations =
        new Candidates() {
          @Override
          public void outputs(int member, long[] into, int at) {
            if (member < 0) {
              sets.negate(parents.outputs, ~member * sets.words, into, at);
            } else {
              System.arraycopy(parents.outputs, member * sets.words, into, at, sets.words);
            }
          }

          @Override
          public void kill(int negated, int mirror, long witness) {
            mirrors[~negated] = mirror;
            ontoMirrors[~negated] = Permutations.inverse(witness, sets.channels);
          }
        };
    IntStream negations = IntStream.of(sameSize).map(parent -> ~parent);
    int[] both = IntStream.concat(IntStream.of(sameSize), negations).toArray();
    if (Equivalents.distinct(sets, withNegations, both).length != sameSize.length) {
      throw new IllegalStateException("a survivor of level " + parents.size + " has no mirror");
    }
  }
}
