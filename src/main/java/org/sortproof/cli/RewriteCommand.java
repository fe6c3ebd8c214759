package org.sortproof.cli;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sortproof.listing.NetworkFormat;
import org.sortproof.listing.NetworkReader;
import org.sortproof.network.Network;
import org.sortproof.network.SortingCheck;
import org.sortproof.report.NetworkReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description =
        "Write a network on up to 1,024 channels in another format, or as a function in a programming language.",
    footer = {
      "  sortproof network convert proofs/n8.json --to paper",
      "  sortproof network convert proofs/n8.json -o sort8.c",
      "  sortproof network convert bitonic.cn --untangle -o standard.json"
    })
final class RewriteCommand extends NetworkJob {
  @Parameters(paramLabel = "FILE", description = "A network, or - for standard input.")
  String file;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description =
          "${COMPLETION-CANDIDATES} (default: by FILE's suffix, or else pairs, or json if pairs would lose an unused channel).")
  @Nullable NetworkFormat to;

  @Option(
      names = "--untangle",
      description = "Make every comparator standard. A network that sorted still does.")
  boolean untangle;

  @Option(
      names = "--remove-redundant",
      description = "Drop the comparators that never exchange anything.")
  boolean removeRedundant;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The name of the function (default: sortN, for N channels).")
  @Nullable String name;

  @Mixin OutputOptions output = new OutputOptions();

  @Override
  int run(Terminal terminal) throws IOException {
    output.check(this, List.of(file), "json");
    NetworkReader.Result read = read(file);
    Network network = untangle ? read.network().untangled() : read.network();
    network =
        removeRedundant
            ? SortingCheck.of(source(file).name(), network).withoutRedundant()
            : network;
    NetworkFormat chosen = to == null ? NetworkFormat.usualFor(network, output.name) : to;
    if (!chosen.keepsChannels(network)) {
      terminal.message(
          "this format cannot tell of unused channels; read it back with --base "
              + (chosen == NetworkFormat.PAPER ? 1 : 0)
              + " --channels "
              + network.channels()
              + ", or write json or sn");
    }
    demand(
        name == null || chosen.language().isPresent(),
        "--name needs --to c, cpp, rust, java or python");
    String text =
        name == null ? chosen.write(network) : chosen.language().orElseThrow().write(network, name);
    tellAssumption(read);
    output.deliver(this, text, NetworkReport.written(network, chosen, text, read));
    return 0;
  }
}
