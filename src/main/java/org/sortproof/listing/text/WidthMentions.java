package org.sortproof.listing.text;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Words that suggest a width: the name of a function, a class or a file, a title, a comment or the
 * declaration of an array. They can put a width in doubt, and never set one. A faulty sort5 that
 * never touches its last channel would otherwise pass for a sorter of 4.
 */
public final class WidthMentions {
  /** Some words, and the width that they suggest. */
  public record Mention(String words, int channels) {}

  private static final Pattern MENTION =
      Pattern.compile(
          // sort5, Sorter<5>, "net_5"
          "(?i:sort|sorter|net|network|median)[_<]?\\d{1,3}+(?![.\\d])"
              // 5 inputs, 5-element
              + "|(?<![\\w.])\\d{1,3}+[- ](?i:input|channel|wire|element|number|value|item|key)"
              // #define N 5, const N: usize = 5
              + "|\\b(?:N|SIZE|LEN)(?:: ?usize)?(?: ?= ?| )\\d{1,3}+\\b"
              // int a[5], but no table of pairs
              + "|(?:\\b(?:int|long|short|float|double|T)|_t) [A-Za-z_]++\\[\\d{1,3}+](?=;| ?= ?\\{ ?[-\\d])");

  private static final Pattern NUMBER = Pattern.compile("(?<!\\d)0*(\\d{1,4})(?!\\d)");

  /** Numbers that are no widths: those of a type such as uint8 or F32, and of a suffix. */
  private static final String NO_WIDTH =
      "(?:(?<![A-Za-z])|(?<=[a-z])(?=[A-Z])|(?<=sort))"
          + "(?i:[us]?int|float|b?fp?|[ius]|ep[iu])(?:8|16|32|64|128)(?!\\d)|\\.(?:bz2|lz4)$";

  /** For each number, the lines that mention it, and their words. */
  private final Map<Integer, NavigableMap<Integer, String>> byNumber = new HashMap<>();

  /** Finds them in a file's text. */
  public void scan(String text) {
    int line = 0;
    for (String words : text.lines().toList()) {
      line++;
      for (Matcher found = MENTION.matcher(words); found.find(); ) {
        int number = Integer.parseInt(found.group().replaceAll("^.*?(\\d+)\\D*$", "$1"));
        byNumber.computeIfAbsent(number, unused -> new TreeMap<>()).put(line, found.group());
      }
    }
  }

  /** The nearest name with a number from the width found to two above it decides. */
  public Optional<Mention> above(int found, WrittenNetwork written, String file) {
    // The shell's name for a pipe, such as /dev/fd/11, says nothing.
    String leaf = file.replaceAll("(?s)^/(?:dev|proc/\\w+)/fd/\\d+$|^.*[/\\\\]", "");
    int start = written.pairs.isEmpty() ? written.line : written.pairs.get(0).line();
    return Stream.of(written.heading, written.name, leaf, last(start, found, found + 2).orElse(""))
        .flatMap(words -> near(found, words).map(number -> new Mention(words, number)))
        .findFirst()
        .filter(mention -> mention.channels > found);
  }

  private static Stream<Integer> near(int found, String words) {
    return NUMBER
        .matcher(words.replaceAll(NO_WIDTH, "_"))
        .results()
        .map(number -> Integer.valueOf(number.group(1)))
        .filter(number -> found <= number && number <= found + 2)
        .sorted();
  }

  /** The last words, up to a line, with a number in a range. In one line, the least counts. */
  private Optional<String> last(int line, int least, int most) {
    return IntStream.rangeClosed(least, most)
        .mapToObj(number -> byNumber.getOrDefault(number, new TreeMap<>()).floorEntry(line))
        .flatMap(Stream::ofNullable)
        .reduce((one, other) -> other.getKey() > one.getKey() ? other : one)
        .map(Map.Entry::getValue);
  }
}
