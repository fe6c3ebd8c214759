package org.sortproof.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sortproof.io.BadInputException;

/** A sequence of comparators on a number of channels. */
public record Network(int channels, List<Comparator> comparators) {
  /** Copies the list. */
  public Network {
    comparators = List.copyOf(comparators);
  }

  /** The network with these places in {@link Comparator#all}. */
  public static Network ofNumbers(int channels, byte[] numbers) {
    List<Comparator> all = Comparator.all(channels);
    return new Network(
        channels, IntStream.range(0, numbers.length).mapToObj(i -> all.get(numbers[i])).toList());
  }

  /** The places of a standard network's comparators in {@link Comparator#all}. */
  public byte[] numbers() {
    byte[] numbers = new byte[size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] =
          (byte) Comparator.number(channels, comparators.get(i).min(), comparators.get(i).max());
    }
    return numbers;
  }

  /** The number of comparators. */
  public int size() {
    return comparators.size();
  }

  /** The output for a vector of zeros and ones, whose bit i is channel i. */
  public long apply(long vector) {
    long output = vector;
    for (Comparator comparator : comparators) {
      output = comparator.apply(output);
    }
    return output;
  }

  /** This network followed by more comparators. */
  public Network then(List<Comparator> more) {
    return new Network(channels, Stream.concat(comparators.stream(), more.stream()).toList());
  }

  /**
   * The first comparators alone. A count that it does not have throws {@link BadInputException}.
   */
  public Network first(int count) {
    if (count < 0 || count > size()) {
      throw BadInputException.usage(
          "the first " + count + " comparators cannot be kept: the prefix has " + size());
    }
    return new Network(channels, comparators.subList(0, count));
  }

  /** Whether a vector has all its zeros on lower channels than its ones. */
  public boolean isSorted(long vector) {
    return vector == 0 || Long.numberOfTrailingZeros(vector) + Long.bitCount(vector) == channels;
  }

  /** Whether every comparator joins two different channels that exist. */
  public boolean isWellFormed() {
    return comparators.stream()
        .allMatch(
            c ->
                c.min() != c.max()
                    && Math.min(c.min(), c.max()) >= 0
                    && Math.max(c.min(), c.max()) < channels);
  }

  /** The places of the comparators, each in the earliest layer that it can run in. */
  public List<List<Integer>> layers() {
    List<List<Integer>> layers = new ArrayList<>();
    int[] reached = new int[channels];
    for (int i = 0; i < size(); i++) {
      Comparator comparator = comparators.get(i);
      int layer = Math.max(reached[comparator.min()], reached[comparator.max()]);
      if (layer == layers.size()) {
        layers.add(new ArrayList<>());
      }
      layers.get(layer).add(i);
      reached[comparator.min()] = layer + 1;
      reached[comparator.max()] = layer + 1;
    }
    return layers;
  }

  /** The comparators in their order, cut wherever a channel would come twice in a row. */
  public List<List<Comparator>> rows() {
    List<List<Comparator>> rows = new ArrayList<>();
    BitSet busy = new BitSet();
    for (Comparator comparator : comparators) {
      if (rows.isEmpty() || busy.get(comparator.min()) || busy.get(comparator.max())) {
        rows.add(new ArrayList<>());
        busy.clear();
      }
      rows.get(rows.size() - 1).add(comparator);
      busy.set(comparator.min());
      busy.set(comparator.max());
    }
    return rows;
  }

  /** The number of layers. */
  public int depth() {
    return layers().size();
  }

  /** The same network, with its comparators listed layer by layer. */
  public Network byLayers() {
    return new Network(
        channels, layers().stream().flatMap(List::stream).map(comparators::get).toList());
  }

  /**
   * A standard network with the same outputs up to a permutation: from each upside-down comparator
   * on, its two channels change names.
   */
  public Network untangled() {
    int[] names = IntStream.range(0, channels).toArray();
    List<Comparator> standard = new ArrayList<>();
    for (Comparator comparator : comparators) {
      int min = Math.min(names[comparator.min()], names[comparator.max()]);
      int max = Math.max(names[comparator.min()], names[comparator.max()]);
      names[comparator.min()] = min;
      names[comparator.max()] = max;
      standard.add(new Comparator(min, max));
    }
    return new Network(channels, standard);
  }

  /** A vector as people write it, channel 0 first. */
  public String show(long vector) {
    return IntStream.range(0, channels)
        .mapToObj(i -> Long.toString((vector >>> i) & 1))
        .collect(Collectors.joining());
  }

  @Override
  public String toString() {
    return comparators.stream()
        .map(Comparator::toString)
        .collect(Collectors.joining(",", "[", "]"));
  }
}
