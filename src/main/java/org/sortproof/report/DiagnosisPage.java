package org.sortproof.report;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sortproof.inspect.diagnose.Diagnosis;
import org.sortproof.inspect.diagnose.LogFault;
import org.sortproof.inspect.diagnose.Loss;
import org.sortproof.inspect.levels.Cause;
import org.sortproof.io.Text;

/** A diagnosis as one self-contained page, in the numbering of the log's author. */
public final class DiagnosisPage {
  private static final int LOST_DRAWN = 3;

  private final Diagnosis diagnosis;
  private final Html html;

  private DiagnosisPage(Diagnosis diagnosis) {
    this.diagnosis = diagnosis;
    html = new Html(DiagnosisReport.headline(diagnosis));
  }

  /** The page. {@code repair} is the file that a repair was asked to write, if one was. */
  public static String of(Diagnosis diagnosis, Optional<String> repair, Invocation invocation) {
    DiagnosisPage page = new DiagnosisPage(diagnosis);
    page.opening(repair, invocation);
    page.counts();
    page.faults();
    page.lost();
    return page.html.end(
        "Diagnosed by "
            + invocation.program()
            + ". A diagnosis proves nothing: only 'sortproof verify' makes a log a proof.");
  }

  private void opening(Optional<String> repair, Invocation invocation) {
    boolean whole = diagnosis.gaps() == 0 && diagnosis.sortsAt().isPresent();
    String colour = diagnosis.falseLines() > 0 ? "rejected" : whole ? "verified" : "incomplete";
    html.element("h1", "verdict " + colour, DiagnosisReport.headline(diagnosis));
    html.element("p", diagnosis.summary());
    repair.ifPresent(target -> html.element("p", DiagnosisReport.repair(diagnosis, target)));
    List<Map.Entry<String, String>> facts = DiagnosisReport.facts(diagnosis);
    facts.addAll(invocation.facts());
    html.facts(facts);
    if (!diagnosis.passedOver().isEmpty()) {
      html.element(
          "p", "The diagnosis " + DiagnosisReport.passedOver(diagnosis.passedOver(), 50) + ".");
    }
  }

  private String chart() {
    List<Cause> causes = List.copyOf(diagnosis.counts().keySet());
    Map<String, List<Long>> rows = new LinkedHashMap<>();
    for (Diagnosis.DiagnosedLevel level : diagnosis.levels()) {
      if (!level.counts().isEmpty()) {
        rows.put(
            "level " + level.size(),
            causes.stream().map(cause -> level.counts().getOrDefault(cause, 0L)).toList());
      }
    }
    return BarChart.svg(
        "Faults by level and cause",
        causes.stream().map(Cause::toString).toList(),
        causes.stream().map(DiagnosisPage::colour).toList(),
        rows);
  }

  /** Slips are blue, and what may lose a network is warm. */
  private static String colour(Cause cause) {
    return switch (cause) {
      case STRANGER -> "#7b4f9d";
      case INVERSE -> "#7fa3cc";
      case WITNESS -> "#1f4e87";
      case SWAPPED -> "#d9962b";
      case MIRROR -> "#2a9d9f";
      case FALSE -> "#a61b1b";
      case CYCLE -> "#17702e";
      case GAP -> "#999";
    };
  }

  private void counts() {
    html.element("h2", "part", "Levels");
    if (!diagnosis.counts().isEmpty()) {
      html.markup(chart());
    }
    html.table(DiagnosisReport.heads(diagnosis), DiagnosisReport.rows(diagnosis));
    html.facts(
        diagnosis.counts().keySet().stream()
            .map(cause -> Map.entry(cause.toString(), cause.meaning()))
            .toList());
  }

  private void lost() {
    if (diagnosis.losses().isEmpty()) {
      return;
    }
    html.element("h2", "part", "Lost networks");
    html.element("p", "The log drops these, and nothing that it keeps subsumes them.");
    List<Loss> losses = DiagnosisReport.losses(diagnosis);
    for (int i = 0; i < losses.size(); i++) {
      html.element("p", DiagnosisReport.lost(diagnosis, losses.get(i)));
      if (i < LOST_DRAWN) {
        html.figure("lost", losses.get(i).network(), diagnosis.spelling());
      }
    }
    countRest(DiagnosisReport.unlistedLosses(diagnosis));
  }

  /** The first fault of each cause has its networks drawn. */
  private void faults() {
    if (diagnosis.counts().isEmpty()) {
      return;
    }
    html.element("h2", "part", "Faults");
    Set<Cause> drawn = EnumSet.noneOf(Cause.class);
    for (LogFault fault : diagnosis.faults()) {
      html.markup("<p>");
      html.element("b", fault.where() + ": " + fault.cause() + ": ");
      html.element("span", fault.reason());
      if (fault.text().isPresent()) {
        html.markup("<br>");
        html.element("code", fault.text().get());
      }
      html.markup("</p>\n");
      if (drawn.add(fault.cause())) {
        String role = fault.cause() == Cause.GAP ? "candidate" : "victim";
        html.figure(role, fault.victim(), diagnosis.spelling());
        fault.killer().ifPresent(killer -> html.figure("killer", killer, diagnosis.spelling()));
      }
    }
    countRest(DiagnosisReport.unlisted(diagnosis));
  }

  private void countRest(long unlisted) {
    if (unlisted > 0) {
      html.element("p", Text.count(unlisted) + " more are counted above, but not listed.");
    }
  }
}
