package org.sortproof.network;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.sortproof.io.BadInputException;

/** How a network that does not sort would, had its author meant a pair the other way round. */
public enum NearMiss {
  /** Every output falls. That is so exactly if the network sorts with all its pairs turned over. */
  REVERSE,
  /** It sorts once each upside-down pair (j,i) is written (i,j). */
  TURNED_OVER,
  /** It sorts, but onto the channels in some other order. */
  UNTANGLED;

  /** The first that is checked to hold. One that is past the limit of a check is not claimed. */
  public static Optional<NearMiss> of(SortingCheck check) {
    Network network = check.network();
    return check.sorts() || network.comparators().stream().allMatch(Comparator::isStandard)
        ? Optional.empty()
        : Stream.of(values()).filter(miss -> sorts(miss.mended(network))).findFirst();
  }

  private Network mended(Network network) {
    if (this == UNTANGLED) {
      return network.untangled();
    }
    boolean all = this == REVERSE;
    List<Comparator> comparators =
        network.comparators().stream().map(c -> all || !c.isStandard() ? c.turned() : c).toList();
    return new Network(network.channels(), comparators);
  }

  private static boolean sorts(Network network) {
    try {
      // A few inputs rule out most networks for far less than a check costs.
      return new SplittableRandom(0)
              .longs(200)
              .allMatch(bits -> network.isSorted(network.apply(bits >>> (64 - network.channels()))))
          && SortingCheck.of("", network).sorts();
    } catch (BadInputException e) {
      return false;
    }
  }
}
