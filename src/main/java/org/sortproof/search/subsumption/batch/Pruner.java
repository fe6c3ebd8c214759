package org.sortproof.search.subsumption.batch;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.sortproof.io.Progress;
import org.sortproof.io.Workers;
import org.sortproof.search.subsumption.OutputSets;

/**
 * Prune, by rising size of output set. A killer is never larger than its victim, so a candidate
 * that survives its turn is final, and the kills cannot form a cycle.
 */
public final class Pruner {
  private final OutputSets sets;
  private final Workers workers;

  /** A pruner for up to 11 channels. */
  public Pruner(OutputSets sets, Workers workers) {
    this.sets = sets;
    this.workers = workers;
  }

  /** Candidates in classes of one size each, the smallest first. Each class keeps their order. */
  public static List<int[]> bySize(int[] candidates, IntUnaryOperator size) {
    List<IntArrayList> classes = new ArrayList<>();
    for (int candidate : candidates) {
      int outputs = size.applyAsInt(candidate);
      while (classes.size() <= outputs) {
        classes.add(new IntArrayList());
      }
      classes.get(outputs).add(candidate);
    }
    return classes.stream().filter(some -> !some.isEmpty()).map(IntArrayList::toIntArray).toList();
  }

  /**
   * Kills every candidate that another subsumes. Of equivalent ones, the first in its class stays.
   *
   * @param bySize the candidates in classes of one size each, the smallest first
   * @return the survivors, in rising order of number
   */
  public int[] prune(Candidates candidates, List<int[]> bySize, Progress progress) {
    return prune(candidates, bySize, sizeClass -> new int[0], progress);
  }

  /**
   * The same, for a caller that settles some candidates itself.
   *
   * @param others hears that a class is settled, and gives the caller's own survivors of that size
   */
  public int[] prune(
      Candidates candidates, List<int[]> bySize, IntFunction<int[]> others, Progress progress) {
    int[][] distinct = new int[bySize.size()][];
    // The largest classes go first, so that no thread is left alone with one at the end.
    int[] schedule = IntStream.range(0, distinct.length).toArray();
    IntArrays.mergeSort(schedule, (a, b) -> bySize.get(b).length - bySize.get(a).length);
    workers.forEach(
        schedule.length,
        i ->
            distinct[schedule[i]] =
                Equivalents.distinct(sets, candidates, bySize.get(schedule[i])));

    long total = Arrays.stream(distinct).mapToLong(members -> members.length).sum();
    long done = 0;
    SurvivorIndex index = new SurvivorIndex(sets, workers);
    IntArrayList survivors = new IntArrayList();
    for (int sizeClass = 0; sizeClass < distinct.length; sizeClass++) {
      IntArrayList standing = new IntArrayList(index.sieve(candidates, distinct[sizeClass]));
      standing.addElements(standing.size(), others.apply(sizeClass));
      index.add(candidates, standing.toIntArray());
      survivors.addAll(standing);
      done += distinct[sizeClass].length;
      progress.advance("candidates", done, total);
    }
    survivors.unstableSort(null);
    return survivors.toIntArray();
  }
}
