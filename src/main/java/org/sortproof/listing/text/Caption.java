package org.sortproof.listing.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Words beside the comparators: a title, a header or a label.
 *
 * @param counts what they state, as in "5 inputs", "Inputs: 5" and "N=5"
 * @param rest the words without those counts
 */
public record Caption(String text, int line, List<StatedCount> counts, String rest) {
  /** The refusal of a loop or a branch, in text and in code. */
  public static final String NO_LOOPS = "a network has no loops or branches: \"%s\"";

  static final String UNREADABLE =
      "expected comparators such as (0,1), [0,1] or 0:1, found \"%s\";"
          + " if this line is a remark, start it with #";

  private static final int MAX_LENGTH = 2000;
  private static final String NO_NOUN = "(?! ?(?:CE|compar|inputs)\\w*+(?! ?[:=]))";
  private static final String NUMBER = "(?<![\\w.])(?<number>\\d++)(?![.,]\\d)";
  private static final String NOUN = "(?<noun>(?:parallel |compare-|number of )?\\p{L}[\\p{L}_]*+)";

  /** In this order, "N=5 depth 3" and "5 inputs 9 CEs" give each number to its own word. */
  private static final List<Pattern> COUNTS =
      List.of(
          pattern("\\b" + NOUN + "[\"'*]*+ ?[:=][* ]*+" + NUMBER + NO_NOUN),
          pattern("\\b(?<noun>depth|size|length) (?:of |is )?" + NUMBER),
          pattern("^" + NOUN + "[,; ] ?" + NUMBER + "[,; ]*+$"),
          pattern(NUMBER + "[ -]?(?=\\p{L}{2})" + NOUN));

  /** Numbers that are neither counts nor channels: dates, addresses and averages. */
  private static final Pattern OTHER_NUMBERS =
      pattern(
          "\\d{4}-\\d\\d-\\d\\d(?:[ T]\\d\\d:\\d\\d(?::\\d\\d)?)?|\\b0-1 principle|https?://\\S++"
              + "|\\d++[.,]\\d++(?= (?:swaps|exchanges|comparisons|on average))");

  /** Before a number of comparators or layers, these make it a bound, a run's or another's. */
  private static final Pattern QUALIFIER =
      pattern(
          "\\b(?:at (?:most|least)|than|up to|bound|saves|previous\\w*+|(?:worst|best)[- ]case"
              + "|average|found (?:in|after)(?= $))\\b[^\\d,;.~]{0,30}+$");

  /** Before a number of inputs, these make it that of a test's cases. */
  private static final Pattern TESTED =
      pattern("\\b(?:on|for|against) all $|\\btested (?:on|with) $");

  private static final Pattern TWO_NUMBERS =
      pattern(
          "\\b\\d{1,3}+[\"')\\]]?(?: ?(?:[-–:,;|↔]|<?->|and|with|to) ?| )[\"'(\\[]?\\d{1,3}\\b"
              + "|\\d: ?\\d++$|\\( ?\\d++ ?, ?\\)|\\( ?, ?\\d++ ?\\)");
  private static final Pattern CONTROL =
      pattern(
          "^(?:if|else|while|unless|until|for each|foreach)\\b|\\b(?:repeat|loop|twice|\\d++ times)\\b");
  private static final Pattern LAYER =
      pattern(
          "[|*\\-= \"']*+(?:parallel |depth )?(?:layer|stage|step|level|round|phase|pass|depth|l|s)"
              + "[ _#]*+(\\d{1,6}+)\\b(?: ?\\([^()]*+\\))?[\"'|*\\-=:.) ]*+");

  private static Pattern pattern(String regex) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
  }

  /** Reads the counts. Words that may hold a comparator, a loop or a branch are refused. */
  public static Caption of(Listing listing, String words, int line) {
    Caption caption = ofProse(listing, words, line);
    boolean pair = TWO_NUMBERS.matcher(caption.rest).find() || ComparatorSigns.ofComparator(words);
    listing.require(words.length() <= MAX_LENGTH && !pair, line, UNREADABLE, words);
    listing.require(!CONTROL.matcher(caption.text).find(), line, NO_LOOPS, words);
    return caption;
  }

  /** Reads the counts in words that are known to hold no comparator. */
  public static Caption ofProse(Listing listing, String words, int line) {
    String start = words.substring(0, Math.min(words.length(), MAX_LENGTH));
    String text = start.replaceAll("[\\s\\p{Zs}]+", " ").strip();
    List<StatedCount> counts = new ArrayList<>();
    String rest = OTHER_NUMBERS.matcher(text).replaceAll("");
    for (Pattern form : layer(text).isPresent() ? List.<Pattern>of() : COUNTS) {
      Matcher found = form.matcher(rest);
      StringBuilder left = new StringBuilder();
      while (found.find()) {
        Optional<StatedCount.Of> of = StatedCount.Of.named(found.group("noun"));
        if (of.isPresent()) {
          String before = rest.substring(0, found.start());
          if (!(of.get() == StatedCount.Of.CHANNELS ? TESTED : QUALIFIER).matcher(before).find()) {
            counts.add(listing.count(of.get(), found.group("number"), line));
          }
          found.appendReplacement(left, "~");
        }
      }
      rest = found.appendTail(left).toString();
    }
    return new Caption(text, line, counts, rest);
  }

  /** The number in "layer 2:", "Stage 2" or "L2". */
  static OptionalInt layer(String words) {
    Matcher layer = LAYER.matcher(words);
    return layer.matches() ? OptionalInt.of(Integer.parseInt(layer.group(1))) : OptionalInt.empty();
  }

  /** A layer's number, which must follow the last, or -1: a gap is a layer that was lost. */
  static int nextLayer(Listing listing, int last, int number, int line) {
    String before = last < 0 ? "none comes before it" : "the one before is layer " + last;
    boolean follows = last < 0 ? number <= 1 : number == last + 1;
    listing.require(follows, line, "this is layer %s, but %s", number, before);
    return number;
  }

  /** Whether a label or key says no more than that a network follows. */
  static boolean namesNetwork(String words) {
    return words.matches(
        "(?i)\\W*+(?:(?:sorting|comparator)[-_ ]?)?(?:nw|net|network|comparators|comparisons|pairs"
            + "|swaps|ces|gates|layers|stages|levels|steps|rounds)\\W*+");
  }

  /** How many words there are beside the counts. */
  long words() {
    return Pattern.compile("\\p{L}[\\p{L}\\d_]*+").matcher(rest).results().count();
  }

  /** Whether a number stands alone that is no count. */
  boolean hasStrayNumber() {
    return Pattern.compile("(?<![\\p{L}\\d_])\\d").matcher(rest).find();
  }

  /** Says what is made of these words. A header that is a count and no more needs no note. */
  public void note(Listing listing) {
    if ((words() > 0 || hasStrayNumber()) && !namesNetwork(text)) {
      String use = counts.isEmpty() ? "ignored" : "took only the counts from";
      listing.note("%s the text on line %s, \"%s\"", use, line, text);
    }
  }
}
