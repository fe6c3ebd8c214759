package org.sortproof.report;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sortproof.inspect.diagnose.Diagnosis;
import org.sortproof.inspect.diagnose.Diagnosis.DiagnosedLevel;
import org.sortproof.inspect.diagnose.LogFault;
import org.sortproof.inspect.diagnose.Loss;
import org.sortproof.inspect.levels.Cause;
import org.sortproof.io.Text;

/** A diagnosis as text and as JSON. */
public final class DiagnosisReport {
  private DiagnosisReport() {}

  /** As in "diagnosed: 3 false lines (2 inverse, 1 swapped) and 1 gap". */
  static String headline(Diagnosis diagnosis) {
    String causes =
        diagnosis.counts().entrySet().stream()
            .filter(count -> count.getKey() != Cause.GAP)
            .map(count -> Text.count(count.getValue()) + " " + count.getKey())
            .collect(Collectors.joining(", ", " (", ")"));
    return "diagnosed: "
        + (diagnosis.falseLines() == 0
            ? "no false line"
            : Text.count(diagnosis.falseLines(), "false line") + causes)
        + " and "
        + (diagnosis.gaps() == 0 ? "no gap" : Text.count(diagnosis.gaps(), "gap"));
  }

  /** What came of a repair that was asked for. */
  public static String repair(Diagnosis diagnosis, String target) {
    if (diagnosis.repaired().isPresent()) {
      return "repaired: " + target + " is " + diagnosis.repaired().get().headline();
    }
    String why = "the log ends before any network sorts";
    if (!diagnosis.losses().isEmpty()) {
      why = diagnosis.spelling().show(diagnosis.losses().get(0).network()) + " has no killer";
    } else if (diagnosis.mirrored() > 0) {
      why =
          "the log prunes by reflection, which no line can state; 'sortproof prove' searches without";
    }
    return "not repaired, and " + target + " was not written: " + why;
  }

  /** What a terminal shows. {@code repair} is the file that a repair was asked to write. */
  public static List<String> text(Diagnosis diagnosis, Optional<String> repair, boolean quiet) {
    List<String> lines = new ArrayList<>(List.of(headline(diagnosis), diagnosis.summary()));
    repair.ifPresent(target -> lines.add(repair(diagnosis, target)));
    lines.addAll(quiet ? List.of() : details(diagnosis));
    return lines;
  }

  /** The lines that follow the summary, in the log's own spelling. */
  private static List<String> details(Diagnosis diagnosis) {
    List<String> lines = new ArrayList<>(List.of(""));
    for (Map.Entry<String, String> fact : facts(diagnosis)) {
      lines.add(String.format(Locale.ROOT, "%-12s %s", fact.getKey(), fact.getValue()));
    }
    lines.add("");
    List<String> heads = heads(diagnosis);
    String layout = "%5s" + " %10s".repeat(heads.size() - 1);
    Stream.concat(Stream.of(heads), rows(diagnosis).stream())
        .forEach(
            row -> lines.add(String.format(Locale.ROOT, layout, row.toArray()).stripTrailing()));
    if (!diagnosis.counts().isEmpty()) {
      lines.add("");
    }
    for (LogFault fault : diagnosis.faults()) {
      lines.add(fault.where() + ": " + fault.cause() + ": " + fault.reason());
      fault.text().ifPresent(text -> lines.add("    " + text));
    }
    if (unlisted(diagnosis) > 0) {
      lines.add("and " + Text.count(unlisted(diagnosis)) + " more, which --faults N would list");
    }
    if (!diagnosis.losses().isEmpty()) {
      lines.add("");
    }
    losses(diagnosis).forEach(loss -> lines.add(lost(diagnosis, loss)));
    if (unlistedLosses(diagnosis) > 0) {
      lines.add(
          "and "
              + Text.count(unlistedLosses(diagnosis))
              + " more lost, which --faults N would list");
    }
    return lines;
  }

  /** How many files beside a log were not read as parts of it, and the first few. */
  public static String passedOver(List<String> files, int shown) {
    return "passed over "
        + Text.count(files.size(), "file")
        + " beside this log: "
        + Text.some(files, shown);
  }

  static long unlisted(Diagnosis diagnosis) {
    return diagnosis.falseLines() + diagnosis.gaps() - diagnosis.faults().size();
  }

  /** Those that are shown. */
  static List<Loss> losses(Diagnosis diagnosis) {
    return diagnosis.losses().stream().limit(diagnosis.listed()).toList();
  }

  static long unlistedLosses(Diagnosis diagnosis) {
    return Math.max(0, diagnosis.losses().size() - diagnosis.listed());
  }

  static String lost(Diagnosis diagnosis, Loss loss) {
    return "lost at level "
        + loss.network().size()
        + ": "
        + diagnosis.spelling().show(loss.network())
        + (loss.line().isPresent()
            ? ", by " + loss.file() + ":" + loss.line().getAsLong() + " (" + loss.cause() + ")"
            : ", by a gap: no line kills or extends it");
  }

