package org.sortproof.search.prune;

import java.util.stream.IntStream;
import org.sortproof.io.Workers;
import org.sortproof.log.LevelCounts;
import org.sortproof.log.LineWriter;
import org.sortproof.log.Lines;
import org.sortproof.search.subsumption.OutputSets;

/**
 * A finished level: what became of each candidate of N_k.
 *
 * @param parents R_(k-1)
 * @param survivors R_k
 * @param origins for each survivor, its number as a candidate
 * @param subsumers for each candidate, the survivor that subsumes it or that it is, or {@link
 *     #REDUNDANT}
 * @param witnesses for each candidate, the permutation that moves its subsumer's outputs into its
 *     own
 */
record FinishedLevel(
    Survivors parents, Survivors survivors, int[] origins, int[] subsumers, long[] witnesses) {
  static final int REDUNDANT = -1;

  private static final int BLOCK_BYTES = 2 << 20;

  /** Level 0: the empty network, with no parent. */
  static FinishedLevel start(int channels, Workers workers) {
    OutputSets sets = new OutputSets(channels);
    Survivors none = new Survivors(sets, 0, 0, new byte[0], workers);
    return new FinishedLevel(
        none, new Survivors(sets, 0, 1, new byte[0], workers), new int[1], new int[0], new long[0]);
  }

  int level() {
    return survivors.size;
  }

  LevelCounts counts() {
    long redundant = IntStream.of(subsumers).filter(subsumer -> subsumer == REDUNDANT).count();
    return new LevelCounts(level(), subsumers.length, redundant, survivors.count);
  }

  /** Writes a line for each candidate that is no survivor. */
  void write(LineWriter writer) {
    OutputSets sets = survivors.sets;
    int step = 1 + BLOCK_BYTES / Lines.typicalLength(sets.channels, level()) / sets.comparators;
    writer.write(parents.count, step, this::addExtensions);
  }

  private void addExtensions(Lines lines, int parent) {
    int size = level();
    int comparators = survivors.sets.comparators;
    byte[] victim = new byte[size];
    System.arraycopy(parents.networks, parent * (size - 1), victim, 0, size - 1);
    for (int comparator = 0; comparator < comparators; comparator++) {
      int candidate = parent * comparators + comparator;
      int subsumer = subsumers[candidate];
      victim[size - 1] = (byte) comparator;
      if (subsumer == REDUNDANT) {
        lines.add(victim, victim, 0, size - 1, witnesses[candidate]);
      } else if (origins[subsumer] != candidate) {
        lines.add(victim, survivors.networks, subsumer * size, size, witnesses[candidate]);
      }
    }
  }
}
