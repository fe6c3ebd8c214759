package org.sortproof.listing.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sortproof.grammar.NetworksParser.RowContext;
import org.sortproof.listing.text.StatedCount.Of;

/**
 * Rows of bare numbers. They could mean anything, so something must say what they are.
 *
 * @param head gets the counts that the first row states
 */
record NumberRows(Listing listing, WrittenNetwork head, List<Row> rows) {
  /** The names of a column that holds no channel. */
  private static final String NUMBERING =
      "(?i)|no\\.?|id|index|row|(layer|stage|step|level|depth|round)s?";

  /**
   * A line of the file, with its numbers if they are bare.
   *
   * @param layer 0, or the same for the lines of a labelled layer
   */
  record Row(RowContext syntax, int line, List<String> numbers, int layer) {
    int width() {
      return numbers.size();
    }

    /** Whether commas, semicolons, bars or tabs part the numbers. */
    boolean cells() {
      return Tokens.source(syntax.numbers()).matches("(?s).*[,;|\t].*");
    }
  }

  /** The comparators, row by row. */
  List<WrittenNetwork> read() {
    Row first = rows.get(0);
    List<Row> rest = rows.subList(1, rows.size());
    boolean stated = head.stated(Of.CHANNELS).isPresent();
    if (first.layer() == 0 && !rest.isEmpty() && startsWithCounts(stated)) {
      takeCounts();
      int size = first.width() == 1 ? -1 : number(first, 1);
      return rest.size() == 2 && rest.stream().anyMatch(row -> row.width() == size)
          ? List.of(zipped(rest.get(0), rest.get(1)))
          : rest.stream().map(this::pairsOf).toList();
    }
    if (rows.stream().allMatch(row -> row.cells() && row.width() <= 2)) {
      listing.note("read as a table without column names, one comparator a row");
    } else if (!stated && first.layer() == 0 && isPairALine()) {
      listing.note("read as one comparator a line, since the first line cannot be counts");
    } else {
      String reason = "these are bare numbers; if each line is a layer, give --format layers";
      listing.require(stated || listing.layers || first.layer() != 0, first.line(), reason);
    }
    return rows.stream().map(this::pairsOf).toList();
  }

  /** Two numbers a row, and the first is too small to count the channels that the others name. */
  private boolean isPairALine() {
    Row first = rows.get(0);
    if (rows.stream().anyMatch(row -> row.width() != 2)) {
      return false;
    }
    int highest =
        rows.stream()
            .skip(1)
            .mapToInt(row -> Math.max(number(row, 0), number(row, 1)))
            .max()
            .orElse(1);
    boolean countsRows = number(first, 1) == rows.size() - 1 && number(first, 1) > highest + 1;
    return number(first, 0) < highest && !countsRows;
  }

  /** Two columns for the channels, and perhaps one that numbers the layers or the rows. */
  Optional<List<WrittenNetwork>> underColumnNames(Caption caption) {
    String text = caption.text().replaceAll("[\"']|^\\||[,;| ]+$", "");
    boolean cells = text.matches(".*[,;|].*");
    List<String> names =
        Stream.of(text.split(cells ? "[,;|]" : " ", -1)).map(String::strip).toList();
    int[] ends =
        IntStream.range(0, names.size()).filter(i -> !names.get(i).matches(NUMBERING)).toArray();
    boolean half = cells && ends.length == 1 && names.size() == 2 && !names.contains("");
    listing.require(!half, caption.line(), "this table has only one column of channels");
    if (ends.length != 2 || names.size() > 4 || !caption.counts().isEmpty()) {
      return Optional.empty();
    }
    int turn = WrittenComparator.areEnds(names.get(ends[1]), names.get(ends[0])) ? 1 : 0;
    String min = names.get(ends[turn]);
    String max = names.get(ends[1 - turn]);
    // Unknown names must fit the rows, and must not be those of counts, as in "n,size".
    if (!WrittenComparator.areEnds(min, max)
        && (!rows.get(0).cells()
            || rows.get(0).width() != names.size()
            || (Of.named(min).isPresent() && Of.named(max).isPresent())
            || (names.size() == 2 && rows.size() > 1 && startsWithCounts(false)))) {
      return Optional.empty();
    }
    listing.note("read as a table, with the smaller value going to the channel under \"%s\"", min);
    // A sheet may leave its first columns empty, and so unnamed.
    int blank = (int) names.stream().takeWhile(String::isEmpty).count();
    int shift = rows.get(0).width() == names.size() - blank ? blank : 0;
    return Optional.of(table(names.size() - shift, ends[turn] - shift, ends[1 - turn] - shift));
  }

