package org.sortproof.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.sortproof.audit.Bounds;

/** The table of bounds, as text and as JSON. */
public final class BoundsTable {

  private BoundsTable() {}

  /** The lines for a terminal. */
  public static List<String> text(List<Bounds.Row> rows) {
    int width =
        Math.max(11, rows.stream().mapToInt(row -> row.lower().reason().length()).max().orElse(0));
    String layout = "%2s  %5s  %5s  %-11s  %-" + width + "s  %s";
    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(
            Locale.ROOT, layout, "n", "lower", "upper", "exact", "lower, from", "upper, from"));
    for (Bounds.Row row : rows) {
      lines.add(
          String.format(
                  Locale.ROOT,
                  layout,
                  row.channels(),
                  row.lower().size() + (row.lower().assumed() ? "*" : " "),
                  row.upper().map(bound -> Integer.toString(bound.size())).orElse("-"),
                  row.isExact()
                      ? "S("
                          + row.channels()
                          + ") = "
                          + row.lower().size()
                          + (row.lower().assumed() ? "*" : "")
                      : "",
                  row.lower().reason(),
                  row.upper().map(Bounds.Bound::reason).orElse(""))
              .stripTrailing());
    }
    lines.add("");
    if (rows.stream().anyMatch(row -> row.lower().assumed())) {
      lines.add("* needs what --assume gave, which was not checked.");
    }
    lines.add(
        "Van Voorhis's theorem, S(n) >= S(n-1) + ceil(log2 n), is cited here, and proved in proofs/coq.");
    return lines;
  }

  /** One object a row. */
  public static JsonArray json(List<Bounds.Row> rows) {
    return Json.array(
        rows,
        row -> {
          JsonObject json = new JsonObject();
          json.addProperty("channels", row.channels());
          add(json, "lower", row.lower());
          row.upper().ifPresent(bound -> add(json, "upper", bound));
          json.addProperty("exact", row.isExact());
          return json;
        });
  }

  private static void add(JsonObject json, String side, Bounds.Bound bound) {
    json.addProperty(side + "Bound", bound.size());
    json.addProperty(side + "Reason", bound.reason());
    json.addProperty(side + "Cited", bound.cited());
    if (bound.assumed()) {
      json.addProperty(side + "Assumed", true);
    }
    json.add(side + "RestsOn", Json.strings(List.copyOf(bound.restsOn())));
  }
}