  static List<Map.Entry<String, String>> facts(Diagnosis diagnosis) {
    List<Map.Entry<String, String>> facts =
        new ArrayList<>(
            List.of(
                Map.entry("file", diagnosis.file()),
                Map.entry("sha256", diagnosis.sha256()),
                Map.entry("channels", Integer.toString(diagnosis.channels())),
                Map.entry("spelling", diagnosis.spelling().toString()),
                Map.entry(
                    "sorts at",
                    diagnosis.sortsAt().isPresent()
                        ? "level "
                            + diagnosis.sortsAt().getAsInt()
                            + " of the log; only verify proves a bound"
                        : "no level of the log")));
    diagnosis.notes().forEach(note -> facts.add(Map.entry("note", note)));
    return facts;
  }

  /** The table has a column for each cause that occurs. */
  static List<String> heads(Diagnosis diagnosis) {
    List<String> heads = new ArrayList<>(List.of("level", "log's R_k", "true R_k"));
    diagnosis.counts().keySet().forEach(cause -> heads.add(cause.toString()));
    if (!diagnosis.losses().isEmpty()) {
      heads.add("lost");
    }
    return heads;
  }

  static List<List<String>> rows(Diagnosis diagnosis) {
    return diagnosis.levels().stream().map(level -> row(diagnosis, level)).toList();
  }

  private static List<String> row(Diagnosis diagnosis, DiagnosedLevel level) {
    List<String> cells = new ArrayList<>();
    cells.add(Text.count(level.size()));
    cells.add(Text.count(level.survivors()));
    cells.add(
        level.trueSurvivors().isPresent() ? Text.count(level.trueSurvivors().getAsLong()) : "-");
    for (Cause cause : diagnosis.counts().keySet()) {
      cells.add(unlessZero(level.counts().getOrDefault(cause, 0L)));
    }
    if (!diagnosis.losses().isEmpty()) {
      cells.add(unlessZero(level.lost()));
    }
    return cells;
  }

  private static String unlessZero(long count) {
    return count == 0 ? "" : Text.count(count);
  }

  /** Networks count from 0. Reasons and quoted lines are in the log's own spelling. */
  public static JsonObject json(Diagnosis diagnosis) {
    JsonObject json = new JsonObject();
    json.addProperty("file", diagnosis.file());
    json.addProperty("sha256", diagnosis.sha256());
    json.addProperty("channels", diagnosis.channels());
    json.addProperty("summary", diagnosis.summary());
    diagnosis.sortsAt().ifPresent(level -> json.addProperty("sortsAt", level));
    json.add("counts", json(diagnosis.counts()));
    json.add("levels", Json.array(diagnosis.levels(), DiagnosisReport::json));
    json.add("lost", Json.array(losses(diagnosis), loss -> Json.of(loss.network())));
    json.add("lostBy", Json.array(losses(diagnosis), DiagnosisReport::json));
    json.addProperty("lostCount", diagnosis.losses().size());
    json.add("faults", Json.array(diagnosis.faults(), DiagnosisReport::json));
    NetworkReport.addNotes(json, diagnosis.notes());
    diagnosis.repaired().ifPresent(verdict -> json.add("repaired", VerdictJson.of(verdict)));
    if (!diagnosis.passedOver().isEmpty()) {
      json.add("passedOver", Json.strings(diagnosis.passedOver()));
    }
    return json;
  }

  private static JsonObject json(Map<Cause, Long> counts) {
    JsonObject json = new JsonObject();
    counts.forEach((cause, count) -> json.addProperty(cause.toString(), count));
    return json;
  }

  private static JsonObject json(DiagnosedLevel level) {
    JsonObject json = new JsonObject();
    json.addProperty("size", level.size());
    json.addProperty("survivors", level.survivors());
    level.trueSurvivors().ifPresent(count -> json.addProperty("trueSurvivors", count));
    json.add("counts", json(level.counts()));
    return json;
  }

  private static JsonObject json(Loss loss) {
    JsonObject json = new JsonObject();
    json.addProperty("file", loss.file());
    loss.line().ifPresent(line -> json.addProperty("line", line));
    json.addProperty("cause", loss.cause().toString());
    json.addProperty("hasReflection", loss.hasReflection());
    return json;
  }

  private static JsonObject json(LogFault fault) {
    JsonObject json = new JsonObject();
    json.addProperty("file", fault.file());
    fault.line().ifPresent(line -> json.addProperty("line", line));
    json.addProperty("level", fault.level());
    json.addProperty("cause", fault.cause().toString());
    json.addProperty("reason", fault.reason());
    fault.text().ifPresent(text -> json.addProperty("text", text));
    json.add("victim", Json.of(fault.victim()));
    fault.killer().ifPresent(killer -> json.add("killer", Json.of(killer)));
    return json;
  }
}
