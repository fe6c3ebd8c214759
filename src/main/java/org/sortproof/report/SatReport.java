package org.sortproof.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.sortproof.io.Text;
import org.sortproof.network.Prefix;
import org.sortproof.search.sat.Decider;
import org.sortproof.search.sat.SatQuestion;
import org.sortproof.search.sat.SolverEffort;
import org.sortproof.search.sat.SolverEffort.Phase;

/** The outcome of a SAT run, in words and as JSON. */
public record SatReport(SatQuestion question, Optional<Prefix> prefix, Decider.Outcome outcome) {
  /** The JSON of a run that only wrote formulas. */
  public static Json formulas(int channels, int count) {
    return new Json().put("channels", channels).put("formulas", count);
  }

  private boolean isSample() {
    return prefix.isEmpty() && outcome.network().isEmpty() && outcome.lowerBound().isEmpty();
  }

  /** The answer on one line. */
  public String headline() {
    if (isSample()) {
      return String.format(
          Locale.ROOT,
          "a sample, which proves nothing: %.3f s an instance, so about %.2f core hours for all %s",
          mean(),
          mean() * outcome.prefixes() / 3600,
          Text.count(outcome.prefixes()));
    }
    String channels = Text.count(question.bundle.channels(), "channel");
    if (outcome.network().isPresent()) {
      String size = Text.count(outcome.network().get().size(), "comparator");
      String with = prefix.map(given -> ", with the prefix of " + given.size() + ",").orElse("");
      return "satisfiable: " + size + with + " can sort " + channels;
    }
    if (prefix.isPresent()) {
      int given = prefix.get().size();
      return "unsatisfiable: no network of at most "
          + Text.count(question.size, "comparator")
          + " that begins with the prefix sorts "
          + channels
          + (question.size < given
              ? ", as the prefix alone has " + given
              : ", with the refutation checked");
    }
    String bound = "S(" + question.bundle.channels() + ") >= " + outcome.lowerBound().getAsInt();
    return "unsatisfiable: " + bound + ", with every refutation checked";
  }

  /** The network, if there is one, and what the run cost. */
  public List<String> details() {
    List<String> lines = new ArrayList<>();
    outcome.network().ifPresent(network -> lines.add(network.toString()));
    SolverEffort effort = outcome.effort();
    long solved = effort.instances.sum();
    String all = ", of " + Text.count(outcome.prefixes()) + " from R_" + question.bundle.level();
    lines.add("");
    lines.add("instances    " + Text.count(solved) + " solved" + (prefix.isEmpty() ? all : ""));
    if (solved > 0) {
      lines.add(
          "formula      "
              + Text.count(effort.variables.sum() / solved, "variable")
              + " and "
              + Text.count(effort.clauses.sum() / solved, "clause")
              + (solved > 1 ? " on average" : ""));
      effort.windows.forEach(
          (window, count) ->
              lines.add("window " + window + "     " + Text.count(count) + " refuted"));
      StringJoiner seconds = new StringJoiner(", ", "seconds      ", "");
      for (Phase phase : Phase.values()) {
        seconds.add(String.format(Locale.ROOT, "%.2f %s", effort.seconds(phase), name(phase)));
      }
      lines.add(seconds.toString());
    }
    return lines;
  }

  /** A sample has no key "satisfiable". Sizes and seconds are sums over the instances solved. */
  public Json json() {
    Json json = new Json().put("channels", question.bundle.channels()).put("size", question.size);
    if (isSample()) {
      json.put("secondsEach", mean()).put("projectedSeconds", mean() * outcome.prefixes());
    } else {
      json.put("satisfiable", outcome.network().isPresent());
    }
    json.put("network", outcome.network()).put("lowerBound", outcome.lowerBound());
    if (prefix.isEmpty()) {
      json.put("prefixLevel", question.bundle.level()).put("prefixes", outcome.prefixes());
    }
    SolverEffort effort = outcome.effort();
    Json seconds = new Json();
    Stream.of(Phase.values()).forEach(phase -> seconds.put(name(phase), effort.seconds(phase)));
    return json.put("solved", effort.instances.sum())
        .put("variables", effort.variables.sum())
        .put("clauses", effort.clauses.sum())
        .put("steps", effort.steps.sum())
        .put("windows", effort.windows)
        .put("seconds", seconds);
  }

  private static String name(Phase phase) {
    return phase.name().toLowerCase(Locale.ROOT);
  }

  private double mean() {
    SolverEffort effort = outcome.effort();
    return Stream.of(Phase.values()).mapToDouble(effort::seconds).sum() / effort.instances.sum();
  }
}
