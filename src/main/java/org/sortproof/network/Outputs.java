package org.sortproof.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.LongPredicate;
import java.util.stream.Stream;

/**
 * The outputs of a network on all inputs of zeros and ones.
 *
 * <p>Channels that no comparator has connected yet are independent, so each connected group has a
 * set of its own. Groups are joined as late as can be, which keeps the sets small. For that,
 * comparators change places, but never two that share a channel.
 */
final class Outputs {
  /** Some channels, and the set of vectors that they can hold, in that order. */
  private record Group(IntList channels, int set) {}

  /** A comparator, and its group just before. */
  private record Step(Comparator comparator, Group before) {}

  private final VectorSets sets;
  private final Group[] groups;
  private final List<Step> steps = new ArrayList<>();
  private final List<Integer> redundant = new ArrayList<>();

  Outputs(Network network, VectorSets sets) {
    this.sets = sets;
    groups = new Group[network.channels()];
    for (int channel = 0; channel < groups.length; channel++) {
      groups[channel] = new Group(IntList.of(channel), sets.of(VectorSets.END, VectorSets.END));
    }
    List<Comparator> comparators = network.comparators();
    List<Deque<Integer>> waiting =
        Stream.<Deque<Integer>>generate(ArrayDeque::new).limit(groups.length).toList();
    for (int i = 0; i < comparators.size(); i++) {
      waiting.get(comparators.get(i).min()).add(i);
      waiting.get(comparators.get(i).max()).add(i);
    }
    for (int done = 0; done < comparators.size(); done++) {
      int next = cheapestReady(comparators, waiting);
      waiting.get(comparators.get(next).min()).remove();
      waiting.get(comparators.get(next).max()).remove();
      if (!apply(comparators.get(next))) {
        redundant.add(next);
      }
    }
    for (int channel = 1; channel < groups.length; channel++) {
      join(0, channel);
    }
  }

  /** The places, from 0, of the comparators that never exchange anything. */
  List<Integer> redundant() {
    return redundant.stream().sorted().toList();
  }

  /** Of the comparators that are next on both their channels, the one that joins the fewest. */
  private int cheapestReady(List<Comparator> comparators, List<Deque<Integer>> waiting) {
    int best = -1;
    int fewest = Integer.MAX_VALUE;
    for (int channel = 0; channel < groups.length; channel++) {
      Integer head = waiting.get(channel).peek();
      if (head != null) {
        Comparator comparator = comparators.get(head);
        int other = comparator.min() + comparator.max() - channel;
        IntList own = groups[channel].channels();
        int joined = own.contains(other) ? 0 : own.size() + groups[other].channels().size();
        if (joined < fewest && head.equals(waiting.get(other).peek())) {
          best = head;
          fewest = joined;
        }
      }
    }
    return best;
  }

  /** Tells whether the comparator exchanges anything: a vector that it changes leaves the set. */
  private boolean apply(Comparator comparator) {
    join(comparator.min(), comparator.max());
    Group before = groups[comparator.min()];
    IntList channels = before.channels();
    int after =
        sets.compare(
            before.set(), channels.indexOf(comparator.min()), channels.indexOf(comparator.max()));
    put(new Group(channels, after));
    steps.add(new Step(comparator, before));
    return after != before.set();
  }

  private void join(int channel, int other) {
    Group first = groups[Math.min(channel, other)];
    Group second = groups[Math.max(channel, other)];
    if (!first.channels().contains(Math.max(channel, other))) {
      IntList both = new IntArrayList(first.channels());
      both.addAll(second.channels());
      put(new Group(both, sets.product(first.set(), first.channels().size(), second.set())));
    }
  }

  private void put(Group group) {
    for (int channel : group.channels()) {
      groups[channel] = group;
    }
  }

  /** An input that comes out unsorted. Only n + 1 outputs are sorted, so the search is short. */
  OptionalLong unsorted(Network network) {
    return input(output -> !network.isSorted(output), (start, set) -> true);
  }

  /** An input after which some channels do not hold as many ones as they would if sorted. */
  OptionalLong misplaced(long channels) {
    LongPredicate wrong =
        output -> {
          int ones = Long.bitCount(output);
          long sorted = ones == 0 ? 0 : -1L << (groups.length - ones);
          return Long.bitCount(output & channels) != Long.bitCount(sorted & channels);
        };
    // Only these two counts matter, so of the starts that agree in them, one is followed.
    LongSet seen = new LongOpenHashSet();
    Filter isNew =
        (start, set) ->
            seen.add(
                (long) set << 16 | Long.bitCount(start) << 8 | Long.bitCount(start & channels));
    return input(wrong, isNew);
  }

  /** Whether to follow the start of an output into the set of its continuations. */
  private interface Filter {
    boolean follows(long start, int set);
  }

  private OptionalLong input(LongPredicate wrong, Filter filter) {
    return output(0, 0, groups[0].set(), wrong, filter).stream().map(this::inputOf).findAny();
  }

  /** A walk through the outputs that ends at the first wrong one. */
  private OptionalLong output(long start, int length, int set, LongPredicate wrong, Filter filter) {
    if (set == VectorSets.NONE || !filter.follows(start, set)) {
      return OptionalLong.empty();
    }
    sets.step();
    if (set == VectorSets.END) {
      return wrong.test(start) ? OptionalLong.of(start) : OptionalLong.empty();
    }
    long one = start | 1L << groups[0].channels().getInt(length);
    OptionalLong found = output(start, length + 1, sets.after(set, 0), wrong, filter);
    return found.isPresent() ? found : output(one, length + 1, sets.after(set, 1), wrong, filter);
  }

  /** Goes back through the steps: a vector that was not there before one was exchanged by it. */
  private long inputOf(long output) {
    long vector = output;
    for (int i = steps.size() - 1; i >= 0; i--) {
      Step step = steps.get(i);
      int rest = step.before().set();
      for (int channel : step.before().channels()) {
        rest = sets.after(rest, vector >>> channel & 1);
      }
      if (rest == VectorSets.NONE) {
        vector ^= 1L << step.comparator().min() | 1L << step.comparator().max();
      }
    }
    return vector;
  }
}
