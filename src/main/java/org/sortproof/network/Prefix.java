package org.sortproof.network;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Text;

/**
 * The comparators that a sorting network must begin with, in their order and either way up.
 *
 * <p>The searches know standard comparators only, so they complete the untangled prefix. That takes
 * no more comparators than the prefix as written, and may take fewer: (1,0) leaves two values in a
 * fixed order, but on the wrong channels. {@link #complete} leads back to the prefix as written.
 */
public record Prefix(Network network) {
  /** The ways to turn a suffix's comparators that {@link #complete} keeps at a time. */
  private static final int TURNINGS = 1 << 12;

  /** No comparators. */
  public static Prefix empty(int channels) {
    return new Prefix(new Network(channels, List.of()));
  }

  /** A network as a prefix on at least its own channels, or {@link BadInputException}. */
  public static Prefix of(String file, Network given, int channels) {
    if (given.channels() > channels) {
      throw new BadInputException(
          file, "the prefix has " + Text.count(given.channels(), "channel") + ", not " + channels);
    }
    if (!given.isWellFormed()) {
      throw new BadInputException(
          file, "the prefix is no network on " + Text.count(given.channels(), "channel"));
    }
    return new Prefix(new Network(channels, given.comparators()));
  }

  /** The number of comparators. */
  public int size() {
    return network.size();
  }

  /** The number of a whole network's comparators that come after the prefix. */
  public int further(Network whole) {
    return whole.size() - size();
  }

  /** The outputs for all vectors of zeros and ones. */
  public BitSet outputs() {
    BitSet outputs = new BitSet();
    outputs.set(0, 1 << network.channels());
    for (Comparator comparator : network.comparators()) {
      BitSet before = outputs;
      outputs = new BitSet();
      for (int v = before.nextSetBit(0); v >= 0; v = before.nextSetBit(v + 1)) {
        outputs.set((int) comparator.apply(v));
      }
    }
    return outputs;
  }

  /**
   * A sorting network that begins with the prefix as written, and is run on all inputs. After a
   * standard prefix it is as long as the one given. After another, it may be longer.
   *
   * @param found a network that, once untangled, begins with the untangled prefix and sorts
   */
  public Network complete(Network found) {
    List<Comparator> suffix = found.untangled().comparators().subList(size(), found.size());
    List<Turning> turnings = List.of(new Turning(holders(), List.of()));
    for (Comparator comparator : suffix) {
      turnings = extend(turnings, comparator);
    }
    Turning best = turnings.get(0);
    Network rest =
        new Network(network.channels(), best.suffix).then(Turning.toOwnChannels(best.holders));
    Network whole = network.then(rest.byLayers().comparators());
    if (!SortingCheck.of("", whole).sorts()) {
      throw new IllegalStateException("the network found does not sort: " + whole);
    }
    return whole;
  }

  /** The refusal of a question that has different answers as written and untangled, or may have. */
  public BadInputException undecided(int further) {
    return BadInputException.usage(
        "the prefix has upside-down comparators, which leaves the answer open: with "
            + Text.count(further, "more comparator")
            + " the values come out in a fixed order, but no way was found to put them on the"
            + " right channels with so few; if any fixed order will do, pass the prefix through"
            + " sortproof network convert --untangle");
  }

  /** For each channel of the untangled prefix, the channel that holds its value as written. */
  private List<Integer> holders() {
    List<Integer> holders =
        new ArrayList<>(IntStream.range(0, network.channels()).boxed().toList());
    for (Comparator comparator : network.comparators()) {
      int min = holders.indexOf(comparator.min());
      int max = holders.indexOf(comparator.max());
      if (min > max) {
        Collections.swap(holders, min, max);
      }
    }
    return holders;
  }

  /** Adds a comparator both ways up, and keeps the turnings that are nearest to their channels. */
  private static List<Turning> extend(List<Turning> turnings, Comparator comparator) {
    Map<List<Integer>, Turning> longer = new LinkedHashMap<>();
    for (Turning turning : turnings) {
      for (Turning next :
          List.of(turning.then(comparator, false), turning.then(comparator, true))) {
        if (next.exchanges() == 0) {
          return List.of(next);
        }
        longer.putIfAbsent(next.holders, next);
      }
    }
    return longer.values().stream()
        .sorted(comparingInt(Turning::exchanges))
        .limit(TURNINGS)
        .toList();
  }

  /**
   * Part of a standard suffix, as it follows the written prefix. Turning a comparator over changes
   * only which of its two channels holds which value.
   *
   * @param exchanges how many more comparators would put each value on its own channel
   */
  private record Turning(List<Integer> holders, List<Comparator> suffix, int exchanges) {
    Turning(List<Integer> holders, List<Comparator> suffix) {
      this(holders, suffix, toOwnChannels(holders).size());
    }

    Turning then(Comparator standard, boolean turned) {
      List<Integer> next = new ArrayList<>(holders);
      if (turned) {
        Collections.swap(next, standard.min(), standard.max());
      }
      List<Comparator> longer = new ArrayList<>(suffix);
      longer.add(new Comparator(next.get(standard.min()), next.get(standard.max())));
      return new Turning(next, longer);
    }

    /** Selection sort, for values that are known to lie in this order. */
    private static List<Comparator> toOwnChannels(List<Integer> holders) {
      List<Integer> left = new ArrayList<>(holders);
      List<Comparator> exchanges = new ArrayList<>();
      for (int channel = 0; channel < left.size(); channel++) {
        if (left.get(channel) != channel) {
          exchanges.add(new Comparator(channel, left.get(channel)));
          Collections.swap(left, channel, left.indexOf(channel));
        }
      }
      return exchanges;
    }
  }
}
