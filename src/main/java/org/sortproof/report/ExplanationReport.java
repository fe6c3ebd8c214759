package org.sortproof.report;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.sortproof.inspect.explain.Explanation;
import org.sortproof.inspect.explain.Explanation.FollowedComparator;
import org.sortproof.inspect.explain.Explanation.FollowedKill;
import org.sortproof.log.Spelling;

/** What a log does with a network, as text and as JSON. */
public final class ExplanationReport {
  private ExplanationReport() {}

  /**
   * What a terminal shows, in the log's own spelling.
   *
   * @param assumes what the network's code is trusted to do
   */
  public static List<String> text(
      Explanation explanation, Optional<String> assumes, boolean quiet) {
    Spelling spelling = explanation.spelling();
    List<String> lines = new ArrayList<>();
    lines.add(explanation.summary() + assumes.map(c -> " This assumes that " + c + ".").orElse(""));
    if (quiet) {
      explanation.notes().forEach(note -> lines.add("note: " + note));
      return lines;
    }
    lines.add("");
    lines.add("network      " + spelling.show(explanation.network()));
    lines.add("spelling     " + spelling);
    explanation.notes().forEach(note -> lines.add("note         " + note));
    if (!explanation.steps().isEmpty()) {
      lines.add("");
      lines.add(
          "Each comparator is renamed to the channels of the survivor so far, and added to it:");
    }
    for (FollowedComparator step : explanation.steps()) {
      lines.add(
          String.format(
              Locale.ROOT,
              "%4d. %s %s",
              step.place() + 1,
              spelling.show(step.comparator()),
              step.remark()));
      for (FollowedKill kill : step.kills()) {
        lines.add(
            "        killed by "
                + spelling.show(kill.killer())
                + " under "
                + spelling.show(kill.witness())
                + ", at "
                + kill.file()
                + ":"
                + kill.line());
      }
    }
    return lines;
  }

  /**
   * Channels count from 0, and permutations are images.
   *
   * @param assumed the notes from reading the network
   */
  public static JsonObject json(
      Explanation explanation, List<String> assumed, Optional<String> assumes) {
    JsonObject json = new JsonObject();
    json.addProperty("channels", explanation.network().channels());
    json.add("network", Json.of(explanation.network()));
    json.addProperty(
        "ending", explanation.ending().name().toLowerCase(Locale.ROOT).replace('_', ' '));
    json.addProperty("summary", explanation.summary());
    explanation
        .survivor()
        .ifPresent(
            survivor -> {
              json.add("survivor", Json.of(survivor));
              json.add("witness", Json.array(explanation.witness(), JsonPrimitive::new));
            });
    json.add("lines", Json.array(explanation.lines(), JsonPrimitive::new));
    json.add("steps", Json.array(explanation.steps(), ExplanationReport::json));
    if (!explanation.passedOver().isEmpty()) {
      json.add("passedOver", Json.strings(explanation.passedOver()));
    }
    NetworkReport.addReading(
        json, Stream.concat(assumed.stream(), explanation.notes().stream()).toList(), assumes);
    return json;
  }

  private static JsonObject json(FollowedComparator step) {
    JsonObject json = new JsonObject();
    json.addProperty("place", step.place());
    json.addProperty("remark", step.remark());
    json.add("kills", Json.array(step.kills(), ExplanationReport::json));
    step.survivor().ifPresent(survivor -> json.add("survivor", Json.of(survivor)));
    return json;
  }

  private static JsonObject json(FollowedKill kill) {
    JsonObject json = new JsonObject();
    json.addProperty("file", kill.file());
    json.addProperty("line", kill.line());
    json.add("victim", Json.of(kill.victim()));
    json.add("killer", Json.of(kill.killer()));
    json.add("witness", Json.array(kill.witness(), JsonPrimitive::new));
    return json;
  }
}
