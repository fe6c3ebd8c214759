package org.sortproof.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sortproof.audit.Claim;
import org.sortproof.audit.Fault;
import org.sortproof.audit.Status;
import org.sortproof.audit.Verdict;
import org.sortproof.check.Findings;
import org.sortproof.check.Flaw;
import org.sortproof.io.Text;
import org.sortproof.log.LevelCounts;
import org.sortproof.log.Spelling;

/** Verdicts as one self-contained HTML page, with no scripts and nothing fetched. */
public final class Page {
  /** How every page begins, so that an old one can be told from a file that must be kept. */
  public static final String OPENING = "<!DOCTYPE html>\n<!-- sortproof report -->\n";

  private static final List<Status> WORST_FIRST =
      List.of(Status.REJECTED, Status.MALFORMED, Status.FAILED, Status.INCOMPLETE, Status.VERIFIED);

  private static final int NAMES_SHOWN = 50;
  private static final List<String> COLOURS = List.of("#1f4e87", "#7fa3cc", "#d9962b");

  private final Html html;
  private final Invocation invocation;

  /** The tags of a proof's headline and of its parts: one lower if a summary stands above. */
  private final String headline;

  private final String part;

  private Page(String title, Invocation invocation, boolean several) {
    html = new Html(title);
    this.invocation = invocation;
    headline = several ? "h2" : "h1";
    part = several ? "h3" : "h2";
  }

  /** The page for these verdicts, signed with the program's name and version. */
  public static String of(List<Verdict> verdicts, Invocation invocation) {
    boolean several = verdicts.size() > 1;
    Page page =
        new Page(several ? tally(verdicts) : verdicts.get(0).headline(), invocation, several);
    if (several) {
      page.summary(verdicts);
    }
    verdicts.forEach(page::section);
    return page.html.end(
        "Checked by "
            + invocation.program()
            + ". This page is a record, not a proof: to be sure, check the file with that hash yourself.");
  }

  /** As in "3 proofs: 1 rejected, 2 verified". */
  private static String tally(List<Verdict> verdicts) {
    List<String> counts = new ArrayList<>();
    for (Status status : WORST_FIRST) {
      long count = verdicts.stream().filter(verdict -> verdict.status() == status).count();
      if (count > 0) {
        counts.add((count == verdicts.size() ? "all" : Text.count(count)) + " " + status);
      }
    }
    return Text.count(verdicts.size(), "proof") + ": " + String.join(", ", counts);
  }

  private void summary(List<Verdict> verdicts) {
    Set<Status> statuses = verdicts.stream().map(Verdict::status).collect(Collectors.toSet());
    Status worst = WORST_FIRST.stream().filter(statuses::contains).findFirst().orElseThrow();
    html.markup("<header>");
    html.element("h1", "verdict " + worst, tally(verdicts));
    html.markup("<ul>\n");
    for (Verdict verdict : verdicts) {
      html.markup("<li class=\"verdict " + verdict.status() + "\">");
      html.element("b", verdict.headline());
      html.markup(" ");
      html.element("span", verdict.file());
      html.markup("</li>\n");
    }
    html.markup("</ul>\n");
    // The verdicts on one folder share one list.
    Set<List<String>> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    verdicts.stream().map(Verdict::passedOver).filter(seen::add).forEach(this::passedOver);
    html.markup("</header>\n");
  }

  private void passedOver(List<String> files) {
    if (!files.isEmpty()) {
      html.element("p", "The check " + Summary.passedOver(files, NAMES_SHOWN) + ".");
    }
  }

