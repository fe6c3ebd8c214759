package org.sortproof.report;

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
  public static Json json(Explanation explanation, List<String> assumed, Optional<String> assumes) {
    return new Json()
        .put("channels", explanation.network().channels())
        .put("network", explanation.network())
        .put("ending", explanation.ending().name().toLowerCase(Locale.ROOT).replace('_', ' '))
        .put("summary", explanation.summary())
        .put("survivor", explanation.survivor())
        .put("witness", explanation.survivor().map(present -> explanation.witness()))
        .put("lines", explanation.lines())
        .put("steps", explanation.steps().stream().map(ExplanationReport::json))
        .putAny("passedOver", explanation.passedOver())
        .put("assumes", assumes)
        .putAny("notes", Stream.concat(assumed.stream(), explanation.notes().stream()).toList());
  }

  private static Json json(FollowedComparator step) {
    return new Json()
        .put("place", step.place())
        .put("remark", step.remark())
        .put("kills", step.kills().stream().map(ExplanationReport::json))
        .put("survivor", step.survivor());
  }

  private static Json json(FollowedKill kill) {
    return new Json()
        .put("file", kill.file())
        .put("line", kill.line())
        .put("victim", kill.victim())
        .put("killer", kill.killer())
        .put("witness", kill.witness());
  }
}
