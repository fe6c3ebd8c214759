package org.sortproof.search.prune;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.sortproof.io.Workers;
import org.sortproof.search.subsumption.OutputSets;
import org.sortproof.search.subsumption.Permutations;

/**
 * Kills most of a level without any search, from the kills of the level before.
 *
 * <p>For comparators a and b on four different channels, G;a;b and G;b;a have the same outputs Z.
 * The subsumer of G;a, followed by b pulled back through its witness, is a candidate that subsumes
 * Z, and likewise from G;b. If the later of the two is as large as Z, it is Z up to a permutation,
 * so the earlier one kills it.
 */
final class CommutingKills {
  private static final VarHandle CLAIMS = MethodHandles.arrayElementVarHandle(long[].class);
  private static final int COMPARATOR_BITS = 6;
  private static final long UNCLAIMED = 0;

  private final FinishedLevel last;
  private final Extensions extensions;
  private final OutputSets sets;
  private final int channels;
  private final int comparators;

  /** For each comparator, as bits, those on other channels. */
  private final long[] independent;

  /** The number of the comparator on channels i and j, in either order, at 16 * i + j. */
  private final byte[] numbers = new byte[256];

  /** What was prefetched, so that the compiler keeps the loads. */
  long prefetched;

  CommutingKills(FinishedLevel last, Extensions extensions) {
    this.last = last;
    this.extensions = extensions;
    sets = last.survivors().sets;
    channels = sets.channels;
    comparators = sets.comparators;
    independent = new long[comparators];
    for (int a = 0; a < comparators; a++) {
      numbers[16 * sets.min[a] + sets.max[a]] = (byte) a;
      numbers[16 * sets.max[a] + sets.min[a]] = (byte) a;
      for (int b = 0; b < comparators; b++) {
        independent[a] |= (channelsOf(a) & channelsOf(b)) == 0 ? 1L << b : 0;
      }
    }
  }

  /** Many pairs may kill one victim. The least claim wins, whichever thread makes it first. */
  void kill(Workers workers) {
    workers.forRanges(last.parents().count, 64, this::claim);
    workers.forRanges(extensions.sizes.length, 1 << 13, this::honourClaims);
  }

  private void claim(int from, int to) {
    long[] inverses = new long[comparators];
    long[] afterA = new long[sets.words];
    long loaded = 0;
    for (int grandparent = from; grandparent < to; grandparent++) {
      int first = grandparent * comparators;
      loaded += prefetch(first);
      long useful = 0;
      for (int a = 0; a < comparators; a++) {
        if (last.subsumers()[first + a] != FinishedLevel.REDUNDANT) {
          useful |= 1L << a;
          inverses[a] = Permutations.inverse(last.witnesses()[first + a], channels);
        }
      }
      while (useful != 0) {
        int a = Long.numberOfTrailingZeros(useful);
        useful &= useful - 1;
        sets.apply(last.parents().outputs, grandparent * sets.words, a, afterA, 0);
        claimPairs(first, a, useful & independent[a], inverses, afterA);
      }
    }
    prefetched = loaded;
  }

  /** Loads the extensions of a grandparent's subsumers at once, since they lie far apart. */
  private long prefetch(int first) {
    long sum = 0;
    for (int a = 0; a < comparators; a++) {
      int subsumer = last.subsumers()[first + a];
      if (subsumer != FinishedLevel.REDUNDANT) {
        int row = subsumer * comparators;
        sum += extensions.sizes[row] + extensions.sizes[row + comparators - 1];
        // A line of the cache holds eight claims.
        for (int b = comparators - 1; b >= 0; b -= 8) {
          sum += extensions.witnesses[row + b];
        }
      }
    }
    return sum;
  }

  /** Tries a with each of its partners b. Until they are honoured, claims lie in the witnesses. */
  private void claimPairs(int first, int a, long partners, long[] inverses, long[] afterA) {
    char[] sizes = extensions.sizes;
    long[] claims = extensions.witnesses;
    for (long left = partners; left != 0; left &= left - 1) {
      int b = Long.numberOfTrailingZeros(left);
      int viaA = pullBack(first + a, inverses[a], b);
      int viaB = pullBack(first + b, inverses[b], a);
      int sizeA = sizes[viaA];
      int sizeB = sizes[viaB];
      if (viaA == viaB || sizeA == Extensions.REDUNDANT || sizeB == Extensions.REDUNDANT) {
        continue;
      }
      boolean aIsLater = ((long) sizeA << 32 | viaA) > ((long) sizeB << 32 | viaB);
      int victim = aIsLater ? viaA : viaB;
      long claim = (long) (first + (aIsLater ? a : b)) << COMPARATOR_BITS | (aIsLater ? b : a);
      long standing = claims[victim];
      if ((standing == UNCLAIMED || claim < standing)
          && sets.sizeAfter(afterA, 0, b) == Math.max(sizeA, sizeB)) {
        while ((standing == UNCLAIMED || claim < standing)
            && !CLAIMS.compareAndSet(claims, victim, standing, claim)) {
          standing = (long) CLAIMS.getVolatile(claims, victim);
        }
      }
    }
  }

  /**
   * A claim names G;a and b such that the victim is the subsumer of G;a, followed by b pulled back.
   */
  private void honourClaims(int from, int to) {
    for (int victim = from; victim < to; victim++) {
      long claim = extensions.witnesses[victim];
      if (claim == UNCLAIMED) {
        continue;
      }
      int withA = (int) (claim >>> COMPARATOR_BITS);
      int a = withA % comparators;
      int b = (int) claim & ((1 << COMPARATOR_BITS) - 1);
      int withB = withA - a + b;
      long inverseA = Permutations.inverse(last.witnesses()[withA], channels);
      long inverseB = Permutations.inverse(last.witnesses()[withB], channels);
      long killerIntoZ = Permutations.inverse(outOfZ(inverseB, a), channels);
      long witness = Permutations.compose(outOfZ(inverseA, b), killerIntoZ, channels);
      extensions.kill(victim, pullBack(withB, inverseB, a), witness);
    }
  }

  /** The subsumer of an old candidate, followed by a comparator pulled back through its witness. */
  private int pullBack(int oldCandidate, long inverse, int comparator) {
    int i = Permutations.image(inverse, sets.min[comparator]);
    int j = Permutations.image(inverse, sets.max[comparator]);
    return last.subsumers()[oldCandidate] * comparators + numbers[16 * i + j];
  }

  /** From the channels of Z to those of that candidate, whose comparator may be turned over. */
  private long outOfZ(long inverse, int comparator) {
    int i = sets.min[comparator];
    int j = sets.max[comparator];
    boolean upsideDown = Permutations.image(inverse, i) > Permutations.image(inverse, j);
    return upsideDown ? Permutations.exchangeImages(inverse, i, j) : inverse;
  }

  private int channelsOf(int comparator) {
    return 1 << sets.min[comparator] | 1 << sets.max[comparator];
  }
}
