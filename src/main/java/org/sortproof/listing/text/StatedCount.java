package org.sortproof.listing.text;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A number that a file states about its network, and that the comparators must bear out. */
public record StatedCount(Of of, int value, int line) {
  /** What is counted, how to say so, and the words that people have for it. */
  public enum Of {
    CHANNELS("%s channels", "n|inputs?|channels?|wires?|elements?|items|width|(?:input|array)size"),
    SIZE(
        "%s comparators",
        "l|(?:comparator|comparison|ce|cmp|gate|compareexchange)s?|length|optimalsize"),
    /** The size only if it fits: swaps are as often those that some input needs. */
    LIKELY_SIZE("", "(?:swap|exchange)s?"),
    DEPTH(
        "a depth of %s", "d|depth|layers|stages|levels|steps|rounds|parallel(?:operations|steps)"),
    /** People say "size" for either. */
    SIZE_OR_CHANNELS("a size of %s", "size"),
    /** The number of the first channel. */
    BASE("the base %s", "(?:index|channel)?base"),
    /** The same, where only the language suggests it: C's a[1] is the second element. */
    LIKELY_BASE("", "(?!)"),
    /** A channel that a function hands back alone, as that of a median does. */
    RETURNED("a result that is not simply the middle channel", "(?!)");

    public final String phrase;
    private final Pattern names;

    Of(String phrase, String words) {
      this.phrase = phrase;
      names = Pattern.compile("(?:numberof|num|nb|nr|n|total)?(?:" + words + ")(?:count)?");
    }

    /** What a key such as "N", "num_inputs" or "comparatorCount" counts. */
    static Optional<Of> named(String key) {
      String plain = key.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
      return Stream.of(values()).filter(of -> of.names.matcher(plain).matches()).findFirst();
    }
  }

  boolean isSize(int size) {
    return (of == Of.SIZE || of == Of.LIKELY_SIZE || of == Of.SIZE_OR_CHANNELS) && value == size;
  }
}
