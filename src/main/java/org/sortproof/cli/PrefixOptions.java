package org.sortproof.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sortproof.audit.Verifier;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Source;
import org.sortproof.io.Text;
import org.sortproof.listing.NetworkReader;
import org.sortproof.network.Network;
import org.sortproof.network.Prefix;
import org.sortproof.report.Json;
import org.sortproof.report.NetworkReport;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The comparators that a network must begin with. */
final class PrefixOptions {
  @Option(
      names = "--prefix",
      paramLabel = "FILE",
      description = "Ask only about the networks that begin with the comparators in FILE.")
  @Nullable String file;

  @Option(
      names = "--first",
      paramLabel = "K",
      description = "Keep only the first K comparators of the prefix, in the order of its file.")
  @Nullable Integer first;

  @Option(
      names = "--prefix-base",
      paramLabel = "0|1",
      description =
          "The number of the prefix's first channel (default: 0, or 1 if its file suggests so).")
  @Nullable Integer base;

  @Mixin TrustOptions trust = new TrustOptions();

  private List<String> notes = List.of();
  private Optional<String> assumes = Optional.empty();

  /** Gives a verifier the prefix, and --trust-calls, which holds for its other networks too. */
  void applyTo(Verifier verifier, Job job) throws IOException {
    verifier.trustCalls(trust.calls);
    readFile(job).ifPresent(verifier::prefix);
    Optional.ofNullable(first).ifPresent(verifier::first);
  }

  private Optional<NetworkReader.Result> readFile(Job job) throws IOException {
    if (file == null) {
      Job.demand(first == null, "--first needs --prefix");
      Job.demand(base == null, "--prefix-base needs --prefix");
      return Optional.empty();
    }
    NetworkReader reader = new NetworkReader().trustCalls(trust.calls);
    Optional.ofNullable(base).ifPresent(reader::base);
    Source source = job.source(file);
    NetworkReader.Result result = reader.readPrefix(source);
    int size = result.network().size();
    if (first != null && (first < 0 || first > size)) {
      throw new BadInputException(
          source.name(),
          "has "
              + Text.count(size, "comparator")
              + ", so --first must be from 0 to "
              + size
              + ", not "
              + first);
    }
    notes = result.notes().stream().map(note -> note.replace("--base", "--prefix-base")).toList();
    if (!job.quiet) {
      notes.forEach(note -> job.terminal().message(source.name() + ": note: " + note));
    }
    assumes = result.assumes().map(clause -> "in the prefix, " + clause);
    return Optional.of(result);
  }

  /** Reads the prefix, if one is given, for this many channels, and says what was assumed. */
  Optional<Prefix> read(Job job, int channels) throws IOException {
    return readWhole(job, channels).map(this::cut);
  }

  /** The same, with the comparators that --first leaves out. */
  Optional<Network> readWhole(Job job, int channels) throws IOException {
    Job.demand(file == null || channels > 0, "there must be at least one channel");
    return readFile(job)
        .map(given -> Prefix.of(String.valueOf(file), given.network(), channels).network());
  }

  /** What --first keeps of the file's network. */
  Prefix cut(Network whole) {
    return new Prefix(first == null ? whole : whole.first(first));
  }

  /** The files that are read. */
  List<String> inputs() {
    return Stream.ofNullable(file).toList();
  }

  /** The options that give the same prefix to another command, or nothing. */
  String asOptions() {
    return file == null
        ? ""
        : "--prefix "
            + Job.shellWord(file).replaceFirst("^-- ", "")
            + (first == null ? "" : " --first " + first)
            + (base == null ? " " : " --prefix-base " + base + " ")
            + (trust.calls ? "--trust-calls " : "");
  }

  /** The end of an answer's line, if the answer rests on what the prefix's code does. */
  String assuming() {
    return NetworkReport.assuming(assumes);
  }

  /** Adds the size of the prefix, if there is one, and what was assumed in reading it. */
  Json describe(Optional<Prefix> prefix, Json json) {
    return json.put("prefixSize", prefix.map(Prefix::size))
        .put("assumes", assumes)
        .putAny("notes", notes);
  }
}
