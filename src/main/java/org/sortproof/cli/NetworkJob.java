package org.sortproof.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sortproof.io.Source;
import org.sortproof.listing.NetworkFormat;
import org.sortproof.listing.NetworkReader;
import org.sortproof.report.NetworkReport;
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
  @Nullable String format;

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
            .layers(inputFormat().equals(Optional.of(NetworkFormat.LAYERS)))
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

  /** Adds what was assumed to the JSON of a drawing or a conversion, and says it even if quiet. */
  final void describe(NetworkReader.Result read, JsonObject object) {
    NetworkReport.addReading(object, read.notes(), read.assumes());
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

  Optional<NetworkFormat> inputFormat() {
    Optional<NetworkFormat> known =
        Stream.of(NetworkFormat.values())
            .filter(one -> one.toString().equalsIgnoreCase(format))
            .findFirst();
    String choices = "--format must be one of " + List.of(NetworkFormat.values());
    demand(format == null || known.isPresent(), choices + ", not '" + format + "'");
    return known;
  }
}
