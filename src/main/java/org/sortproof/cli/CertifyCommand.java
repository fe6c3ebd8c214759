package org.sortproof.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sortproof.audit.Status;
import org.sortproof.network.Network;
import org.sortproof.network.Prefix;
import org.sortproof.network.SortingCheck;
import org.sortproof.report.CertifyReport;
import org.sortproof.search.BestSoFar;
import org.sortproof.search.Certification;
import org.sortproof.search.Certifier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "certify",
    description = {
      "Search for a certificate that sorting N channels takes S(N) comparators.",
      "With --prefix, of how many must follow it. With a sorting network and --first K, of whether its other comparators can be fewer.",
      "The certificate goes by default to nN.cert.bin.zst, or nN-prefix.cert.bin.zst."
    },
    footer = {
      "  sortproof certify 9",
      "  sortproof certify 11 --bound 34 -o n11.cert.bin.zst --resume",
      "  sortproof certify 10 --prefix start.json",
      "  sortproof certify 16 --prefix proofs/network16.json --first 32",
      "  sortproof certify 10 -o - | sortproof verify -"
    })
final class CertifyCommand extends SearchJob {
  @Parameters(
      paramLabel = "N",
      description = "The number of channels, from 1 to 12, or to 16 with --prefix.")
  int channels;

  @Option(
      names = "--bound",
      paramLabel = "B",
      description =
          "Show S(N) >= B, or that B comparators must follow the prefix (default: the most that is true). If B is too high, print a smaller network and exit with 1.")
  @Nullable Integer bound;

  @Option(names = "--resume", description = "Carry on from FILE.checkpoint.")
  boolean resume;

  @Mixin PrefixOptions prefixOptions = new PrefixOptions();

  /** Ctrl-C reads it from another thread. */
  private volatile @Nullable BestSoFar best;

  @Override
  int run(Terminal terminal) throws IOException {
    Certifier certifier =
        new Certifier(channels).threads(threads).resume(resume).force(force).progress(progress());
    certifier.bestSoFar(bounds -> best = bounds);
    Optional.ofNullable(bound).ifPresent(certifier::bound);
    Optional<Network> whole = prefixOptions.readWhole(this, channels);
    whole.ifPresent(certifier::prefix);
    Optional.ofNullable(prefixOptions.first).ifPresent(certifier::first);
    Optional<Prefix> prefix = whole.map(prefixOptions::cut);
    String usual = "n" + channels + (prefix.isPresent() ? "-prefix" : "") + ".cert.bin.zst";
    String file = output == null ? usual : output;
    Certification found = search(certifier, file);
    Optional<Network> sorter =
        whole.filter(given -> prefixOptions.first != null && SortingCheck.of(given).sorts());
    CertifyReport report = new CertifyReport(found, prefix, sorter, requireNonNull(best).network());
    if (json) {
      print(prefixOptions.describe(prefix, report.json()));
    } else if (!(found.holds() && quiet && outputIsTaken())) {
      describe(report, file);
    }
    return found.holds() ? 0 : Status.REJECTED.exitCode();
  }

  private Certification search(Certifier certifier, String file) throws IOException {
    if (!file.equals("-")) {
      protect(path(file), prefixOptions.inputs());
      protect(path(file + ".checkpoint"), prefixOptions.inputs());
    }
    boolean resumable = isResumable(file);
    onInterrupt(advice(file), () -> soFar(resumable));
    try {
      return search(file, certifier::certify, certifier::certify);
    } catch (OutOfMemoryError | IOException e) {
      soFar(resumable).forEach(terminal()::message);
      throw e;
    }
  }

  /** Without a prefix there is one aim, and nothing to show before it is reached. */
  private List<String> soFar(boolean resumable) {
    BestSoFar now = best;
    return now == null || prefixOptions.file == null
        ? List.of()
        : CertifyReport.soFar(now, resumable);
  }

  private void describe(CertifyReport report, String file) {
    print(report.headline(file.equals("-") ? "standard output" : file) + prefixOptions.assuming());
    report.details(quiet).forEach(this::print);
    Certification found = report.found();
    if (found.holds() && !quiet) {
      if (found.network().isEmpty() && bound == null) {
        print(report.prefix().orElseThrow().undecided(found.bound()).reason());
      }
      adviseCheck(prefixOptions.asOptions() + (outputIsTaken() ? "-" : shellWord(file)));
    }
  }
}
