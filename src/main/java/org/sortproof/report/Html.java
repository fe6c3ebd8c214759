package org.sortproof.report;

import java.util.List;
import java.util.Map;
import org.sortproof.io.Text;
import org.sortproof.log.Spelling;
import org.sortproof.network.Network;
import org.sortproof.network.SortingCheck;

/** A page being written, with no scripts and nothing fetched. All text is escaped. */
final class Html {
  private static final String HEAD =
      """
      <html lang="en"><head><meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <style>
      body { font: 15px/1.5 system-ui, sans-serif; color: #111; background: #fff;
        max-width: 48rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
      h1, h2 { line-height: 1.25 } h1 { font-size: 1.7em } section > h2 { font-size: 1.4em }
      .verdict { border-left: .4em solid #a61b1b; padding-left: .5em }
      .verified { border-color: #17702e } .incomplete { border-color: #b36b00 }
      h2.part, h3.part { font-size: 1.15em; margin-top: 1.6em; break-after: avoid }
      ul { list-style: none; padding: 0 } li { margin: .4em 0 } li span { color: #555 }
      section + section, header + section { border-top: 1px solid #ddd; margin-top: 2.5em }
      dl { display: grid; grid-template-columns: max-content 1fr; gap: .15em 1.2em }
      dt, footer { color: #555 } dd, figure { margin: 0 } figure { margin-bottom: 1em }
      table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums }
      th, td { white-space: nowrap; text-align: right; padding: .05em .6em; border-bottom: 1px solid #ddd }
      svg { max-width: 100%; height: auto; display: block } code { font-size: .9em }
      figure, tr, svg { break-inside: avoid } footer { margin-top: 2em }
      .wide { overflow-x: auto }
      @media (max-width: 30rem) { dl { display: block } dd { margin-bottom: .4em }
        h1 { font-size: 1.4em } table { font-size: .75em } th, td { padding: .1em .25em } }
      @media print { body { margin: 0; font-size: 10pt } section + section { break-before: page } }
      </style>
      """;

  private final StringBuilder html = new StringBuilder(Page.OPENING + HEAD);

  Html(String title) {
    element("title", title);
    html.append("</head><body>\n");
  }

  /** The whole page. */
  String end(String footer) {
    element("footer", footer);
    return html + "</body></html>\n";
  }

  /** Adds tags as they are, so no text from a user may be in them. */
  void markup(String tags) {
    html.append(tags);
  }

  void facts(List<Map.Entry<String, String>> facts) {
    html.append("<dl>\n");
    for (Map.Entry<String, String> fact : facts) {
      element("dt", fact.getKey());
      element("dd", fact.getValue());
    }
    html.append("</dl>\n");
  }

  /** A network, drawn and listed with a log's own numbers. */
  void figure(String role, Network network, Spelling spelling) {
    html.append("<figure>");
    // A false line may name channels that do not exist, and those cannot be drawn.
    if (network.isWellFormed()) {
      List<Integer> redundant = SortingCheck.of(network).redundant();
      DiagramLayout layout = new DiagramLayout(network, network.layers(), redundant);
      html.append(Drawing.svg(layout, spelling.channelBase()));
    }
    html.append("<figcaption>").append(escape(role)).append(": ");
    element("code", spelling.show(network));
    html.append("</figcaption></figure>\n");
  }

  void table(List<String> heads, List<List<String>> rows) {
    html.append("<div class=\"wide\"><table><thead>");
    row("th", heads);
    html.append("</thead><tbody>\n");
    rows.forEach(cells -> row("td", cells));
    html.append("</tbody></table></div>\n");
  }

  private void row(String tag, List<String> cells) {
    html.append("<tr>");
    cells.forEach(cell -> element(tag, cell));
    html.append("</tr>\n");
  }

  void element(String tag, String text) {
    element(tag, "", text);
  }

  void element(String tag, String classes, String text) {
    html.append('<')
        .append(tag)
        .append(classes.isEmpty() ? "" : " class=\"" + classes + "\"")
        .append('>')
        .append(escape(text))
        .append("</")
        .append(tag)
        .append('>');
  }

  static String escape(String text) {
    return Text.printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }
}
