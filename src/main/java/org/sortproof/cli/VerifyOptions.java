package org.sortproof.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sortproof.audit.Verdict;
import org.sortproof.audit.Verifier;
import org.sortproof.io.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The help and the options of {@link VerifyCommand}. */
@Command(
    name = "verify",
    description = {
      "Check proofs: killed logs, budget logs, SAT bundles and sortnetopt certificates.",
      "A proof may have up to 16 channels, and a bundle up to 12.",
      "Compression, archives and a log's spelling are told from the bytes."
    },
    footer = {
      "  sortproof verify logs/n8.log.bz2",
      "  sortproof verify logs/",
      "  sortproof verify logs/n8.log.bz2 --report n8.html",
      "  sortproof verify --channels 9 --size 25 logs_9.bz2",
      "  sortproof verify --prefix start.json n10-prefix.cert.bin.zst",
      "  sortproof prove 7 -o - | sortproof verify -"
    })
abstract class VerifyOptions extends LongJob {
  @Parameters(
      arity = "1..*",
      paramLabel = "PROOF",
      description =
          "A file, an archive, a folder, or - for standard input. A sorting network beside a lower bound of its size makes the bound exact.")
  List<String> proofs;

  @Option(
      names = "--channels",
      paramLabel = "N",
      description = "Reject a proof that is not about N channels.")
  @Nullable Integer channels;

  @Option(names = "--size", paramLabel = "S", description = "Reject a proof whose bound is not S.")
  @Nullable Integer size;

  @Option(names = "--strict", description = "Call each file that would be passed over malformed.")
  boolean strict;

  @Option(
      names = "--against",
      paramLabel = "RECORDS",
      description =
          "Reject unless each record of an earlier 'verify --json' comes out again: its every claim, and its hash if it has one. May be repeated.")
  List<String> against = new ArrayList<>();

  @Option(
      names = "--unpacked-hash",
      description = "Give the SHA-256 of a packed log's plain bytes too.")
  boolean unpackedHash;

  @Option(
      names = "--survivors",
      paramLabel = "K",
      description =
          "Print the verified R_K, one network a line. The verdict then goes to standard error.")
  @Nullable Integer survivors;

  @Mixin PrefixOptions prefix = new PrefixOptions();
  @Mixin ReportOptions page = new ReportOptions();
  @Mixin SpellingOptions spelling = new SpellingOptions();

  @Override
  final boolean outputIsTaken() {
    return survivors != null && !json;
  }

  /** What --channels, --size and --prefix ask for, in words. */
  final String expectedClaim() {
    if (prefix.file != null) {
      return (size == null ? "a bound" : "the bound " + size)
          + " on the comparators after the "
          + (prefix.first == null ? "prefix" : "first " + prefix.first)
          + " in "
          + prefix.file
          + (channels == null ? "" : ", for n = " + channels);
    }
    if (size == null) {
      return channels == null ? "no claim was stated" : "a bound on S(" + channels + ")";
    }
    return "the bound " + size + " on S(" + (channels == null ? "n" : channels) + ")";
  }

  /** The command that says more about a killed log with a false line or a network left standing. */
  final Optional<String> diagnoseCommand(Source source, Verdict verdict, boolean amongOthers) {
    boolean hasExhibit = verdict.fault().filter(f -> !f.flaw().exhibits.isEmpty()).isPresent();
    return verdict
        .log()
        .filter(log -> hasExhibit && !quiet)
        .map(
            log ->
                "sortproof diagnose "
                    + (amongOthers ? "--channels " + log.channels() + " " : "")
                    + spelling.words()
                    + (source.name().equals(source("-").name()) && proofs.contains("-")
                        ? "-"
                        : shellWord(source.name())));
  }

  /** A verifier that is set as the options say. */
  final Verifier chosenVerifier() throws IOException {
    Verifier verifier = verifier().spelling(spelling::allow).strict(strict);
    Optional.ofNullable(channels).ifPresent(verifier::expectChannels);
    Optional.ofNullable(size).ifPresent(verifier::expectSize);
    Optional.ofNullable(survivors).ifPresent(verifier::keepSurvivors);
    demand(
        !"-".equals(prefix.file) || !proofs.contains("-"), "standard input can be read only once");
    prefix.applyTo(verifier, this);
    return verifier;
  }

  /** The files that are read. */
  final List<String> inputs() {
    return Stream.of(proofs, against, prefix.inputs()).flatMap(List::stream).toList();
  }
}
