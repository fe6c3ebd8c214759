package org.sortproof.report;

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
    lines.addAll(Summary.lines(facts(diagnosis)));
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
  public static Json json(Diagnosis diagnosis) {
    return new Json()
        .put("file", diagnosis.file())
        .put("sha256", diagnosis.sha256())
        .put("channels", diagnosis.channels())
        .put("summary", diagnosis.summary())
        .put("sortsAt", diagnosis.sortsAt())
        .put("counts", diagnosis.counts())
        .put("levels", diagnosis.levels().stream().map(DiagnosisReport::json))
        .put("lost", losses(diagnosis).stream().map(Loss::network))
        .put("lostBy", losses(diagnosis).stream().map(DiagnosisReport::json))
        .put("lostCount", diagnosis.losses().size())
        .put("faults", diagnosis.faults().stream().map(DiagnosisReport::json))
        .putAny("notes", diagnosis.notes())
        .put("repaired", diagnosis.repaired().map(VerdictJson::of))
        .putAny("passedOver", diagnosis.passedOver());
  }

  private static Json json(DiagnosedLevel level) {
    return new Json()
        .put("size", level.size())
        .put("survivors", level.survivors())
        .put("trueSurvivors", level.trueSurvivors())
        .put("counts", level.counts());
  }

  private static Json json(Loss loss) {
    return new Json()
        .put("file", loss.file())
        .put("line", loss.line())
        .put("cause", loss.cause())
        .put("hasReflection", loss.hasReflection());
  }

  private static Json json(LogFault fault) {
    return new Json()
        .put("file", fault.file())
        .put("line", fault.line())
        .put("level", fault.level())
        .put("cause", fault.cause())
        .put("reason", fault.reason())
        .put("text", fault.text())
        .put("victim", fault.victim())
        .put("killer", fault.killer());
  }
}
