package org.sortproof.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.sortproof.audit.Status;
import org.sortproof.io.Text;
import org.sortproof.network.Network;
import org.sortproof.network.Subsumption;
import org.sortproof.report.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "subsumes",
    description = {
      "Print a permutation that moves every output of A to an output of B.",
      "If there is none, say so and exit with 1."
    },
    footer = "  sortproof network subsumes a.txt b.txt --channels 4")
final class SubsumesCommand extends NetworkJob {
  @Parameters(index = "0", paramLabel = "A", description = "A network, or - for standard input.")
  String killer;

  @Parameters(index = "1", paramLabel = "B", description = "Another.")
  String victim;

  @Override
  int run(Terminal terminal) throws IOException {
    Network a = read(killer).network();
    Network b = read(victim).network();
    // Short networks seldom name their last channel, so the narrower one is widened.
    int width = Math.max(a.channels(), b.channels());
    Optional<List<Integer>> witness =
        Subsumption.witness(
            new Network(width, a.comparators()), new Network(width, b.comparators()));
    if (json) {
      JsonObject object = new JsonObject();
      object.addProperty("subsumes", witness.isPresent());
      object.addProperty("channels", width);
      witness.ifPresent(images -> object.add("witness", Json.array(images, JsonPrimitive::new)));
      print(object);
    } else {
      print(
          killer
              + (witness.isPresent() ? " subsumes " : " does not subsume ")
              + victim
              + " on "
              + Text.count(width, "channel")
              + witness
                  .map(
                      images ->
                          ", with the witness " + images + ": channel i, from 0, moves to entry i")
                  .orElse(": there is no witness"));
    }
    return (witness.isPresent() ? Status.VERIFIED : Status.REJECTED).exitCode();
  }
}
