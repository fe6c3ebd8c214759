package org.sortproof.kernel.budget;

import static java.util.stream.IntStream.range;
import static org.sortproof.kernel.common.Refusal.require;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sortproof.kernel.common.Permutation;

/**
 * N_k of a budget log: each member of R_(k-1) followed by each comparator that its state allows,
 * with the kills accepted so far.
 *
 * <p>Comparators are numbered (0,1), (0,2), ..., (1,2), ..., and a pair of a member and a
 * comparator is numbered parent * comparators + comparator. Only some pairs are in N_k.
 *
 * <p>Invariant: if no network meets the state of any member of R_(k-1), then none meets the
 * budgets. In a log with a size s, that is said of networks of at most s - (k-1) comparators, and
 * of at most s.
 *
 * <p>A level is built on the threads of the fork-join pool that asks for it, or else on one thread.
 */
public final class BudgetLevel {
  private record Member(byte[] comparators, BudgetState state) {}

  private final int channels;
  private final int[][] budgets; // Those of the ones, and those of the zeros.
  private final OptionalInt maxSize; // The size in the header.
  private final int size;
  private final List<Member> parents;
  private final int comparators;
  private final BudgetState[] states; // Null for a pair that is not in N_k.
  private final Map<Integer, Integer> killers = new ConcurrentHashMap<>(); // Of each victim.

  /** N_1, grown from R_0, which holds the empty network unless its state is overdrawn. */
  public static BudgetLevel first(int channels, int[] ones, int[] zeros, OptionalInt maxSize) {
    int[][] budgets = {ones.clone(), zeros.clone()};
    int[] all = Arrays.stream(budgets).flatMapToInt(Arrays::stream).toArray();
    require(2 <= channels && channels <= Character.SIZE, "there are 2 to 16 channels");
    require(all.length <= 16, "there are at most 16 budgets in all");
    require(all.length > 0 || maxSize.isPresent(), "there is a budget or a size");
    require(ones.length < channels && zeros.length < channels, "a side has fewer budgets than n");
    require(Arrays.stream(all).allMatch(b -> 0 <= b && b <= 40), "each budget is from 0 to 40");
    require(maxSize.stream().allMatch(s -> 0 <= s && s <= 255), "the size is from 0 to 255");
    Stream<BudgetState> start =
        BudgetState.of(channels, budgets[0], budgets[1], maxSize.isPresent()).stream();
    return new BudgetLevel(
        channels, budgets, maxSize, 1, start.map(s -> new Member(new byte[0], s)));
  }

  private BudgetLevel(
      int channels, int[][] budgets, OptionalInt maxSize, int size, Stream<Member> members) {
    parents = members.toList();
    require(parents.stream().noneMatch(p -> p.state().isMet()), "no survivor meets the budgets");
    this.channels = channels;
    this.budgets = budgets;
    this.maxSize = maxSize;
    this.size = size;
    comparators = channels * (channels - 1) / 2;
    states = new BudgetState[Math.multiplyExact(parents.size(), comparators)];
    if (maxSize.isEmpty() || size <= maxSize.getAsInt()) {
      IntStream each = range(0, parents.size());
      (ForkJoinTask.inForkJoinPool() ? each.parallel() : each).forEach(this::extend);
    }
  }

  private void extend(int parent) {
    BudgetState state = parents.get(parent).state();
    int focus = state.focus();
    // Plainly, a pair's state is state.after(i, j). Most pairs are overdrawn, and the vectors of
    // one and two marks alone show that much sooner.
    BudgetState light = state.lightest(2);
    for (int i = 0, pair = parent * comparators; i < channels; i++) {
      for (int j = i + 1; j < channels; j++, pair++) {
        if ((focus >> i & focus >> j & 1) == 1 && state.has10(i, j) && state.has10(j, i)) {
          states[pair] = light.after(i, j).isEmpty() ? null : state.after(i, j).orElse(null);
        }
      }
    }
  }

  /**
   * Checks one line of a log, and changes nothing. Running the result removes the victim, unless an
   * earlier kill has. Any number of threads may do either.
   */
  public Runnable kill(int victim, int killer, int[] permutation) {
    int[] images = permutation.clone();
    require(state(victim).isPresent(), "the victim is in N_k");
    require(
        Permutation.isBijection(images, channels),
        "the permutation is a bijection on the channels");
    require(state(killer).isPresent(), "the killer is in N_k");
    boolean subsumed = states[killer].subsumes(states[victim], images);
    require(subsumed, "the victim has each moved vector of the killer, at no larger a budget");
    boolean hasOutputs = states[killer].outputs().subsumes(states[victim].outputs(), images);
    require(hasOutputs, "the victim has each moved output of the killer");
    return () -> killers.putIfAbsent(victim, killer);
  }

  /** R_k: the pairs in N_k that are not killed, in rising order. Refuses a cycle of kills. */
  public int[] survivors() {
    Map<Integer, Integer> used = new HashMap<>(killers); // Other threads may go on killing.
    int[] reachedBy = new int[states.length];
    for (int start : used.keySet()) {
      int at = start;
      for (; used.containsKey(at) && reachedBy[at] == 0; at = used.get(at)) {
        reachedBy[at] = start + 1;
      }
      require(reachedBy[at] != start + 1, "following killers never returns to a network");
    }
    return range(0, states.length).filter(p -> states[p] != null && !used.containsKey(p)).toArray();
  }

  /** N_(k+1), grown from the survivors. Refuses if the state of one {@link BudgetState#isMet}. */
  public BudgetLevel next() {
    Stream<Member> left = Arrays.stream(survivors()).mapToObj(this::member);
    return new BudgetLevel(channels, budgets, maxSize, size + 1, left);
  }

  private Member member(int pair) {
    byte[] network = Arrays.copyOf(parent(pair / comparators), size);
    network[size - 1] = (byte) (pair % comparators);
    return new Member(network, states[pair]);
  }

  /**
   * Whether R_(k-1) is empty. Then no network meets the budgets, or none within the size if there
   * is one.
   */
  public boolean isRefuted() {
    return parents.isEmpty();
  }

  /** The n of S(n). */
  public int channels() {
    return channels;
  }

  /** The budgets of the side "zeros", or else those of the side "ones". */
  public int[] budgets(boolean zeros) {
    return budgets[zeros ? 1 : 0].clone();
  }

  /** The size in the header: the most comparators that a network may have. */
  public OptionalInt maxSize() {
    return maxSize;
  }

  /** The k of N_k. */
  public int size() {
    return size;
  }

  /** The number of networks in R_(k-1). */
  public int parents() {
    return parents.size();
  }

  /** A member of R_(k-1), as comparator numbers. */
  public byte[] parent(int index) {
    return parents.get(index).comparators().clone();
  }

  /** The state of a pair, if that is in N_k. */
  public Optional<BudgetState> state(int pair) {
    return Optional.ofNullable(0 <= pair && pair < states.length ? states[pair] : null);
  }
}
