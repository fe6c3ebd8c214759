package org.sortproof.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.sortproof.audit.Status;
import org.sortproof.audit.Verdict;
import org.sortproof.audit.bounds.Bounds;
import org.sortproof.audit.bounds.Inputs;
import org.sortproof.audit.bounds.Row;
import org.sortproof.audit.bounds.UpperBound;
import org.sortproof.kernel.LowerBound;

/** The inputs of a table of bounds in words, and the whole answer as JSON. */
public final class BoundsReport {
  private BoundsReport() {}

  /** A line for each proof and network. If quiet, only for those that are not simply true. */
  public static List<String> lines(Inputs inputs, boolean quiet) {
    List<String> lines = new ArrayList<>();
    for (Verdict verdict : inputs.verdicts()) {
      if (!quiet || verdict.status() != Status.VERIFIED) {
        String fault = verdict.fault().map(found -> "; " + found).orElse("");
        lines.add(verdict.file() + ": " + verdict.headline() + fault);
      }
    }
    for (Inputs.Checked network : inputs.networks()) {
      String name = network.file().member().name();
      if (!quiet) {
        network.file().notes().forEach(note -> lines.add(name + ": note: " + note));
      }
      String assuming = NetworkReport.assuming(network.file().assumes());
      if (!quiet || network.status() != Status.VERIFIED || !assuming.isEmpty()) {
        lines.add(name + ": " + NetworkReport.of(network.check()).headline() + assuming);
      }
    }
    return lines;
  }

  /** The keys are part of the released interface. */
  public static JsonObject json(Bounds bounds) {
    JsonArray inputs = new JsonArray();
    List<String> passedOver = new ArrayList<>();
    for (Inputs source : bounds.inputs()) {
      source.verdicts().forEach(verdict -> inputs.add(VerdictJson.of(verdict)));
      source.networks().forEach(network -> inputs.add(json(network)));
      passedOver.addAll(source.passedOver());
    }
    JsonObject json = new JsonObject();
    json.addProperty("verdict", bounds.status().toString());
    json.add("inputs", inputs);
    if (!passedOver.isEmpty()) {
      json.add("passedOver", Json.strings(passedOver));
    }
    if (!bounds.rows().isEmpty()) {
      json.add("bounds", Json.array(bounds.rows(), BoundsReport::json));
    }
    return json;
  }

  private static JsonObject json(Inputs.Checked network) {
    JsonObject json = NetworkReport.of(network.check()).json(network.file().member().path());
    NetworkReport.addReading(json, network.file().notes(), network.file().assumes());
    return json;
  }

  private static JsonObject json(Row row) {
    JsonObject json = new JsonObject();
    json.addProperty("channels", row.channels());
    json.addProperty("lowerBound", row.lower().bound().size);
    json.addProperty("lowerReason", BoundsTable.reason(row));
    json.addProperty("lowerCited", row.lower().cited());
    if (row.lower().bound().isAssumed) {
      json.addProperty("lowerAssumed", true);
      json.add("lowerAssumptions", Json.array(row.assumptions(), BoundsReport::json));
    }
    if (!row.deciding().isEmpty()) {
      json.add("lowerDecidedBy", Json.array(row.deciding(), Json::of));
    }
    json.add("lowerRestsOn", sorted(row.lower().restsOn()));
    row.upper().ifPresent(upper -> add(json, upper));
    json.addProperty("exact", row.isExact());
    return json;
  }

  private static JsonObject json(LowerBound assumption) {
    JsonObject json = new JsonObject();
    json.addProperty("channels", assumption.channels);
    json.addProperty("lowerBound", assumption.size);
    return json;
  }

  private static void add(JsonObject json, UpperBound upper) {
    json.addProperty("upperBound", upper.size());
    json.addProperty("upperReason", upper.source());
    json.addProperty("upperCited", false);
    json.add("upperRestsOn", sorted(upper.restsOn()));
    if (!upper.assumes().isEmpty()) {
      json.add("upperAssumes", sorted(upper.assumes()));
    }
  }

  private static JsonArray sorted(Collection<String> words) {
    return Json.strings(words.stream().sorted().toList());
  }
}
