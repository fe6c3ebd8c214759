package org.sortproof.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sortproof.network.Format;
import org.sortproof.network.Network;
import org.sortproof.network.SortingCheck;
import org.sortproof.report.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = "Write a network in another format.",
    footer = {
      "  sortproof network convert proofs/n8.json --to paper",
      "  sortproof network convert bitonic.cn --untangle -o standard.json"
    })
final class RewriteCommand extends NetworkJob {
  @Parameters(paramLabel = "FILE", description = "A network, or - for standard input.")
  String file;

  @Option(
      names = "--to",
      order = 1,
      paramLabel = "FORMAT",
      description =
          "${COMPLETION-CANDIDATES} (default: by the suffix .json, .cn, .sn or .pl, or else pairs).")
  @Nullable Format to;

  @Option(
      names = "--untangle",
      order = 2,
      description = "Make every comparator standard. A network that sorted still does.")
  boolean untangle;

  @Option(
      names = "--remove-redundant",
      order = 3,
      description = "Drop the comparators that never exchange anything.")
  boolean removeRedundant;

  @Mixin OutputOptions output = new OutputOptions();

  @Override
  int run(Terminal terminal) throws IOException {
    output.check();
    Network network = read(file).network();
    network = untangle ? network.untangled() : network;
    network =
        removeRedundant
            ? SortingCheck.of(source(file).name(), network).withoutRedundant()
            : network;
    Format chosen =
        Optional.ofNullable(to).or(() -> Format.ofName(output.name)).orElse(Format.PAIRS);
    if (!chosen.keepsChannels(network)) {
      terminal.message(
          "this format cannot tell of unused channels; read it back with --base "
              + (chosen == Format.PAPER ? 1 : 0)
              + " --channels "
              + network.channels()
              + ", or write json or sn");
    }
    JsonObject object = Json.withSizes(network);
    object.addProperty("format", chosen.toString());
    object.addProperty("text", chosen.write(network));
    output.deliver(this, chosen.write(network), object);
    return 0;
  }
}
