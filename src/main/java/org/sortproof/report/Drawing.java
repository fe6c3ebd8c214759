package org.sortproof.report;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sortproof.io.Text;
import org.sortproof.network.Network;

/**
 * Knuth diagrams, with channel 0 on top. A redundant comparator is dashed and hollow. One that is
 * upside down has an arrowhead where its maximum goes.
 */
public enum Drawing {
  TEXT,
  SVG,
  TIKZ;

  private static final int UNIT = 6;
  private static final int PITCH = 20;
  private static final int MARGIN = 30;

  /** The drawing that a file's name asks for, or else text. */
  public static Drawing ofName(String name) {
    if (name.matches("(?is).*\\.(?:tex|tikz)")) {
      return TIKZ;
    }
    return name.matches("(?is).*\\.svg") ? SVG : TEXT;
  }

  /** Draws a network in some layers of places, and marks the comparators that are redundant. */
  public String draw(Network network, List<List<Integer>> layers, Collection<Integer> redundant) {
    DiagramLayout layout = new DiagramLayout(network, layers, redundant);
    return switch (this) {
      case TEXT -> text(layout);
      case SVG -> svg(layout, 0);
      case TIKZ -> tikz(layout);
    };
  }

  private static String text(DiagramLayout layout) {
    char[][] rows = new char[2 * layout.channels - 1][];
    Arrays.setAll(rows, row -> (row % 2 == 0 ? "─" : " ").repeat(layout.width + 1).toCharArray());
    for (DiagramLayout.Mark mark : layout.marks) {
      for (int row = 2 * mark.top(); row <= 2 * mark.bottom(); row++) {
        rows[row][mark.x()] = row % 2 == 0 ? '┼' : mark.redundant() ? '┆' : '│';
      }
      char dot = mark.redundant() ? '○' : '●';
      rows[2 * mark.top()][mark.x()] =
          mark.comparator().isStandard() ? dot : mark.redundant() ? '△' : '▲';
      rows[2 * mark.bottom()][mark.x()] = dot;
    }
    String label = "%" + Integer.toString(layout.channels - 1).length() + "s %s";
    return IntStream.range(0, rows.length)
        .mapToObj(
            row ->
                format(label, row % 2 == 0 ? Integer.toString(row / 2) : "", new String(rows[row]))
                        .stripTrailing()
                    + "\n")
        .collect(Collectors.joining());
  }

  /** Its channels are labelled from {@code base}. */
  static String svg(DiagramLayout layout, int base) {
    int right = MARGIN + UNIT * layout.width;
    StringBuilder svg =
        new StringBuilder(
            format(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$d\" height=\"%2$d\" viewBox=\"0 0 %1$d %2$d\" role=\"img\" font-family=\"sans-serif\" font-size=\"10\" text-anchor=\"end\">\n",
                right + 2 * UNIT, PITCH * (layout.channels + 1)));
    svg.append("<title>")
        .append(Text.count(layout.marks.size(), "comparator"))
        .append(" on ")
        .append(Text.count(layout.channels, "channel"))
        .append("</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
    for (int channel = 0; channel < layout.channels; channel++) {
      svg.append(
          format(
              "<text x=\"%d\" y=\"%d\" fill=\"#555\">%d</text><path d=\"M%d %dH%d\" stroke=\"#888\"/>\n",
              MARGIN - UNIT, y(channel) + 4, channel + base, MARGIN, y(channel), right));
    }
    for (DiagramLayout.Mark mark : layout.marks) {
      int x = MARGIN + UNIT * mark.x();
      String dot = "<circle cx=\"%d\" cy=\"%d\" r=\"3\"/>";
      svg.append(
              mark.redundant()
                  ? "<g class=\"redundant\" stroke=\"#c22\" fill=\"#fff\""
                  : "<g stroke=\"#111\" fill=\"#111\"")
          .append(
              format(
                  " stroke-width=\"1.5\"><path d=\"M%d %dV%d\"%s/>",
                  x,
                  y(mark.top()),
                  y(mark.bottom()),
                  mark.redundant() ? " stroke-dasharray=\"3 3\"" : ""))
          .append(
              format(
                  mark.comparator().isStandard() ? dot : "<path d=\"M%d %dl4 8h-8z\"/>",
                  x,
                  y(mark.top())))
          .append(format(dot, x, y(mark.bottom())))
          .append("</g>\n");
    }
    return svg.append("</svg>\n").toString();
  }

  private static int y(int channel) {
    return PITCH * (channel + 1);
  }

  private static String tikz(DiagramLayout layout) {
    StringBuilder tikz = new StringBuilder("\\begin{tikzpicture}[x=1.2mm,y=-4mm]\n");
    tikz.append(
        format(
            "  \\foreach \\c in {0,...,%d} \\draw[gray] (0,\\c) node[left] {\\scriptsize\\c} -- (%d,\\c);\n",
            layout.channels - 1, layout.width));
    for (DiagramLayout.Mark mark : layout.marks) {
      boolean standard = mark.comparator().isStandard();
      tikz.append(
          format(
              "  \\draw[thick%s%s] (%d,%d) -- (%3$d,%d);",
              mark.redundant() ? ",red,dashed" : "",
              standard ? "" : ",latex-",
              mark.x(),
              mark.top(),
              mark.bottom()));
      for (int channel : standard ? List.of(mark.top(), mark.bottom()) : List.of(mark.bottom())) {
        tikz.append(
            format(
                " \\filldraw%s (%d,%d) circle[radius=1.5pt];",
                mark.redundant() ? "[red,fill=white]" : "", mark.x(), channel));
      }
      tikz.append('\n');
    }
    return tikz.append("\\end{tikzpicture}\n").toString();
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
  private static String format(String layout, Object... values) {
    return String.format(Locale.ROOT, layout, values);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
