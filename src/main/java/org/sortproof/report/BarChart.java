package org.sortproof.report;

import java.util.List;
import java.util.Map;
import org.sortproof.io.Text;

/** A bar for each row of a table of counts, in one colour for each column. */
final class BarChart {
  private static final int LEFT = 46;
  private static final int WIDTH = 230;
  private static final int PITCH = 18;
  private static final int KEYS_IN_A_ROW = 4;

  private BarChart() {}

  /** The rows are by their labels. Each has a count for each column. */
  static String svg(
      String title, List<String> columns, List<String> colours, Map<String, List<Long>> rows) {
    StringBuilder marks = new StringBuilder();
    for (int column = 0; column < columns.size(); column++) {
      int x = LEFT + 76 * (column % KEYS_IN_A_ROW);
      int y = 4 + PITCH * (column / KEYS_IN_A_ROW);
      marks.append(bar(x, y, 10, y + 10, colours.get(column % colours.size())));
      marks.append(label(x + 13, y + 9, columns.get(column), "start"));
    }
    long most = rows.values().stream().mapToLong(BarChart::total).max().orElse(1);
    int y = 8 + PITCH * ((columns.size() + KEYS_IN_A_ROW - 1) / KEYS_IN_A_ROW);
    for (Map.Entry<String, List<Long>> row : rows.entrySet()) {
      marks.append(label(LEFT - 6, y + 10, row.getKey(), "end"));
      int x = LEFT;
      for (int column = 0; column < columns.size(); column++) {
        // Rounded up, so that a count of 1 shows.
        int length = (int) ((WIDTH * row.getValue().get(column) + most - 1) / most);
        marks.append(bar(x, y, length, y + PITCH - 5, colours.get(column % colours.size())));
        x += length;
      }
      marks.append(label(x + 4, y + 10, Text.count(total(row.getValue())), "start"));
      y += PITCH;
    }
    return picture(title, y + 4, marks);
  }

  private static long total(List<Long> counts) {
    return counts.stream().mapToLong(Long::longValue).sum();
  }

  static String picture(String title, int height, CharSequence marks) {
    return "<svg width=\"480\" viewBox=\"0 0 340 %s\" role=\"img\" font-size=\"10\"><title>%s</title>\n%s</svg>\n"
        .formatted(height, Html.escape(title), marks);
  }

  static String bar(int x, int top, int width, int bottom, String colour) {
    return "<path d=\"M%s %sh%sV%sH%sz\" fill=\"%s\"/>".formatted(x, top, width, bottom, x, colour);
  }

  static String label(int x, int y, String text, String anchor) {
    return "<text x=\"%s\" y=\"%s\" text-anchor=\"%s\">%s</text>\n"
        .formatted(x, y, anchor, Html.escape(text));
  }
}
