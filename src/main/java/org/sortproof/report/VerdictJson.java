package org.sortproof.report;

import java.util.TreeMap;
import org.sortproof.audit.Claim;
import org.sortproof.audit.Fault;
import org.sortproof.audit.Verdict;
import org.sortproof.network.Network;

/** A verdict as one line of JSON. It holds no times, and no paths but those of a fault. */
public final class VerdictJson {
  private VerdictJson() {}

  public static Json of(Verdict verdict) {
    Json json = new Json().put("verdict", verdict.status()).putAny("file", verdict.file());
    verdict.claim().ifPresent(claim -> add(claim, json));
    json.put("assumes", verdict.assumes())
        .put("error", verdict.fault().map(VerdictJson::of))
        .put("sha256", verdict.sha256())
        .put("unpackedSha256", verdict.unpackedSha256());
    verdict.findings().ifPresent(found -> json.put("kind", found.kind()).putAll(found.keys()));
    return json.putAny("passedOver", verdict.passedOver())
        .putAny("notes", verdict.notes())
        .put("networks", verdict.survivors());
  }

  private static Json of(Fault fault) {
    return new Json()
        .putAny("file", fault.file())
        .putAll(new TreeMap<>(fault.position()))
        .putAny("rule", fault.rule())
        .put("reason", fault.reason())
        .putAny("text", fault.flaw().text);
  }

  private static void add(Claim claim, Json json) {
    json.put("channels", claim.channels())
        .put("lowerBound", claim.lowerBound())
        .putAny("least", claim.least())
        .put("optimalSize", claim.optimalNetwork().map(Network::size))
        .put("network", claim.optimalNetwork());
    if (claim.prefix().isPresent()) {
      json.put("further", claim.further())
          .put("exact", claim.completion().isPresent())
          .put("prefixSize", claim.prefix().get().size())
          .put("prefix", claim.prefix())
          .put("network", claim.completion());
    }
  }
}
