package org.sortproof.search.prune;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.sortproof.io.Workers;
import org.sortproof.search.subsumption.OutputSets;
import org.sortproof.search.subsumption.Permutations;

/**
 * Spares the search nearly half of a level. A candidate is heavy if its outputs have more ones than
 * zeros, and then its mirror is not. Only the others are searched. If K kills the mirror of a heavy
 * candidate, then the mirror of K kills that candidate.
 */
final class MirrorKills {
  private final Extensions extensions;
  private final Workers workers;
  private final OutputSets sets;
  private final Mirrors mirrors;

  /** The candidates that are not heavy, in the classes that were given. */
  final List<int[]> searched;

  private final int[][] heavy;

  MirrorKills(Extensions extensions, List<int[]> bySize, Workers workers) {
    this.extensions = extensions;
    this.workers = workers;
    sets = extensions.parents.sets;
    mirrors = new Mirrors(extensions.parents, workers);
    searched = new ArrayList<>(Collections.nCopies(bySize.size(), new int[0]));
    heavy = new int[bySize.size()][];
    workers.forEach(heavy.length, sizeClass -> part(sizeClass, bySize.get(sizeClass)));
  }

  private void part(int sizeClass, int[] members) {
    IntArrayList heavier = new IntArrayList();
    IntArrayList others = new IntArrayList();
    long[] outputs = new long[sets.words];
    for (int candidate : members) {
      extensions.outputs(candidate, outputs, 0);
      boolean isHeavy = 2 * sets.ones(outputs) > sets.channels * extensions.sizes[candidate];
      (isHeavy ? heavier : others).add(candidate);
    }
    heavy[sizeClass] = heavier.toIntArray();
    searched.set(sizeClass, others.toIntArray());
  }

  /** Once a class has been searched, kills its heavy candidates, and returns those that survive. */
  int[] follow(int sizeClass) {
    int[] members = heavy[sizeClass];
    int[] ends = new int[members.length];
    long[] witnesses = new long[members.length];
    workers.forRanges(
        members.length,
        1 << 10,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            followMirror(members[i], i, ends, witnesses);
          }
        });
    // Candidates whose mirrors end at one survivor are equivalent, and the first of them stays.
    Int2IntOpenHashMap firsts = new Int2IntOpenHashMap();
    firsts.defaultReturnValue(-1);
    IntArrayList survivors = new IntArrayList();
    for (int i = 0; i < members.length; i++) {
      if (extensions.killers[members[i]] == Extensions.ALIVE) {
        int first = firsts.putIfAbsent(ends[i], i);
        if (first < 0) {
          survivors.add(members[i]);
        } else {
          extensions.kill(members[i], members[first], undoing(witnesses[first], witnesses[i]));
        }
      }
    }
    return survivors.toIntArray();
  }

  /**
   * Follows the kills from a candidate's mirror, to a survivor or to a smaller set. Notes that end,
   * and the permutation that moves its negated outputs into the candidate's.
   */
  private void followMirror(int candidate, int place, int[] ends, long[] witnesses) {
    int size = extensions.sizes[candidate];
    int end = mirrors.of(candidate);
    long witness = Permutations.inverse(mirrors.permutation(candidate), sets.channels);
    while (extensions.sizes[end] == size && extensions.killers[end] != Extensions.ALIVE) {
      witness = Permutations.compose(witness, extensions.witnesses[end], sets.channels);
      end = extensions.killers[end];
    }
    ends[place] = end;
    witnesses[place] = witness;
    if (extensions.sizes[end] < size) {
      extensions.kill(candidate, mirrors.of(end), undoing(mirrors.permutation(end), witness));
    }
  }

  /** The inverse of one permutation, and then another. */
  private long undoing(long undone, long then) {
    return Permutations.compose(then, Permutations.inverse(undone, sets.channels), sets.channels);
  }
}
