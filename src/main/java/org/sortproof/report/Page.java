package org.sortproof.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sortproof.audit.Claim;
import org.sortproof.audit.Fault;
import org.sortproof.audit.Findings;
import org.sortproof.audit.Verdict;
import org.sortproof.io.Text;
import org.sortproof.log.LevelCounts;
import org.sortproof.network.Network;
import org.sortproof.network.SortingCheck;

/** Verdicts as one self-contained HTML page, with no scripts and nothing fetched. */
public final class Page {
  /** How every page begins, so that an old one can be told from a file that must be kept. */
  public static final String OPENING = "<!DOCTYPE html>\n<!-- sortproof report -->\n";

  private static final String HEAD =
      """
      <html lang="en"><head><meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <style>
      body { font: 15px/1.5 system-ui, sans-serif; color: #111; background: #fff;
        max-width: 48rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
      h1 { border-left: .4em solid #a61b1b; padding-left: .5em }
      h1.verified { border-color: #17702e } h1.incomplete { border-color: #b36b00 }
      h2 { font-size: 1.15em; margin-top: 1.6em; break-after: avoid }
      dl { display: grid; grid-template-columns: max-content 1fr; gap: .15em 1.2em }
      dt, footer { color: #555 } dd, figure { margin: 0 } figure { margin-bottom: 1em }
      table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums }
      th, td { text-align: right; padding: .05em .6em; border-bottom: 1px solid #ddd }
      svg { max-width: 100%; height: auto; display: block } code { font-size: .9em }
      figure, tr, svg { break-inside: avoid } footer { margin-top: 2em }
      @media print { body { margin: 0; font-size: 10pt } section + section { break-before: page } }
      </style>
      """;

  private final StringBuilder html = new StringBuilder(OPENING + HEAD);

  private Page() {}

  /** The page for these verdicts, signed with the program's name and version. */
  public static String of(List<Verdict> verdicts, String program) {
    Page page = new Page();
    page.element(
        "title", verdicts.stream().map(Summary::headline).collect(Collectors.joining("; ")));
    page.html.append("</head><body>\n");
    verdicts.forEach(page::section);
    page.element(
        "footer",
        "Checked by "
            + program
            + ". This page is a record, not a proof: to be sure, check the file with that hash yourself.");
    return page.html + "</body></html>\n";
  }

  private void section(Verdict verdict) {
    html.append("<section><h1 class=\"")
        .append(verdict.status())
        .append("\">")
        .append(escape(Summary.headline(verdict)))
        .append("</h1>\n");
    element("p", verdict.claim().map(Page::meaning).orElse("No bound is claimed."));
    html.append("<dl>\n");
    for (Map.Entry<String, String> fact : Summary.facts(verdict)) {
      element("dt", fact.getKey());
      element("dd", fact.getValue());
    }
    html.append("</dl>\n");
    verdict.fault().ifPresent(this::fault);
    verdict
        .claim()
        .flatMap(Claim::optimalNetwork)
        .ifPresent(
            network -> {
              element("h2", "An optimal network");
              figure(Text.count(network.size(), "comparator") + ", channels from 0", network);
            });
    if (verdict.claim().isPresent()) {
      levels(verdict.findings().map(Findings::levels).orElse(List.of()));
    }
    verdict
        .findings()
        .ifPresent(
            findings -> {
              element("h2", "What is trusted");
              element(
                  "p",
                  trusted(findings)
                      + " Beyond that: the Java compiler and runtime, the machine, and the code that prints the kernel's answer. A fault in unpacking or parsing can fail a true proof, but cannot prove a false bound.");
            });
    html.append("</section>\n");
  }

  private static String meaning(Claim claim) {
    return "Every network that sorts "
        + Text.count(claim.channels(), "input")
        + " has at least "
        + Text.count(claim.lowerBound(), "comparator")
        + (claim.optimalNetwork().isPresent() ? ", and the one below has exactly that many." : ".");
  }

  private static String trusted(Findings findings) {
    String log =
        "The log kernel, which rebuilds each level and checks every witness and that no kills form a cycle, and the subsumption lemma of Codish, Cruz-Filipe, Frank and Schneider-Kamp, which is cited.";
    if (findings instanceof Findings.Certificate) {
      return "The certificate kernel, which checks every step by the successor rule or the Huffman rule. That the Huffman rule is sound is Jannis Harder's theorem, which is cited.";
    }
    return findings instanceof Findings.Log
        ? log
        : log
            + " Also the encoder, which rebuilds each formula, and the LRAT kernel, which checks each refutation. No solver is trusted.";
  }

  private void fault(Fault fault) {
    element("h2", "Why it is not verified");
    element("p", Summary.of(fault));
    if (!fault.rule().isEmpty()) {
      element("p", "The rule broken: " + fault.rule() + ".");
    }
    if (!fault.text().isEmpty()) {
      html.append("<p>The line, in sortproof's spelling: ");
      element("code", fault.text());
      html.append("</p>\n");
    }
    fault.exhibits().forEach(this::figure);
  }

  private void figure(String role, Network network) {
    html.append("<figure>");
    // A false line may name channels that do not exist, and those cannot be drawn.
    if (network.isWellFormed()) {
      html.append(Drawing.SVG.draw(network, SortingCheck.of("", network).redundant()));
    }
    html.append("<figcaption>").append(escape(role)).append(": ");
    element("code", network.toString());
    html.append("</figcaption></figure>\n");
  }

  private void levels(List<LevelCounts> levels) {
    if (!levels.isEmpty()) {
      element("h2", "Levels");
      html.append(LevelChart.svg(levels)).append("<table><thead>");
      row("th", Summary.LEVEL_HEADS);
      html.append("</thead><tbody>\n");
      levels.forEach(level -> row("td", Summary.cells(level)));
      html.append("</tbody></table>\n");
    }
  }

  private void row(String tag, List<String> cells) {
    html.append("<tr>");
    cells.forEach(cell -> element(tag, cell));
    html.append("</tr>\n");
  }

  private void element(String tag, String text) {
    html.append('<')
        .append(tag)
        .append('>')
        .append(escape(text))
        .append("</")
        .append(tag)
        .append('>');
  }

  private static String escape(String text) {
    return Text.printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }
}
