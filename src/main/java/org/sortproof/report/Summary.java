package org.sortproof.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.sortproof.audit.Claim;
import org.sortproof.audit.Fault;
import org.sortproof.audit.Findings;
import org.sortproof.audit.Verdict;
import org.sortproof.io.Text;
import org.sortproof.log.LevelCounts;
import org.sortproof.network.Network;
import org.sortproof.network.SortingCheck;

/** A verdict in words, for the terminal and for the page. */
public final class Summary {
  /** The heads of the table of levels. */
  static final List<String> LEVEL_HEADS =
      List.of("level", "generated", "redundant", "subsumed", "survivors");

  private Summary() {}

  /** The verdict and its claim, as in "verified: S(8) = 19". */
  public static String headline(Verdict verdict) {
    return verdict.status() + verdict.claim().map(claim -> ": " + claim).orElse("");
  }

  /** Where the fault is and what it is, on one line. */
  public static String of(Fault fault) {
    return (fault.where().isEmpty() ? "" : fault.where() + ": ") + fault.reason();
  }

  /** Whether a network sorts, with its sizes and, if it does not, an input that shows it. */
  public static String of(SortingCheck check) {
    Network network = check.network();
    String sizes =
        Text.count(network.channels(), "channel")
            + ", "
            + Text.count(network.size(), "comparator")
            + ", depth "
            + network.depth();
    if (check.sorts()) {
      return "sorts: " + sizes;
    }
    long input = check.counterexample().getAsLong();
    return "does not sort: "
        + sizes
        + "; the input "
        + network.show(input)
        + " (first channel first) comes out as "
        + network.show(network.apply(input));
  }

  /** What the verdict rests on, as labels and values. */
  static List<Map.Entry<String, String>> facts(Verdict verdict) {
    List<Map.Entry<String, String>> facts = new ArrayList<>();
    facts.add(Map.entry("file", verdict.file()));
    verdict.sha256().ifPresent(hash -> facts.add(Map.entry("sha256", hash)));
    verdict
        .log()
        .ifPresent(
            log -> {
              if (!log.parts().isEmpty()) {
                facts.add(Map.entry("parts", Text.count(log.parts().size(), "file")));
              }
              log.passedOver().forEach(file -> facts.add(Map.entry("passed over", file)));
              facts.add(Map.entry("spelling", log.spelling().toString()));
              facts.add(Map.entry("witnesses", Text.count(log.witnesses()) + " checked"));
            });
    Findings findings = verdict.findings().orElse(null);
    if (findings instanceof Findings.Certificate certificate) {
      facts.add(Map.entry("kind", "sortnetopt certificate"));
      facts.add(Map.entry("steps", Text.count(certificate.steps())));
    } else if (findings instanceof Findings.Bundle bundle) {
      facts.add(Map.entry("kind", "SAT bundle, from the prefixes in R_" + bundle.level()));
      facts.add(
          Map.entry(
              "refutations",
              Text.count(bundle.refutations())
                  + " checked, with "
                  + Text.count(bundle.steps(), "step")));
    }
    verdict.notes().forEach(note -> facts.add(Map.entry("note", note)));
    return facts;
  }

  /** The lines that follow the headline on a terminal. */
  public static List<String> details(Verdict verdict) {
    List<String> lines = new ArrayList<>();
    verdict
        .fault()
        .ifPresent(
            fault -> {
              lines.add(of(fault));
              if (!fault.rule().isEmpty()) {
                lines.add("rule broken: " + fault.rule());
              }
            });
    lines.add("");
    facts(verdict)
        .forEach(
            fact ->
                lines.add(String.format(Locale.ROOT, "%-12s %s", fact.getKey(), fact.getValue())));
    if (verdict.claim().isPresent()) {
      verdict.findings().ifPresent(findings -> lines.addAll(levels(findings.levels())));
    }
    verdict
        .claim()
        .flatMap(Claim::optimalNetwork)
        .ifPresent(
            network ->
                lines.addAll(
                    List.of("", "an optimal network, with channels from 0:", network.toString())));
    return lines;
  }

  /** The table of levels, after a blank line. */
  public static List<String> levels(List<LevelCounts> levels) {
    List<String> lines = new ArrayList<>();
    if (!levels.isEmpty()) {
      lines.add("");
      Stream.concat(Stream.of(LEVEL_HEADS), levels.stream().map(Summary::cells))
          .forEach(
              row ->
                  lines.add(String.format(Locale.ROOT, "%5s %13s %13s %13s %12s", row.toArray())));
    }
    return lines;
  }

  static List<String> cells(LevelCounts level) {
    return LongStream.of(
            level.size(), level.generated(), level.redundant(), level.subsumed(), level.survivors())
        .mapToObj(Text::count)
        .toList();
  }
}
