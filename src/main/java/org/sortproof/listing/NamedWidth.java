package org.sortproof.listing;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sortproof.listing.text.Listing;
import org.sortproof.listing.text.WrittenNetwork;

/**
 * A name that suggests more channels than the comparators show. A faulty sort5 that never touches
 * its last channel would otherwise pass for a sorter of 4.
 */
record NamedWidth(String name, int channels) {
  private static final Pattern NUMBER = Pattern.compile("(?<!\\d)0*(\\d{1,4})(?!\\d)");

  /** Numbers that are no widths: those of a type such as uint8 or F32, and of a suffix. */
  private static final String NO_WIDTH =
      "(?:(?<![A-Za-z])|(?<=[a-z])(?=[A-Z])|(?<=sort))"
          + "(?i:[us]?int|float|b?fp?|[ius]|ep[iu])(?:8|16|32|64|128)(?!\\d)|\\.(?:bz2|lz4)$";

  /** The nearest name with a number from the width found to two above it decides. */
  static Optional<NamedWidth> above(int found, WrittenNetwork written, Listing listing) {
    // The shell's name for a pipe, such as /dev/fd/11, says nothing.
    String leaf = listing.file.replaceAll("(?s)^/(?:dev|proc/\\w+)/fd/\\d+$|^.*[/\\\\]", "");
    int start = written.pairs.isEmpty() ? written.line : written.pairs.get(0).line();
    String mention = listing.widths.last(start, found, found + 2).orElse("");
    return Stream.of(written.heading, written.name, leaf, mention)
        .flatMap(name -> near(found, name).stream().map(number -> new NamedWidth(name, number)))
        .findFirst()
        .filter(named -> named.channels > found);
  }

  private static List<Integer> near(int found, String name) {
    return NUMBER
        .matcher(name.replaceAll(NO_WIDTH, "_"))
        .results()
        .map(number -> Integer.valueOf(number.group(1)))
        .filter(number -> found <= number && number <= found + 2)
        .sorted()
        .toList();
  }
}
