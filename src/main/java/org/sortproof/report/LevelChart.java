package org.sortproof.report;

import static org.sortproof.report.BarChart.bar;
import static org.sortproof.report.BarChart.label;

import java.util.List;
import org.sortproof.log.LevelCounts;

/** A bar chart of |N_k| and |R_k|, on a logarithmic scale, and as narrow as a phone. */
final class LevelChart {
  private static final int LEFT = 36;
  private static final int WIDTH = 300;
  private static final int TOP = 28;
  private static final int FLOOR = 150;
  private static final String GENERATED = "#c5d3e3";
  private static final String SURVIVORS = "#1f4e87";

  private LevelChart() {}

  static String svg(List<LevelCounts> levels) {
    long most = levels.stream().mapToLong(LevelCounts::generated).max().orElse(1);
    int decades = Long.toString(most).length();
    StringBuilder svg = new StringBuilder();
    for (int decade = 0; decade <= decades; decade++) {
      int y = y(Math.round(Math.pow(10, decade)), decades);
      svg.append("<path d=\"M" + LEFT + " " + y + "h" + WIDTH + "\" stroke=\"#ddd\"/>")
          .append(label(LEFT - 4, y + 3, power(decade), "end"));
    }
    int pitch = Math.min(40, WIDTH / levels.size());
    int labelEvery = pitch >= 15 ? 1 : pitch >= 8 ? 2 : 10;
    for (LevelCounts level : levels) {
      int x = LEFT + 2 + pitch * (level.size() - 1);
      svg.append(bar(x, y(level.generated(), decades), pitch - 1, FLOOR, GENERATED))
          .append(bar(x, y(level.survivors(), decades), pitch - 1, FLOOR, SURVIVORS));
      if (level.size() % labelEvery == 0) {
        svg.append(label(x + pitch / 2, FLOOR + 14, Integer.toString(level.size()), "middle"));
      }
    }
    svg.append(label(LEFT + pitch * levels.size() / 2, FLOOR + 30, "level", "middle"))
        .append(bar(LEFT, 4, 12, 16, GENERATED))
        .append(label(LEFT + 16, 14, "generated", "start"))
        .append(bar(LEFT + 100, 4, 12, 16, SURVIVORS))
        .append(label(LEFT + 116, 14, "survivors", "start"));
    return BarChart.picture("Networks at each level", FLOOR + 36, svg);
  }

  /** A power of ten in four letters at most, as in "10k". */
  private static String power(int decade) {
    return "100".substring(0, 1 + decade % 3) + List.of("", "k", "M", "G").get(decade / 3);
  }

  /** A count of 1 stands a little above the floor, so that it shows. */
  private static int y(long count, int decades) {
    return count == 0
        ? FLOOR
        : (int) Math.round(FLOOR - 8 - (FLOOR - 8 - TOP) * Math.log10((double) count) / decades);
  }
}
