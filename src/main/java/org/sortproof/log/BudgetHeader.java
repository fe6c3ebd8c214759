package org.sortproof.log;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sortproof.io.BadInputException;

/**
 * The first term of a budget log, such as {@code budgets(14,[4,9,13],[4])}.
 *
 * @param ones the budgets of the vectors with 1, 2, ... ones
 * @param zeros the same for zeros
 * @param size the most comparators that a network may have, if the header has a fourth term
 * @param line where it stands in its file, from 1
 */
public record BudgetHeader(
    int channels, List<Integer> ones, List<Integer> zeros, OptionalInt size, long line) {
  static final String RULE =
      "a header has the form budgets(14,[4,9,13],[4]) or, with a size, budgets(6,[3,6],[],11), and stands once, before the first killed line";

  /** The numbers of a header that the grammar has accepted. Refuses those past a limit. */
  static BudgetHeader read(String text, String file, long line) {
    // Cut at the brackets: the channels, the ones, a comma, the zeros, and the size if any.
    List<List<Integer>> lists =
        Pattern.compile("[\\[\\]]").splitAsStream(text).map(BudgetHeader::numbers).toList();
    int channels = lists.get(0).get(0);
    List<Integer> ones = lists.get(1);
    List<Integer> zeros = lists.get(3);
    OptionalInt size = lists.get(4).stream().mapToInt(Integer::intValue).findFirst();
    int count = ones.size() + zeros.size();
    String limit;
    if (channels < 2 || channels > Limits.CHANNELS) {
      limit = "2 to " + Limits.CHANNELS + " channels";
    } else if (count > Limits.BUDGETS || (count == 0 && size.isEmpty())) {
      limit = (size.isEmpty() ? "1 to " : "0 to ") + Limits.BUDGETS + " budgets in all";
    } else if (Math.max(ones.size(), zeros.size()) >= channels) {
      limit = "fewer budgets on each side than channels";
    } else if (Stream.concat(ones.stream(), zeros.stream())
        .anyMatch(budget -> budget > Limits.BUDGET)) {
      limit = "budgets from 0 to " + Limits.BUDGET;
    } else if (size.orElse(0) > Limits.SIZE) {
      limit = "a size from 0 to " + Limits.SIZE;
    } else {
      return new BudgetHeader(channels, ones, zeros, size, line);
    }
    throw new BadInputException(
        BadInputException.Kind.LIMIT, file, line, "this header is outside the limit of " + limit);
  }

  /** The budgets of the side "zeros", or else those of the side "ones". */
  public int[] budgets(boolean ofZeros) {
    return (ofZeros ? zeros : ones).stream().mapToInt(Integer::intValue).toArray();
  }

  /** The header as a log writes it, less the full stop. */
  public String term() {
    String last = size.isPresent() ? "," + size.getAsInt() : "";
    return ("budgets(" + channels + "," + ones + "," + zeros + last + ")").replace(" ", "");
  }

  /** A number too large for an int becomes the largest int, and so stays past its limit. */
  private static List<Integer> numbers(String text) {
    return Pattern.compile("[0-9]+")
        .matcher(text)
        .results()
        .map(number -> (int) Double.parseDouble(number.group()))
        .toList();
  }
}
