package org.sortproof.search.budget;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.sortproof.network.Comparator;
import org.sortproof.network.Network;

/** Sorting networks whose costs and sizes are known to be met. */
final class RandomSorters {
  private RandomSorters() {}

  /** A sorting network of random comparators, each of which does something. */
  static Network any(int channels, Random random) {
    List<Comparator> all = Comparator.all(channels);
    List<Comparator> chosen = new ArrayList<>();
    long[] outputs = LongStream.range(0, 1 << channels).toArray();
    while (outputs.length > channels + 1) {
      Comparator comparator = all.get(random.nextInt(all.size()));
      long[] next = LongStream.of(outputs).map(comparator::apply).distinct().toArray();
      if (!Arrays.equals(next, outputs)) {
        chosen.add(comparator);
        outputs = next;
      }
    }
    return new Network(channels, chosen);
  }

  /** Of several random sorting networks the smallest, whose costs leave the least to spare. */
  static Network small(int channels, Random random) {
    return IntStream.range(0, 1 + random.nextInt(30))
        .mapToObj(i -> any(channels, random))
        .min(java.util.Comparator.comparingInt(Network::size))
        .orElseThrow();
  }
}
