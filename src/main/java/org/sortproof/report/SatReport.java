package org.sortproof.report;

import com.google.gson.JsonObject;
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
  public static JsonObject formulas(int channels, int count) {
    JsonObject json = new JsonObject();
    json.addProperty("channels", channels);
    json.addProperty("formulas", count);
    return json;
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
  public JsonObject json() {
    JsonObject json = new JsonObject();
    json.addProperty("channels", question.bundle.channels());
    json.addProperty("size", question.size);
    if (isSample()) {
      json.addProperty("secondsEach", mean());
      json.addProperty("projectedSeconds", mean() * outcome.prefixes());
    } else {
      json.addProperty("satisfiable", outcome.network().isPresent());
    }
    outcome.network().ifPresent(network -> json.add("network", Json.of(network)));
    outcome.lowerBound().ifPresent(bound -> json.addProperty("lowerBound", bound));
    SolverEffort effort = outcome.effort();
    if (prefix.isEmpty()) {
      json.addProperty("prefixLevel", question.bundle.level());
      json.addProperty("prefixes", outcome.prefixes());
    }
    json.addProperty("solved", effort.instances.sum());
    json.addProperty("variables", effort.variables.sum());
    json.addProperty("clauses", effort.clauses.sum());
    json.addProperty("steps", effort.steps.sum());
    JsonObject windows = new JsonObject();
    effort.windows.forEach((window, count) -> windows.addProperty(window.toString(), count));
    json.add("windows", windows);
    JsonObject seconds = new JsonObject();
    for (Phase phase : Phase.values()) {
      seconds.addProperty(name(phase), effort.seconds(phase));
    }
    json.add("seconds", seconds);
    return json;
  }

  private static String name(Phase phase) {
    return phase.name().toLowerCase(Locale.ROOT);
  }

  private double mean() {
    SolverEffort effort = outcome.effort();
    return Stream.of(Phase.values()).mapToDouble(effort::seconds).sum() / effort.instances.sum();
  }
}
