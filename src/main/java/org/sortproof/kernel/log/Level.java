package org.sortproof.kernel.log;

import static org.sortproof.kernel.common.Refusal.require;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sortproof.kernel.common.MoveTable;
import org.sortproof.kernel.common.Permutation;

/**
 * N_k: every member of R_(k-1) followed by every comparator, with the kills accepted so far.
 *
 * <p>Comparators are numbered (0,1), (0,2), ..., (1,2), ..., and the candidates of N_k are numbered
 * parent * comparators + comparator. Channel i of a vector is its bit i.
 *
 * <p>Invariant: if k &lt;= S(n), then some candidate begins a sorting network of size S(n).
 */
public final class Level {
  /** As a killer: the victim without its last comparator. */
  public static final int PARENT = -1;

  private static final int NOBODY = -2;

  /** An output is kept in a char, whose 16 bits take half the room of an int. */
  private record Network(byte[] comparators, char[] outputs) {}

  private final int channels;
  private final int size;
  private final int[] masks; // For each comparator, the vector with a 1 on its two channels.
  private final Network[] parents;
  private final int[] killers;
  private final Optional<byte[]> optimal;

  /** N_1, grown from R_0, which holds the empty network. */
  public static Level first(int channels) {
    require(1 <= channels && channels <= Character.SIZE, "there are 1 to 16 channels");
    char[] inputs = new char[1 << channels];
    IntStream.range(0, inputs.length).forEach(vector -> inputs[vector] = (char) vector);
    Network[] empty = {new Network(new byte[0], inputs)};
    return new Level(channels, 1, empty, Optional.of(new byte[0]).filter(none -> channels == 1));
  }

  private Level(int channels, int size, Network[] parents, Optional<byte[]> shorterSorter) {
    this.channels = channels;
    this.size = size;
    this.parents = parents;
    masks =
        IntStream.range(0, channels)
            .flatMap(i -> IntStream.range(i + 1, channels).map(j -> 1 << i | 1 << j))
            .toArray();
    killers = new int[Math.multiplyExact(parents.length, masks.length)];
    Arrays.fill(killers, NOBODY);
    IntStream sorters = onThreads(IntStream.range(0, killers.length)).filter(this::sorts);
    optimal = shorterSorter.or(() -> sorters.mapToObj(this::comparators).findFirst());
  }

  /** Checks one line of a log. It changes nothing, so any number of threads may call it. */
  public Kill kill(int victim, int killer, int[] permutation) {
    int[] images = permutation.clone();
    require(0 <= victim && victim < killers.length, "the victim is in N_k");
    require(
        Permutation.isBijection(images, channels),
        "the permutation is a bijection on the channels");
    boolean known = PARENT <= killer && killer < killers.length;
    require(known, "the killer is in N_k or is the victim's parent");
    boolean[] victimOutputs = new boolean[1 << channels];
    int victimLast = masks[victim % masks.length];
    for (int vector : parentOutputs(victim)) {
      victimOutputs[apply(victimLast, vector)] = true;
    }
    MoveTable table = new MoveTable(images);
    int killerLast = killer == PARENT ? 0 : masks[killer % masks.length]; // 0 exchanges nothing.
    for (int vector : parentOutputs(killer == PARENT ? victim : killer)) {
      int moved = table.move(apply(killerLast, vector));
      require(victimOutputs[moved], "the permutation moves the killer's outputs into the victim's");
    }
    return new Kill(victim, killer);
  }

  /** A line that is true at this level. */
  public final class Kill {
    private final int victim;
    private final int killer;

    private Kill(int victim, int killer) {
      this.victim = victim;
      this.killer = killer;
    }

    /** Removes the victim, unless an earlier kill has. */
    public void use() {
      synchronized (killers) {
        killers[victim] = killers[victim] == NOBODY ? killer : killers[victim];
      }
    }
  }

  /** R_k: the candidates that are neither killed nor redundant. Refuses a cycle of kills. */
  public int[] survivors() {
    synchronized (killers) {
      int[] reachedBy = new int[killers.length];
      for (int walk = 1; walk <= killers.length; walk++) {
        int at = walk - 1;
        for (; at >= 0 && reachedBy[at] == 0; at = killers[at]) {
          reachedBy[at] = walk;
        }
        require(at < 0 || reachedBy[at] != walk, "following killers never returns to a network");
      }
      IntStream candidates = onThreads(IntStream.range(0, killers.length));
      return candidates.filter(c -> killers[c] == NOBODY && !isRedundant(c)).toArray();
    }
  }

  /** N_(k+1), grown from the survivors. */
  public Level next() {
    Stream<Network> left = onThreads(Arrays.stream(survivors())).mapToObj(this::network);
    return new Level(channels, size + 1, left.toArray(Network[]::new), optimal);
  }

  /** S(n) is at least this. It is exact if {@link #optimalNetwork} is present. */
  public int lowerBound() {
    return optimal.map(network -> network.length).orElse(size + 1);
  }

  /** A sorting network from the first level that held one, as comparator numbers. */
  public Optional<byte[]> optimalNetwork() {
    return optimal.map(byte[]::clone);
  }

  /** The n of S(n). */
  public int channels() {
    return channels;
  }

  /** The k of N_k. */
  public int size() {
    return size;
  }

  /** The number of networks in R_(k-1). */
  public int parents() {
    return parents.length;
  }

  /** A member of R_(k-1), as comparator numbers. */
  public byte[] parent(int index) {
    return parents[index].comparators().clone();
  }

  /** Whether the candidate's last comparator changes no output of its parent. */
  public boolean isRedundant(int candidate) {
    int last = masks[candidate % masks.length];
    for (int vector : parentOutputs(candidate)) {
      if (apply(last, vector) != vector) {
        return false;
      }
    }
    return true;
  }

  private boolean sorts(int candidate) {
    for (int vector : parentOutputs(candidate)) {
      int output = apply(masks[candidate % masks.length], vector);
      if (output != (1 << channels) - (1 << (channels - Integer.bitCount(output)))) {
        return false;
      }
    }
    return true;
  }

  private Network network(int candidate) {
    BitSet set = new BitSet();
    int last = masks[candidate % masks.length];
    for (int vector : parentOutputs(candidate)) {
      set.set(apply(last, vector));
    }
    int[] vectors = set.stream().toArray();
    char[] outputs = new char[vectors.length];
    for (int i = 0; i < vectors.length; i++) {
      outputs[i] = (char) vectors[i];
    }
    return new Network(comparators(candidate), outputs);
  }

  private byte[] comparators(int candidate) {
    byte[] comparators = Arrays.copyOf(parents[candidate / masks.length].comparators(), size);
    comparators[size - 1] = (byte) (candidate % masks.length);
    return comparators;
  }

  private char[] parentOutputs(int candidate) {
    return parents[candidate / masks.length].outputs();
  }

  /** The work is shared among the threads of the fork-join pool that asks for it, if one does. */
  private static IntStream onThreads(IntStream work) {
    return ForkJoinTask.inForkJoinPool() ? work.parallel() : work;
  }

  /** Exchanges the mask's two channels if the low one holds 1 and the high one 0. */
  private static int apply(int mask, int vector) {
    return (vector & mask) == Integer.lowestOneBit(mask) ? vector ^ mask : vector;
  }
}
