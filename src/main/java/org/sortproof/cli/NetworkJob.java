package org.sortproof.cli;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sortproof.io.Source;
import org.sortproof.listing.NetworkFormat;
import org.sortproof.listing.NetworkReader;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that reads networks. */
abstract class NetworkJob extends Job {
  @Option(
      names = "--base",
      order = 51,
      paramLabel = "0|1",
      description = "The number of the first channel (default: 0, or 1 if the file suggests so).")
  @Nullable Integer base;

  @Option(
      names = "--channels",
      order = 52,
      paramLabel = "N",
      description =
          "The number of channels (default: what the file states, or up to the highest one named, unless its name suggests more).")
  @Nullable Integer channels;

  @Option(
      names = "--format",
      order = 50,
      paramLabel = "FORMAT",
      description =
          "layers, to read bare numbers with one layer a line. The other formats are told from the content.")
  @Nullable NetworkFormat format;

  @Option(
      names = "--join",
      order = 54,
      description = "Read what may be several networks as one, in the file's order.")
  boolean join;

  @Mixin TrustOptions trust = new TrustOptions();

  private final Set<String> told = new HashSet<>();

  NetworkReader reader() {
    NetworkReader reader =
        new NetworkReader()
            .layers(format == NetworkFormat.LAYERS)
            .join(join)
            .trustCalls(trust.calls);
    Optional.ofNullable(base).ifPresent(reader::base);
    Optional.ofNullable(channels).ifPresent(reader::channels);
    return reader;
  }

  /** Reads a network, and says what was assumed. */
  final NetworkReader.Result read(String name) throws IOException {
    Source source = source(name);
    NetworkReader.Result result = reader().read(source);
    tell(source, result.notes());
    return result;
  }

  /** A drawing or a conversion has no line for what it assumes, so this says it even if quiet. */
  final void tellAssumption(NetworkReader.Result read) {
    if (quiet && !json) {
      read.assumes().ifPresent(clause -> terminal().message("assumes that " + clause));
    }
  }

  /** Shows each note once. */
  final void tell(Source source, List<String> notes) {
    for (String note : notes) {
      String line = source.name() + ": note: " + note;
      if (!quiet && told.add(line)) {
        terminal().message(line);
      }
    }
  }
}
