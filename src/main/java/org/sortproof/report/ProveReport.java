package org.sortproof.report;

import com.google.gson.JsonObject;
import org.sortproof.io.Text;
import org.sortproof.search.Proof;

/** What generate-and-prune found, as text and as JSON. */
public record ProveReport(Proof proof) {
  /** The answer for scripts. */
  public JsonObject json() {
    JsonObject json = new JsonObject();
    json.addProperty("channels", proof.channels());
    proof.network().ifPresent(network -> json.add("network", Json.of(network)));
    json.addProperty("lines", proof.lines());
    json.add("levels", Json.levels(proof.levels()));
    return json;
  }

  /** The answer in a line, with where the log went. */
  public String headline(String file) {
    String found =
        proof.network().isPresent()
            ? "found a sorting network of " + Text.count(proof.network().get().size(), "comparator")
            : "stopped after level " + proof.levels().size();
    return found + "; wrote " + Text.count(proof.lines(), "line") + " to " + file;
  }
}
