package org.sortproof.network;

import java.util.List;
import java.util.OptionalInt;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Text;

/**
 * A network's numbers as its file has them, before it is known what they count from.
 *
 * @param channels from a header, if there is one
 */
record Written(OptionalInt channels, List<Pair> pairs) {
  /** A comparator as written, on a line of the file, or on line 0 if that is unknown. */
  record Pair(int min, int max, int line) {}

  /** Reads a channel or a count of them, however many digits it has. */
  static int number(String digits, String file, int line) {
    if (!digits.matches("0*[0-9]{1,9}") || Integer.parseInt(digits) > NetworkReader.MAX_CHANNELS) {
      throw new BadInputException(
          BadInputException.Kind.LIMIT,
          file,
          line,
          "expected a whole number up to the limit of "
              + Text.count(NetworkReader.MAX_CHANNELS, "channel")
              + ", found "
              + excerpt(digits));
    }
    return Integer.parseInt(digits);
  }

  /** The start of some text, in quotes. */
  static String excerpt(String text) {
    return '"' + (text.length() > 30 ? text.substring(0, 30) + "..." : text) + '"';
  }
}
