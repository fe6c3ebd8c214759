package org.sortproof.report;

import com.google.gson.JsonObject;
import org.sortproof.audit.Claim;
import org.sortproof.audit.Verdict;
import org.sortproof.network.Network;

/** A verdict as one line of JSON. It holds no times, and no paths but those of a fault. */
public final class VerdictJson {
  private VerdictJson() {}

  /** The keys are part of the released interface. */
  public static JsonObject of(Verdict verdict) {
    JsonObject json = new JsonObject();
    json.addProperty("verdict", verdict.status().toString());
    if (!verdict.file().isEmpty()) {
      json.addProperty("file", verdict.file());
    }
    verdict
        .claim()
        .ifPresent(
            claim -> {
              json.addProperty("channels", claim.channels());
              json.addProperty("lowerBound", claim.lowerBound());
              if (!claim.least().isEmpty()) {
                json.add("least", Json.array(claim.least(), Json::of));
              }
              claim
                  .optimalNetwork()
                  .ifPresent(
                      network -> {
                        json.addProperty("optimalSize", network.size());
                        json.add("network", Json.of(network));
                      });
              claim.prefix().ifPresent(prefix -> addPrefix(claim, prefix, json));
            });
    verdict.assumes().ifPresent(clause -> json.addProperty("assumes", clause));
    verdict.fault().ifPresent(fault -> json.add("error", Json.of(fault)));
    verdict.sha256().ifPresent(hash -> json.addProperty("sha256", hash));
    verdict.unpackedSha256().ifPresent(hash -> json.addProperty("unpackedSha256", hash));
    verdict.findings().ifPresent(findings -> Json.add(findings, json));
    if (!verdict.passedOver().isEmpty()) {
      json.add("passedOver", Json.strings(verdict.passedOver()));
    }
    if (!verdict.notes().isEmpty()) {
      json.add("notes", Json.strings(verdict.notes()));
    }
    verdict
        .survivors()
        .ifPresent(kept -> json.add("networks", Json.array(kept.toList(), Json::of)));
    return json;
  }

  private static void addPrefix(Claim claim, Network prefix, JsonObject json) {
    json.addProperty("further", claim.further().orElseThrow());
    json.addProperty("exact", claim.completion().isPresent());
    json.addProperty("prefixSize", prefix.size());
    json.add("prefix", Json.of(prefix));
    claim.completion().ifPresent(whole -> json.add("network", Json.of(whole)));
  }
}
