package org.sortproof.cli;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sortproof.listing.NetworkFormat;
import org.sortproof.network.Network;
import org.sortproof.network.Prefix;
import org.sortproof.network.SortingCheck;
import org.sortproof.report.Json;
import org.sortproof.report.NetworkReport;
import org.sortproof.search.beam.BeamSearch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "find",
    description =
        "Search for a small sorting network. It is checked to sort, and not claimed to be optimal.",
    footer = {
      "  sortproof network find 10",
      "  sortproof network find 12 -o network12.json",
      "  sortproof network find 16 --prefix start.json"
    })
final class FindCommand extends LongJob {
  @Parameters(paramLabel = "N", description = "The number of channels, from 1 to 16.")
  int channels;

  @Option(
      names = "--beam",
      paramLabel = "W",
      description = "Keep W networks of each size (default: ${DEFAULT-VALUE}).")
  int beam = BeamSearch.DEFAULT_WIDTH;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description = "${COMPLETION-CANDIDATES} (default: by FILE's suffix, or else pairs).")
  @Nullable NetworkFormat to;

  @Mixin OutputOptions output = new OutputOptions();

  @Mixin PrefixOptions prefixOptions = new PrefixOptions();

  @Override
  int run(Terminal terminal) throws IOException {
    output.check(this, prefixOptions.inputs(), "json");
    Optional<Prefix> given = prefixOptions.read(this, channels);
    Prefix prefix = given.orElse(Prefix.empty(channels));
    Network network = prefix.complete(BeamSearch.find(prefix, beam, threads, progress()));
    Json object = prefixOptions.describe(given, Json.withSizes(network));
    NetworkFormat chosen = to == null ? NetworkFormat.usualFor(network, output.name) : to;
    output.deliver(this, chosen.write(network), object);
    if (!quiet || !prefixOptions.assuming().isEmpty()) {
      terminal.message(
          NetworkReport.of(SortingCheck.of("", network)).headline()
              + "; no claim is made that it is optimal"
              + prefixOptions.assuming());
    }
    return 0;
  }
}
