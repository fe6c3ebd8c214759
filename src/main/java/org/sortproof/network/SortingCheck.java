package org.sortproof.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Text;

/**
 * Whether a network sorts, by the zero-one principle.
 *
 * <p>It keeps one output set for each group of connected channels, and joins groups as late as it
 * can, so the sets stay far below 2^n. Only comparators on different channels change places.
 *
 * @param redundant the places, from 0, of the comparators that never exchange anything
 * @param counterexample an input that is left unsorted, whose bit i is channel i
 */
public record SortingCheck(Network network, List<Integer> redundant, OptionalLong counterexample) {
  /** The most channels that can be checked. */
  public static final int MAX_CHANNELS = Long.SIZE;

  /** The most vectors that one output set may hold. */
  public static final int MAX_VECTORS = 1 << 25;

  /** Checks a network. One past a limit throws {@link BadInputException}, which names the file. */
  public static SortingCheck of(String file, Network network) {
    if (network.channels() > MAX_CHANNELS) {
      throw new BadInputException(
          file,
          "has " + network.channels() + " channels, and the limit for checking is " + MAX_CHANNELS);
    }
    Group[] groups =
        IntStream.range(0, network.channels()).mapToObj(Group::of).toArray(Group[]::new);
    List<Integer> redundant = new ArrayList<>();
    List<Deque<Integer>> waiting =
        Stream.<Deque<Integer>>generate(ArrayDeque::new).limit(groups.length).toList();
    List<Comparator> comparators = network.comparators();
    for (int i = 0; i < comparators.size(); i++) {
      waiting.get(comparators.get(i).min()).add(i);
      waiting.get(comparators.get(i).max()).add(i);
    }
    for (int done = 0; done < comparators.size(); done++) {
      int next = cheapestReady(comparators, waiting, groups);
      Comparator comparator = comparators.get(next);
      waiting.get(comparator.min()).remove();
      waiting.get(comparator.max()).remove();
      if (!joined(file, groups, comparator).apply(comparator)) {
        redundant.add(next);
      }
    }
    return new SortingCheck(
        network, redundant.stream().sorted().toList(), unsorted(network, groups[0]));
  }

  public boolean sorts() {
    return counterexample.isEmpty();
  }

  /** The network without its redundant comparators, which gives the same output for every input. */
  public Network withoutRedundant() {
    Set<Integer> dropped = Set.copyOf(redundant);
    return new Network(
        network.channels(),
        IntStream.range(0, network.size())
            .filter(i -> !dropped.contains(i))
            .mapToObj(network.comparators()::get)
            .toList());
  }

  /** Of the comparators that are next on both their channels, the one that grows a set least. */
  private static int cheapestReady(
      List<Comparator> comparators, List<Deque<Integer>> waiting, Group[] groups) {
    int best = -1;
    long bestCost = Long.MAX_VALUE;
    for (int channel = 0; channel < groups.length; channel++) {
      Integer head = waiting.get(channel).peek();
      if (head != null) {
        Comparator comparator = comparators.get(head);
        boolean ready =
            comparator.min() == channel && head.equals(waiting.get(comparator.max()).peek());
        if (ready && cost(groups, comparator) < bestCost) {
          best = head;
          bestCost = cost(groups, comparator);
        }
      }
    }
    return best;
  }

  /** The size of the set that the comparator would have to build, or 0 if it joins no groups. */
  private static long cost(Group[] groups, Comparator comparator) {
    Group one = groups[comparator.min()];
    Group other = groups[comparator.max()];
    return one.channels == other.channels ? 0 : (long) one.size() * other.size();
  }

  private static Group joined(String file, Group[] groups, Comparator comparator) {
    long vectors = cost(groups, comparator);
    if (vectors > MAX_VECTORS) {
      throw new BadInputException(
          file,
          "cannot be checked: it needs a set of "
              + Text.count(vectors, "vector")
              + ", and the limit is "
              + Text.count(MAX_VECTORS));
    }
    if (vectors > 0) {
      Group both = groups[comparator.min()].join(groups[comparator.max()]);
      Arrays.setAll(
          groups, channel -> (both.channels >>> channel & 1) == 0 ? groups[channel] : both);
    }
    return groups[comparator.min()];
  }

  /**
   * Channels outside the first group hold zeros here, so if there are any, its ones stay above
   * them.
   */
  private static OptionalLong unsorted(Network network, Group first) {
    return IntStream.range(0, first.size())
        .filter(i -> !network.isSorted(first.output(i)))
        .mapToLong(first::input)
        .findFirst();
  }
}
