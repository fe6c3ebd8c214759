package org.sortproof.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Source;
import org.sortproof.network.Format;
import org.sortproof.network.NetworkReader;
import picocli.CommandLine.Option;

/** A command that reads networks. */
abstract class NetworkJob extends Job {
  @Option(
      names = "--base",
      order = 51,
      paramLabel = "0|1",
      description =
          "The number of the first channel (default: 1 if there is no header and no channel 0).")
  @Nullable Integer base;

  @Option(
      names = "--channels",
      order = 52,
      paramLabel = "N",
      description =
          "The number of channels (default: the header's, or up to the highest one named).")
  @Nullable Integer channels;

  @Option(
      names = "--format",
      order = 50,
      paramLabel = "FORMAT",
      description =
          "layers, to read bare numbers with one layer a line. The other formats are told from the content.")
  @Nullable String format;

  /** Reads a network, and says so if it counts from 1 without having been told to. */
  final NetworkReader.Result read(String name) throws IOException {
    NetworkReader reader =
        new NetworkReader().layers(inputFormat().equals(Optional.of(Format.LAYERS)));
    Optional.ofNullable(base).ifPresent(reader::base);
    Optional.ofNullable(channels).ifPresent(reader::channels);
    Source source = source(name);
    NetworkReader.Result result = reader.read(source);
    if (base == null && result.base() == 1 && !quiet) {
      terminal()
          .message(
              source.name()
                  + " never names channel 0, so its channels count from 1; --base 0 overrides this");
    }
    return result;
  }

  Optional<Format> inputFormat() {
    return Optional.ofNullable(format)
        .map(
            name ->
                Stream.of(Format.values())
                    .filter(known -> known.toString().equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(
                        () ->
                            BadInputException.usage(
                                "--format must be one of "
                                    + List.of(Format.values())
                                    + ", not '"
                                    + name
                                    + "'")));
  }
}
