package org.sortproof.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.sortproof.audit.Claim;
import org.sortproof.audit.bounds.Row;
import org.sortproof.audit.bounds.UpperBound;
import org.sortproof.kernel.Relation;

/** The table of bounds, for a terminal. */
public final class BoundsTable {
  private BoundsTable() {}

  /** A line for each row under a heading, and then what the marks mean. None for no rows. */
  public static List<String> text(List<Row> rows) {
    if (rows.isEmpty()) {
      return List.of();
    }
    boolean assumed = rows.stream().anyMatch(row -> !row.assumptions().isEmpty());
    List<List<String>> columns = new ArrayList<>();
    columns.add(column(rows, " n", row -> right(2, row.channels())));
    columns.add(column(rows, "lower", row -> right(4, row.lower().bound().size) + mark(row)));
    columns.add(
        column(rows, "upper", row -> row.upper().map(u -> right(5, u.size())).orElse("    -")));
    columns.add(column(rows, "exact", BoundsTable::exact));
    if (assumed) {
      columns.add(column(rows, "assumes", BoundsTable::assumptions));
    }
    columns.add(
        column(rows, "upper, from", row -> row.upper().map(BoundsTable::reason).orElse("")));
    columns.add(column(rows, "lower, from", BoundsTable::reason));
    List<String> lines = new ArrayList<>();
    for (int line = 0; line <= rows.size(); line++) {
      int at = line;
      lines.add(
          columns.stream().map(c -> c.get(at)).collect(Collectors.joining("  ")).stripTrailing());
    }
    lines.add("");
    if (assumed) {
      lines.add(
          "* holds only if what it assumes is true. --assume gave that, and it was not checked.");
    }
    if (rows.stream().anyMatch(row -> row.lower().terms().size() > 1)) {
      lines.add("[ ] marks each term that decides its min.");
    }
    lines.add(
        "Van Voorhis's S(n) >= S(n-1) + ceil(log2 n) and the two-value theorem are cited here, and proved in proofs/coq.");
    return lines;
  }

  /** The last step to the lower bound, as in "min([S(12) + 5], S(11) + 9), n13.log". */
  static String reason(Row row) {
    List<Relation.Term> terms = row.lower().terms();
    if (terms.isEmpty()) {
      return row.lower().source();
    }
    Function<Relation.Term, String> marked =
        term -> row.deciding().contains(term) ? "[" + Claim.show(term) + "]" : Claim.show(term);
    String least =
        terms.size() == 1
            ? Claim.show(terms.get(0))
            : terms.stream().map(marked).collect(Collectors.joining(", ", "min(", ")"));
    return least + ", " + row.lower().source();
  }

  private static String reason(UpperBound upper) {
    Optional<String> assumes = upper.assumes().stream().sorted().reduce((a, b) -> a + ", and " + b);
    return upper.source() + NetworkReport.assuming(assumes);
  }

  private static String exact(Row row) {
    return row.isExact()
        ? "S(" + row.channels() + ") = " + row.lower().bound().size + mark(row)
        : "";
  }

  private static String mark(Row row) {
    return row.lower().bound().isAssumed ? "*" : "";
  }

  private static String assumptions(Row row) {
    return row.assumptions().stream()
        .map(bound -> "S(" + bound.channels + ") >= " + bound.size)
        .collect(Collectors.joining(", "));
  }

  private static String right(int width, int number) {
    return String.format(Locale.ROOT, "%" + width + "d", number);
  }

  /** The heading and the cells, all padded to one width. */
  private static List<String> column(List<Row> rows, String heading, Function<Row, String> cell) {
    List<String> cells = new ArrayList<>(List.of(heading));
    rows.stream().map(cell).forEach(cells::add);
    int width = cells.stream().mapToInt(String::length).max().orElseThrow();
    return cells.stream().map(text -> text + " ".repeat(width - text.length())).toList();
  }
}
