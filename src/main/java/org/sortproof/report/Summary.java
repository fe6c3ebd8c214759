package org.sortproof.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.sortproof.audit.Claim;
import org.sortproof.audit.Verdict;
import org.sortproof.check.Findings;
import org.sortproof.io.Text;
import org.sortproof.log.LevelCounts;

/** A verdict in words, for the terminal and for the page. */
public final class Summary {
  /** The heads of the table of levels. */
  static final List<String> LEVEL_HEADS =
      List.of("level", "generated", "redundant", "subsumed", "survivors");

  private Summary() {}

  /** A claim in words. */
  static String meaning(Claim claim) {
    if (claim.further().isPresent()) {
      return "Every network that begins with the prefix below and sorts "
          + Text.count(claim.channels(), "input")
          + " has at least "
          + Text.count(claim.further().getAsInt(), "more comparator")
          + ". A network that begins otherwise may be smaller.";
    }
    String start =
        "Every network that sorts " + Text.count(claim.channels(), "input") + " has at least ";
    if (claim.optimalNetwork().isEmpty() && !claim.least().isEmpty()) {
      return claim.least().stream()
          .map(Claim::show)
          .collect(
              Collectors.joining(
                  " or at least ", start, " comparators. 'sortproof bounds' puts values in."));
    }
    return start
        + Text.count(claim.lowerBound(), "comparator")
        + (claim.optimalNetwork().isPresent() ? ", and the one below has exactly that many." : ".");
  }

  /** How many files were passed over, and the first few. */
  public static String passedOver(List<String> files, int shown) {
    return "passed over "
        + Text.count(files.size(), "file")
        + (files.size() == 1 ? " that is no proof: " : " that are no proofs: ")
        + Text.some(files, shown);
  }

  /** What the verdict rests on, as labels and values. */
  static List<Map.Entry<String, String>> facts(Verdict verdict) {
    List<Map.Entry<String, String>> facts = new ArrayList<>();
    facts.add(Map.entry("file", verdict.file()));
    verdict.sha256().ifPresent(hash -> facts.add(Map.entry("sha256", hash)));
    verdict.unpackedSha256().ifPresent(hash -> facts.add(Map.entry("unpacked", hash)));
    verdict.findings().ifPresent(findings -> facts.addAll(findings.facts()));
    verdict
        .claim()
        .flatMap(Claim::prefix)
        .ifPresent(prefix -> facts.add(Map.entry("prefix", prefix + ", with channels from 0")));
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
              lines.add(fault.toString());
              if (!fault.flaw().text.isEmpty()) {
                lines.add("the line: " + fault.flaw().text);
              }
              fault.flaw().rule.ifPresent(rule -> lines.add("in short: " + rule.words()));
            });
    verdict
        .claim()
        .filter(claim -> !claim.least().isEmpty())
        .map(Summary::meaning)
        .ifPresent(lines::add);
    lines.add("");
    lines.addAll(lines(facts(verdict)));
    List<LevelCounts> levels = verdict.findings().map(Findings::levels).orElse(List.of());
    if (verdict.claim().isEmpty() && !levels.isEmpty()) {
      lines.addAll(List.of("", "the levels in which every line was true:"));
    }
    lines.addAll(levels(levels));
    verdict
        .claim()
        .flatMap(Claim::optimalNetwork)
        .ifPresent(
            network ->
                lines.addAll(
                    List.of("", "an optimal network, with channels from 0:", network.toString())));
    verdict
        .claim()
        .flatMap(Claim::completion)
        .ifPresent(
            whole ->
                lines.addAll(
                    List.of("", "a smallest sorting network with that prefix:", whole.toString())));
    return lines;
  }

  /** Labels and their values, in two columns. */
  static List<String> lines(List<Map.Entry<String, String>> facts) {
    return facts.stream()
        .map(fact -> "%-12s %s".formatted(fact.getKey(), fact.getValue()))
        .toList();
  }

  /** The table of levels, after a blank line. */
  static List<String> levels(List<LevelCounts> levels) {
    List<String> lines = new ArrayList<>();
    if (!levels.isEmpty()) {
      lines.add("");
      Stream.concat(Stream.of(LEVEL_HEADS), levels.stream().map(Summary::cells))
          .forEach(
              row -> lines.add(String.format(Locale.US, "%5s %13s %13s %13s %12s", row.toArray())));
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
