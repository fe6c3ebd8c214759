package org.sortproof.network;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
