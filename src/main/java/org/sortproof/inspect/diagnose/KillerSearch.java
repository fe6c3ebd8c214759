package org.sortproof.inspect.diagnose;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sortproof.inspect.levels.OutputTests;
import org.sortproof.io.Progress;
import org.sortproof.io.Workers;
import org.sortproof.search.subsumption.OutputSets;
import org.sortproof.search.subsumption.batch.Candidates;
import org.sortproof.search.subsumption.batch.Pruner;

/**
 * Looks for killers of the networks that a log drops without a true line. It prunes them together
 * with the networks that the log keeps, which go first and so win among equals. A dropped network
 * that outlasts this is subsumed by none of the others.
 */
final class KillerSearch implements Candidates {
  /** Hears of a true line that the log lacks. Such lines form no cycle. */
  interface Listener {
    void kill(int victim, int killer, long witness);
  }

  private static final int NOBODY = -1;

  private final OutputTests tests;
  private final IntFunction<byte[]> networks;
  private final int[] members;
  private final int[] killers;
  private final long[] witnesses;
  private final int firstDropped;

  /** Both arrays hold numbers, which {@code networks} turns into comparator numbers. */
  KillerSearch(OutputTests tests, int[] kept, int[] dropped, IntFunction<byte[]> networks) {
    this.tests = tests;
    this.networks = networks;
    members = IntStream.concat(IntStream.of(kept), IntStream.of(dropped)).toArray();
    firstDropped = kept.length;
    killers = new int[members.length];
    witnesses = new long[members.length];
    Arrays.fill(killers, NOBODY);
  }

  /** Gives the dropped networks that have no killer. */
  int[] run(Workers workers, Listener listener) {
    if (firstDropped < members.length) {
      List<int[]> bySize =
          Pruner.bySize(
              IntStream.range(0, members.length).toArray(),
              i -> OutputSets.size(tests.outputs(network(i))));
      if (tests.isNarrow()) {
        new Pruner(tests.sets, workers).prune(this, bySize, Progress.SILENT);
      } else {
        pruneInPairs(bySize.stream().flatMapToInt(Arrays::stream).toArray());
      }
    }
    IntStream.range(firstDropped, members.length)
        .filter(i -> killers[i] != NOBODY)
        .forEach(i -> listener.kill(members[i], members[killers[i]], witnesses[i]));
    return IntStream.range(firstDropped, members.length)
        .filter(i -> killers[i] == NOBODY)
        .map(i -> members[i])
        .toArray();
  }

  /** The same, slowly, for more channels than the producer's index takes. */
  private void pruneInPairs(int[] order) {
    for (int at = 0; at < order.length; at++) {
      int victim = order[at];
      for (int i = 0; i < at && victim >= firstDropped && killers[victim] == NOBODY; i++) {
        if (killers[order[i]] == NOBODY) {
          long witness = tests.witness(network(order[i]), network(victim));
          kill(victim, witness == OutputTests.NONE ? NOBODY : order[i], witness);
        }
      }
    }
  }

  private byte[] network(int member) {
    return networks.apply(members[member]);
  }

  @Override
  public void outputs(int candidate, long[] into, int at) {
    byte[] network = network(candidate);
    tests.sets.outputs(network, 0, network.length, into, at);
  }

  @Override
  public void kill(int victim, int killer, long witness) {
    killers[victim] = killer;
    witnesses[victim] = witness;
  }
}