  private void section(Verdict verdict) {
    html.markup("<section>");
    html.element(headline, "verdict " + verdict.status(), verdict.headline());
    html.element("p", verdict.claim().map(Summary::meaning).orElse("No bound is claimed."));
    List<Map.Entry<String, String>> facts = Summary.facts(verdict);
    if (verdict.fault().isPresent()) {
      facts.addAll(invocation.facts()); // So that the author can see the fault for themselves.
    }
    html.facts(facts);
    if (headline.equals("h1")) {
      passedOver(verdict.passedOver());
    }
    Spelling spelling = verdict.findings().map(Findings::spelling).orElse(Spelling.OURS);
    verdict.fault().ifPresent(fault -> fault(fault, spelling));
    verdict
        .claim()
        .flatMap(Claim::optimalNetwork)
        .ifPresent(
            network -> {
              heading("An optimal network");
              html.figure(
                  Text.count(network.size(), "comparator") + ", channels from 0",
                  network,
                  Spelling.OURS);
            });
    verdict.claim().ifPresent(this::prefix);
    verdict.findings().ifPresent(findings -> charts(findings, verdict.claim().isPresent()));
    verdict.findings().ifPresent(findings -> trust(findings.trust(), verdict));
    html.markup("</section>\n");
  }

  private void prefix(Claim claim) {
    if (claim.prefix().isPresent()) {
      heading("The prefix");
      html.figure("The prefix, channels from 0", claim.prefix().get(), Spelling.OURS);
      claim
          .completion()
          .ifPresent(
              whole -> html.figure("A smallest sorting network with it", whole, Spelling.OURS));
    }
  }

  private void trust(Findings.Trust trust, Verdict verdict) {
    heading("What is trusted");
    boolean exact =
        verdict.claim().flatMap(claim -> claim.optimalNetwork().or(claim::completion)).isPresent();
    boolean prefixed = verdict.claim().flatMap(Claim::prefix).isPresent();
    html.element(
        "p",
        trust.kernel()
            + "."
            + (prefixed
                ? " Also the kernel that holds the last step's set to the prefix's outputs, and the network reader, for the prefix below being the one in its file."
                : "")
            + (exact
                ? " Also the kernel that runs every input, to see that the network sorts."
                : ""));
    html.element(
        "p",
        "Why the rules are sound. "
            + trust.theorems()
            + (prefixed ? "; and prefix_sound" : "")
            + ". The Java kernels are held to the proved checkers by tests, not by proof.");
    html.element(
        "p",
        "Beyond that: the Java compiler and runtime, the machine, the hash, and the code that makes this verdict from the kernel's answer and prints it. A fault in unpacking or parsing can fail a true proof, but cannot prove a false bound.");
  }

  private void fault(Fault fault, Spelling spelling) {
    heading("Why it is not verified");
    html.element("p", fault.toString());
    Flaw flaw = fault.flaw();
    flaw.rule.ifPresent(rule -> html.element("p", "In short: " + rule.words() + "."));
    if (!flaw.text.isEmpty()) {
      html.markup("<p>The line, as it stands in the file: ");
      html.element("code", flaw.text);
      html.markup("</p>\n");
    }
    flaw.exhibits.forEach((role, network) -> html.figure(role, network, spelling));
  }

  private void charts(Findings findings, boolean proved) {
    List<LevelCounts> levels = findings.levels();
    if (!levels.isEmpty()) {
      heading(proved ? "Levels" : "The levels in which every line was true");
      html.markup(LevelChart.svg(levels));
      html.table(Summary.LEVEL_HEADS, levels.stream().map(Summary::cells).toList());
    }
    findings.counts().filter(any -> proved).ifPresent(this::counts);
  }

  private void counts(Findings.Counts counts) {
    heading(counts.title());
    List<String> columns = counts.heads().subList(1, counts.heads().size());
    html.markup(BarChart.svg(counts.title(), columns, COLOURS, counts.rows()));
    List<List<String>> cells = new ArrayList<>();
    counts
        .rows()
        .forEach(
            (label, row) ->
                cells.add(Stream.concat(Stream.of(label), row.stream().map(Text::count)).toList()));
    html.table(counts.heads(), cells);
  }

  private void heading(String text) {
    html.element(part, "part", text);
  }
}
