package org.sortproof;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sortproof.log.Spelling;

/** A line of a log in our spelling. A network is its channels, two for each comparator. */
public record Line(List<Integer> victim, List<Integer> killer, List<Integer> images) {
  public static Line parse(String text) {
    List<List<Integer>> lists =
        Stream.of(text.split("\\],\\["))
            .map(
                list ->
                    Pattern.compile("\\d+")
                        .matcher(list)
                        .results()
                        .map(number -> Integer.valueOf(number.group()))
                        .toList())
            .toList();
    return new Line(lists.get(0), lists.get(1), lists.get(2));
  }

  public int level() {
    return victim.size() / 2;
  }

  public boolean isRedundancy() {
    return killer.size() < victim.size();
  }

  /** The inverse of a true line's permutation. */
  public List<Integer> inverse() {
    return IntStream.range(0, images.size()).mapToObj(images::indexOf).toList();
  }

  /** The line in a spelling, with a format such as "c(%d,%d)" for its comparators. */
  public String spell(Spelling spelling, String comparator) {
    String permutation =
        (spelling.inverse() ? inverse() : images)
            .stream()
                .map(image -> String.valueOf(image + spelling.permutationBase()))
                .collect(Collectors.joining(",", "[", "]"));
    return "killed("
        + spell(victim, spelling, comparator)
        + ","
        + spell(killer, spelling, comparator)
        + ","
        + permutation
        + ").";
  }

  private static String spell(List<Integer> network, Spelling spelling, String format) {
    List<String> comparators = new ArrayList<>();
    for (int i = 0; i < network.size(); i += 2) {
      String text =
          String.format(
              Locale.ROOT,
              format,
              network.get(i) + spelling.channelBase(),
              network.get(i + 1) + spelling.channelBase());
      comparators.add(spelling.lastFirst() ? 0 : comparators.size(), text);
    }
    return "[" + String.join(",", comparators) + "]";
  }

  @Override
  public String toString() {
    return spell(Spelling.OURS, "c(%d,%d)");
  }
}
