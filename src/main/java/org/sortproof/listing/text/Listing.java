package org.sortproof.listing.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sortproof.io.BadInputException;
import org.sortproof.io.BadInputException.Kind;
import org.sortproof.io.Text;

/**
 * A file that is being read: how it is to be read, and what is said about it. In a note or a flaw,
 * each %s stands for the start of one detail, since a detail may be any text of the file.
 */
public final class Listing {
  /** The most channels that a network may have. */
  public static final int MAX_CHANNELS = 1024;

  private static final int MAX_NOTES = 12;
  private static final Pattern NUMBER =
      Pattern.compile("[\"'“ ]*+(\\d{1,40}+(?:\\.\\d{1,40}+)?(?:[eE][+-]?\\d{1,2}+)?)[\"'” ]*+");

  /** What to make of a file that may hold several networks. */
  public enum Several {
    REFUSE,
    EACH,
    JOIN
  }

  public final String file;
  public final Several several;

  /** Whether bare numbers are layers, one a line. */
  final boolean layers;

  /** The names that its code may define, in any of its fences, and the lines that do. */
  public final Map<String, List<Integer>> defined = new HashMap<>();

  public final WidthMentions widths = new WidthMentions();

  private final Set<String> notes = new LinkedHashSet<>();

  public Listing(String file, Several several, boolean layers) {
    this.file = file;
    this.several = several;
    this.layers = layers;
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Says what was assumed or ignored. */
  public void note(String words, Object... details) {
    boolean room = notes.size() < MAX_NOTES;
    notes.add(room ? fill(words, details) : "more is assumed or ignored than is noted here");
  }

  public void define(String name, int line) {
    defined.computeIfAbsent(name, unused -> new ArrayList<>()).add(line);
  }

  /** Refuses the file unless a rule holds. */
  public void require(boolean rule, int line, String reason, Object... details) {
    if (!rule) {
      throw flaw(line, reason, details);
    }
  }

  public BadInputException flaw(int line, String reason, Object... details) {
    return new BadInputException(Kind.SYNTAX, file, line, fill(reason, details));
  }

  /** The refusal of a file that may hold several networks. */
  public BadInputException ambiguity(int line, String evidence) {
    String advice = "give 'network check --each' to take them apart, or --join to read them as one";
    return flaw(line, evidence + ", so the file may hold several networks; " + advice);
  }

  /** The refusal of a name that the file defines. */
  public BadInputException notUnderstood(String name) {
    String reason =
        "%s, as this file defines it, is not understood, and may lose or misplace values;"
            + " if you vouch for it, give --trust-calls";
    return flaw(defined.getOrDefault(name, List.of(0)).get(0), reason, name);
  }

  /** Reads a comparator. */
  public WrittenComparator pair(String min, String max, int line, int group) {
    return new WrittenComparator(channel(min, line), channel(max, line), line, group);
  }

  /** Reads a channel, however many digits it has. It may be typed as 3, 3.0, 3e0 or "3". */
  public int channel(String text, int line) {
    return count(StatedCount.Of.CHANNELS, text, line).value();
  }

  /** Reads a count. */
  public StatedCount count(StatedCount.Of of, String text, int line) {
    boolean channels = of == StatedCount.Of.CHANNELS;
    int limit = channels ? MAX_CHANNELS : 999_999_999;
    Matcher number = NUMBER.matcher(text);
    BigDecimal value =
        number.matches() ? new BigDecimal(number.group(1)).stripTrailingZeros() : null;
    if (value == null || value.scale() > 0 || value.compareTo(BigDecimal.valueOf(limit)) > 0) {
      String most = channels ? Text.count(limit, "channel") : Text.count(limit);
      String reason = "expected a whole number up to the limit of %s, found \"%s\"";
      throw new BadInputException(Kind.LIMIT, file, line, fill(reason, most, text));
    }
    return new StatedCount(of, value.intValueExact(), line);
  }

  /** Some words, with the start of a detail for each %s. */
  public static String fill(String words, Object... details) {
    return words.formatted(Stream.of(details).map(detail -> start(detail.toString())).toArray());
  }

  private static String start(String text) {
    String line = text.substring(0, Math.min(text.length(), 400)).strip().replaceAll("\\s+", " ");
    return line.length() > 60 ? line.substring(0, 60) + "..." : line;
  }
}
