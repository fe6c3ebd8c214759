package org.sortproof.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sortproof.audit.Status;
import org.sortproof.io.Text;
import org.sortproof.listing.NetworkReader.Result;
import org.sortproof.network.Network;
import org.sortproof.network.Subsumption;

/** Whether one network subsumes another, in words and as JSON. */
public record SubsumptionReport(
    int channels, Optional<List<Integer>> witness, Optional<String> assumes) {
  /** Short networks seldom name their last channel, so the narrower one is widened. */
  public static SubsumptionReport of(Result killer, Result victim) {
    int width = Math.max(killer.network().channels(), victim.network().channels());
    Network a = new Network(width, killer.network().comparators());
    Network b = new Network(width, victim.network().comparators());
    Stream<String> clauses = Stream.concat(killer.assumes().stream(), victim.assumes().stream());
    Optional<String> assumes = clauses.distinct().reduce((x, y) -> x + ", and that " + y);
    return new SubsumptionReport(width, Subsumption.witness(a, b), assumes);
  }

  public Status status() {
    return witness.isPresent() ? Status.VERIFIED : Status.REJECTED;
  }

  /** The answer in one line, for files of these names. */
  public String headline(String killer, String victim) {
    String verb = witness.isPresent() ? " subsumes " : " does not subsume ";
    String how =
        witness
            .map(images -> ", with the witness " + images + ": channel i, from 0, moves to entry i")
            .orElse(": there is no witness");
    String claim = killer + verb + victim + " on " + Text.count(channels, "channel");
    return claim + how + NetworkReport.assuming(assumes);
  }

  public Json json() {
    return new Json()
        .put("subsumes", witness.isPresent())
        .put("channels", channels)
        .put("witness", witness)
        .put("assumes", assumes);
  }
}
