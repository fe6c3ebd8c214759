package org.sortproof.search.prune;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.sortproof.io.Progress;
import org.sortproof.io.Workers;
import org.sortproof.log.LogStream;
import org.sortproof.search.subsumption.OutputSets;
import org.sortproof.search.subsumption.batch.Candidates;
import org.sortproof.search.subsumption.batch.Equivalents;
import org.sortproof.search.subsumption.batch.Pruner;
import org.sortproof.search.subsumption.batch.SurvivorIndex;

/**
 * Some of a level's candidates, for a driver that cannot hold them all. Networks are comparator
 * numbers, end to end in one array. A part logs each kill as it makes it, and runs on one thread.
 */
public final class Partition implements Candidates {
  private final OutputSets sets;
  private final int size;

  private final int count;
  private final LogStream log;
  private final Workers workers = new Workers(1);

  /** This part's networks, and after them the killers at hand. */
  private byte[] networks;

  private int[] standing;

  /**
   * Keeps one network of each kind: the first in dictionary order, which is the same in every part
   * and however the networks arrive.
   */
  public Partition(int channels, int size, byte[] networks, LogStream log) {
    sets = new OutputSets(channels);
    this.size = size;
    this.networks = networks;
    this.log = log;
    count = networks.length / size;
    int[] order = IntStream.range(0, count).toArray();
    IntArrays.quickSort(
        order,
        (a, b) ->
            Arrays.compare(networks, a * size, (a + 1) * size, networks, b * size, (b + 1) * size));
    standing =
        Pruner.bySize(order, this::outputSize).stream()
            .flatMapToInt(members -> IntStream.of(Equivalents.distinct(sets, this, members)))
            .toArray();
  }

  /** Kills what one of the other networks subsumes. None of them may be equivalent to one here. */
  public void removeSubsumedBy(byte[] killers) {
    networks = Arrays.copyOf(networks, count * size + killers.length);
    System.arraycopy(killers, 0, networks, count * size, killers.length);
    SurvivorIndex index = new SurvivorIndex(sets, workers);
    int[] numbers = IntStream.range(count, networks.length / size).toArray();
    for (int[] members : Pruner.bySize(numbers, this::outputSize)) {
      index.add(this, members);
    }
    standing = index.sieve(this, standing);
  }

  /** Kills what another network of this part subsumes. */
  public void prune() {
    List<int[]> bySize = Pruner.bySize(standing, this::outputSize);
    standing = new Pruner(sets, workers).prune(this, bySize, Progress.SILENT);
  }

  /** The networks that are left. */
  public byte[] survivors() {
    byte[] survivors = new byte[standing.length * size];
    for (int i = 0; i < standing.length; i++) {
      System.arraycopy(networks, standing[i] * size, survivors, i * size, size);
    }
    return survivors;
  }

  /** The sizes of the output sets that are left. */
  public IntSummaryStatistics outputSizes() {
    return IntStream.of(standing).map(this::outputSize).summaryStatistics();
  }

  private int outputSize(int candidate) {
    long[] outputs = new long[sets.words];
    outputs(candidate, outputs, 0);
    return OutputSets.size(outputs);
  }

  @Override
  public void outputs(int candidate, long[] into, int at) {
    sets.outputs(networks, candidate * size, size, into, at);
  }

  @Override
  public void kill(int victim, int killer, long witness) {
    byte[] killed = Arrays.copyOfRange(networks, victim * size, (victim + 1) * size);
    log.add(killed, networks, killer * size, size, witness);
  }
}
