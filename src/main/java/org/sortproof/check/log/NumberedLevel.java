package org.sortproof.check.log;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sortproof.network.Network;

/**
 * Each member of R_(k-1) followed by each comparator. As in the kernels, such a candidate has the
 * number parent * comparators + comparator.
 *
 * @param size k
 * @param parents how many members R_(k-1) has
 * @param parent each of them, as comparator numbers
 */
public record NumberedLevel(int channels, int size, int parents, IntFunction<byte[]> parent) {
  public int comparators() {
    return channels * (channels - 1) / 2;
  }

  /** How many numbers there are. */
  public int count() {
    return Math.multiplyExact(parents, comparators());
  }

  /** A candidate, as comparator numbers. */
  public byte[] numbers(int candidate) {
    byte[] numbers = Arrays.copyOf(parent.apply(candidate / comparators()), size);
    numbers[size - 1] = (byte) (candidate % comparators());
    return numbers;
  }

  public Network network(int candidate) {
    return Network.ofNumbers(channels, numbers(candidate));
  }

  /** The number of one standard network, by a plain search. {@link Lookup} is for many. */
  public OptionalInt find(Network network) {
    byte[] numbers = network.numbers();
    return IntStream.range(0, parents)
        .filter(i -> Arrays.equals(parent.apply(i), Arrays.copyOf(numbers, numbers.length - 1)))
        .map(i -> i * comparators() + numbers[size - 1])
        .findFirst();
  }
}