  private List<WrittenNetwork> table(int width, int min, int max) {
    List<WrittenNetwork> table = new ArrayList<>();
    int[] before = new int[width];
    for (Row row : rows) {
      int line = row.line();
      listing.require(row.width() == width, line, "expected %s numbers in this row", width);
      int group = 0;
      for (int column : IntStream.range(0, width).filter(i -> i != min && i != max).toArray()) {
        int number = number(row, column);
        String order = table.isEmpty() ? "comes first" : "follows " + before[column];
        boolean follows = number == before[column] || number == before[column] + 1;
        listing.require(follows, line, "rows are missing or out of order: %s %s", number, order);
        before[column] = number;
        group = number + 1;
      }
      table.add(head.with(line, List.of(pair(row, min, row, max, group))));
    }
    return table;
  }

  /**
   * Whether the first row is "n", "n size" or "n size depth". Two numbers are, if n fits the other
   * rows, and the second counts them or lies beyond their channels.
   */
  private boolean startsWithCounts(boolean stated) {
    Row first = rows.get(0);
    if (first.width() != 2) {
      return !stated && first.width() <= 3 && !first.cells() && rows.get(1).width() != 3;
    }
    List<Integer> rest = new ArrayList<>();
    rows.stream()
        .skip(1)
        .forEach(row -> row.numbers().forEach(n -> rest.add(listing.channel(n, row.line()))));
    int highest = Collections.max(rest);
    int channels = number(first, 0);
    int size = number(first, 1);
    if (stated) {
      return head.counts.contains(new StatedCount(Of.CHANNELS, channels, head.line))
          && size > channels
          && 2 * size == rest.size();
    }
    boolean layersSaid = listing.layers || first.cells();
    boolean threeLines = rows.size() == 3 && size > 2 && rows.get(1).width() == size;
    if (2 * size == rest.size() && channels >= highest) {
      return !layersSaid || size > highest || size == channels || threeLines;
    }
    // Damaged rows under what plainly are counts get their own message.
    return (channels == highest || channels == highest + 1)
        && ((size > highest + 1 && rest.size() > 4) || (!layersSaid && threeLines));
  }

  /** Gives the head the one to three counts of the first row. */
  void takeCounts() {
    Row row = rows.get(0);
    List<Of> kinds =
        List.of(row.width() == 1 ? Of.SIZE_OR_CHANNELS : Of.CHANNELS, Of.SIZE, Of.DEPTH);
    for (int i = 0; i < row.width(); i++) {
      head.counts.add(listing.count(kinds.get(i), row.numbers().get(i), row.line()));
    }
    String words = row.width() == 1 ? "a count" : "the channels and the size, and any depth";
    listing.note("line %s is read as %s", row.line(), words);
  }

  private WrittenNetwork zipped(Row lows, Row highs) {
    int size = lows.width();
    String uneven = "there are %s low ends and %s high ends";
    listing.require(size == highs.width(), highs.line(), uneven, size, highs.width());
    listing.note("the next two lines are read as the low ends and the high ends");
    List<WrittenComparator> pairs =
        IntStream.range(0, size).mapToObj(i -> pair(lows, i, highs, i, 0)).toList();
    if (size % 2 == 0 && pairs.stream().allMatch(pair -> pair.min() != pair.max())) {
      List<WrittenNetwork> layers = List.of(pairsOf(lows), pairsOf(highs));
      boolean rival = layers.stream().allMatch(layer -> WrittenComparator.isLayer(layer.pairs));
      boolean same = WrittenNetwork.pairs(layers).toString().equals(pairs.toString());
      listing.require(!rival || same, lows.line(), "these may be two layers, or low and high ends");
    }
    return head.with(lows.line(), pairs);
  }

  private WrittenNetwork pairsOf(Row row) {
    listing.require(row.width() % 2 == 0, row.line(), "this line has an odd number of channels");
    Stream<Integer> lows = Stream.iterate(0, i -> i < row.width(), i -> i + 2);
    return head.with(row.line(), lows.map(i -> pair(row, i, row, i + 1, row.layer())).toList());
  }

  private WrittenComparator pair(Row lows, int min, Row highs, int max, int group) {
    return listing.pair(lows.numbers().get(min), highs.numbers().get(max), lows.line(), group);
  }

  private int number(Row row, int column) {
    return listing.count(Of.SIZE, row.numbers().get(column), row.line()).value();
  }
}
