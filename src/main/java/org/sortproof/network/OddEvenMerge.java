package org.sortproof.network;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Batcher's odd-even merge, which makes one sorting network out of two narrower ones. */
public final class OddEvenMerge {
  private final List<Comparator> comparators = new ArrayList<>();

  private OddEvenMerge() {}

  /** The two networks side by side, and then the merge of their outputs. It is standard. */
  public static Network of(Network low, Network high) {
    int border = low.channels();
    int channels = border + high.channels();
    OddEvenMerge whole = new OddEvenMerge();
    whole.comparators.addAll(low.comparators());
    for (Comparator c : high.comparators()) {
      whole.comparators.add(new Comparator(border + c.min(), border + c.max()));
    }
    whole.merge(
        IntStream.range(0, border).boxed().toList(),
        IntStream.range(border, channels).boxed().toList());
    return new Network(channels, whole.comparators).untangled();
  }

  /** Takes two lists of channels whose values rise, and returns all of them in such an order. */
  private List<Integer> merge(List<Integer> first, List<Integer> second) {
    if (first.isEmpty() || second.isEmpty()) {
      return first.isEmpty() ? second : first;
    } else if (first.size() == 1 && second.size() == 1) {
      comparators.add(new Comparator(first.get(0), second.get(0)));
      return List.of(first.get(0), second.get(0));
    }
    List<Integer> even = merge(everyOther(first, 0), everyOther(second, 0));
    List<Integer> odd = merge(everyOther(first, 1), everyOther(second, 1));
    // Taken in turns, the two lists are in order but for odd[i] and even[i + 1].
    List<Integer> merged = new ArrayList<>();
    for (int i = 0; i < even.size(); i++) {
      merged.add(even.get(i));
      if (i < odd.size()) {
        merged.add(odd.get(i));
        if (i + 1 < even.size()) {
          comparators.add(new Comparator(odd.get(i), even.get(i + 1)));
        }
      }
    }
    return merged;
  }

  private static List<Integer> everyOther(List<Integer> channels, int start) {
    return IntStream.iterate(start, i -> i < channels.size(), i -> i + 2)
        .mapToObj(channels::get)
        .toList();
  }
}
