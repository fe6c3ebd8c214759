package org.sortproof.report;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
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

  public static Json json(Bounds bounds) {
    List<Json> inputs = new ArrayList<>();
    List<String> passedOver = new ArrayList<>();
    for (Inputs source : bounds.inputs()) {
      source.verdicts().forEach(verdict -> inputs.add(VerdictJson.of(verdict)));
      source.networks().forEach(network -> inputs.add(json(network)));
      passedOver.addAll(source.passedOver());
    }
    return new Json()
        .put("verdict", bounds.status())
        .put("inputs", inputs)
        .putAny("passedOver", passedOver)
        .putAny("bounds", bounds.rows().stream().map(BoundsReport::json).toList());
  }

  private static Json json(Inputs.Checked network) {
    return NetworkReport.of(network.check())
        .json(network.file().member().path())
        .put("assumes", network.file().assumes())
        .putAny("notes", network.file().notes());
  }

  private static Json json(Row row) {
    Json json = json(row.lower().bound());
    json.put("lowerReason", BoundsTable.reason(row)).put("lowerCited", row.lower().cited());
    if (row.lower().bound().isAssumed) {
      json.put("lowerAssumed", true);
      json.put("lowerAssumptions", row.assumptions().stream().map(BoundsReport::json));
    }
    json.putAny("lowerDecidedBy", row.deciding());
    json.put("lowerRestsOn", new TreeSet<>(row.lower().restsOn()));
    row.upper().ifPresent(upper -> add(json, upper));
    return json.put("exact", row.isExact());
  }

  private static Json json(LowerBound bound) {
    return new Json().put("channels", bound.channels).put("lowerBound", bound.size);
  }

  private static void add(Json json, UpperBound upper) {
    json.put("upperBound", upper.size())
        .put("upperReason", upper.source())
        .put("upperCited", false)
        .put("upperRestsOn", new TreeSet<>(upper.restsOn()))
        .putAny("upperAssumes", new TreeSet<>(upper.assumes()));
  }
}
