package org.sortproof.audit.bounds;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sortproof.check.NetworkCheck;
import org.sortproof.io.BadInputException;
import org.sortproof.network.ChannelRemoval;
import org.sortproof.network.Network;
import org.sortproof.network.OddEvenMerge;
import org.sortproof.network.SortingCheck;

/** The smallest sorting network for each n: given, or made from those given and checked again. */
final class UpperBounds {
  private final SortedMap<Integer, UpperBound> smallest = new TreeMap<>();

  UpperBounds() {
    add(new UpperBound(new Network(1, List.of()), "one channel is sorted", Set.of(), Set.of()));
  }

  /** A network that is too wide for the kernel must have passed a {@link SortingCheck}. */
  void add(UpperBound found) {
    if (found.network().channels() <= NetworkCheck.MAX_CHANNELS) {
      NetworkCheck.sorter(found.source(), found.network());
    }
    smallest.merge(
        found.network().channels(), found, (old, fresh) -> fresh.size() < old.size() ? fresh : old);
  }

  int widest() {
    return smallest.lastKey();
  }

  Optional<UpperBound> get(int channels) {
    return Optional.ofNullable(smallest.get(channels));
  }

  /** Makes networks up to this width: first by removing channels, and then by merging. */
  void fill(int channels) {
    UpperBound wider = requireNonNull(smallest.get(widest()));
    for (int n = widest() - 1; n > 1; n--) {
      UpperBound narrower = lessAChannel(wider);
      offer(narrower);
      wider = get(n).orElse(narrower);
    }
    for (int n = 2; n <= channels; n++) {
      int size = get(n).map(UpperBound::size).orElse(Integer.MAX_VALUE);
      bestMerge(n).filter(merged -> merged.size() < size).ifPresent(this::offer);
    }
  }

  private static UpperBound lessAChannel(UpperBound wider) {
    return new UpperBound(
        ChannelRemoval.from(wider.network()),
        "the network for n = " + wider.network().channels() + ", less a channel",
        wider.restsOn(),
        wider.assumes());
  }

  private Optional<UpperBound> bestMerge(int channels) {
    return IntStream.rangeClosed(1, channels / 2)
        .mapToObj(n -> get(n).flatMap(low -> get(channels - n).map(high -> merge(low, high))))
        .flatMap(Optional::stream)
        .min(Comparator.comparingInt(UpperBound::size));
  }

  private static UpperBound merge(UpperBound low, UpperBound high) {
    return new UpperBound(
        OddEvenMerge.of(low.network(), high.network()),
        "the merge of n = " + low.network().channels() + " and " + high.network().channels(),
        union(low.restsOn(), high.restsOn()),
        union(low.assumes(), high.assumes()));
  }

  private static Set<String> union(Set<String> some, Set<String> more) {
    return Stream.concat(some.stream(), more.stream()).collect(Collectors.toSet());
  }

  /** Checks a network that was made here. One that is past the limit of the check is not used. */
  private void offer(UpperBound made) {
    SortingCheck check;
    try {
      check = SortingCheck.of(made.source(), made.network());
    } catch (BadInputException pastTheLimit) {
      return;
    }
    if (!check.sorts()) {
      throw new IllegalStateException(made.source() + " does not sort");
    }
    add(new UpperBound(check.withoutRedundant(), made.source(), made.restsOn(), made.assumes()));
  }
}
