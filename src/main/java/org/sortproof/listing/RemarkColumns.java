package org.sortproof.listing;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sortproof.listing.text.Listing;

/**
 * Takes the columns of remarks out of a table. Only its name makes a column one, since the words
 * under "direction" or "enabled" would change the network.
 */
final class RemarkColumns {
  private static final String REMARKS =
      "(?i)(?:.*[ _#])?(?:remark|note|comment|description|annotation|explanation)s?(?:[ _].*)?"
          + "|(?:label|name|reason|purpose|author)s?|info|why|text";

  private static final String NAME = "[\\w\" .]*+(?:\\([a-z ]++\\)\"?)?";

  /** Three or more names, all parted by the same mark. */
  private static final Pattern HEADER =
      Pattern.compile("(?m)^%1$s([,;\\t|])(?:%1$s\\1){1,20}+%1$s\\n".formatted(NAME));

  private RemarkColumns() {}

  /** The text without them, and with every row on its own line still. */
  static String remove(Listing listing, String text, int firstLine) {
    for (Matcher header = HEADER.matcher(text); header.find(); ) {
      List<String> names = List.of(header.group().split(Pattern.quote(header.group(1)), -1));
      List<Integer> kept =
          IntStream.range(0, names.size())
              .filter(i -> !names.get(i).replace("\"", "").strip().matches(REMARKS))
              .boxed()
              .toList();
      if (kept.size() < names.size() && kept.size() >= 2) {
        String above = text.substring(0, header.start());
        int line = firstLine + (int) above.lines().count();
        String table = rows(text.substring(header.start()), header.group(1), kept, names.size());
        // A title such as "Author, year, notes" has no rows under it.
        if (!table.substring(table.indexOf('\n')).equals(text.substring(header.end() - 1))) {
          boolean first =
              !kept.contains(0)
                  && text.substring(header.end() - 1).matches("(?s).*\\n *+(?:[#%]|//).*");
          listing.require(
              !first, line, "a row may start with a remark or be a comment; put the remarks last");
          listing.note("ignored the remarks in the table of line %s", line);
          return above + table;
        }
        break;
      }
    }
    return text;
  }

  /** A line with brackets or links in the other columns is no row, and stays whole. */
  private static String rows(String table, String mark, List<Integer> kept, int columns) {
    // A quoted cell may hold the mark, doubled quotes and line ends.
    String cell = "( *+(?:\"[^\"]*+\")++ *+|[^%1$s\\n]*+)([%1$s\\n]|\\z)".formatted(mark);
    StringBuilder left = new StringBuilder();
    List<String> cells = new ArrayList<>();
    int start = 0;
    for (Matcher next = Pattern.compile(cell).matcher(table); next.find(); ) {
      cells.add(next.group(1));
      if (!next.group(2).equals(mark)) {
        String whole = table.substring(start, next.end());
        List<String> numbers = kept.stream().filter(i -> i < cells.size()).map(cells::get).toList();
        // Marks in a last remark need no quotes. In any other they would move the numbers.
        boolean fits = cells.size() <= columns || !kept.contains(columns - 1);
        boolean isRow =
            start == 0 || (fits && String.join("", numbers).matches("[\\w\"\\s./#!?+]*+"));
        left.append(isRow ? String.join(mark, numbers) + whole.replaceAll("[^\\n]++", "") : whole);
        cells.clear();
        start = next.end();
      }
    }
    return left.toString();
  }
}
