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
 * Words anywhere in a file that suggest a width: in a title, a comment, the name of a class or the
 * declaration of an array. They can put a width in doubt, and never set one.
 */
public final class WidthMentions {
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

  /** The last words, up to a line, with a number in a range. In one line, the least counts. */
  public Optional<String> last(int line, int least, int most) {
    return IntStream.rangeClosed(least, most)
        .mapToObj(number -> byNumber.getOrDefault(number, new TreeMap<>()).floorEntry(line))
        .flatMap(Stream::ofNullable)
        .reduce((one, other) -> other.getKey() > one.getKey() ? other : one)
        .map(Map.Entry::getValue);
  }
}
