package org.sortproof.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sortproof.audit.Status;
import org.sortproof.io.Compression;
import org.sortproof.io.OutputFile;
import org.sortproof.io.Text;
import org.sortproof.network.Network;
import org.sortproof.network.Prefix;
import org.sortproof.report.Json;
import org.sortproof.search.Certification;
import org.sortproof.search.Certifier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "certify",
    description = "Search for a certificate that sorting N channels takes S(N) comparators.",
    footer = {
      "  sortproof certify 9",
      "  sortproof certify 11 --bound 34 -o n11.cert.bin.zst --resume",
      "  sortproof certify 10 --prefix start.json",
      "  sortproof certify 10 -o - | sortproof verify -"
    })
final class CertifyCommand extends LongJob {
  @Parameters(paramLabel = "N", description = "The number of channels, from 1 to 12.")
  int channels;

  @Option(
      names = "--bound",
      order = 1,
      paramLabel = "B",
      description =
          "Show S(N) >= B, or that B comparators must follow the prefix (default: the most that is true). If B is too high, print a smaller network and exit with 1.")
  @Nullable Integer bound;

  @Option(
      names = {"-o", "--output"},
      order = 2,
      paramLabel = "FILE",
      description =
          "Where the certificate goes (default: nN.cert.bin.zst, or nN-prefix.cert.bin.zst). The suffix .gz, .bz2, .xz or .zst picks the compression; - is standard output.")
  @Nullable String output;

  @Option(names = "--resume", order = 3, description = "Carry on from FILE.checkpoint.")
  boolean resume;

  @Option(
      names = "--force",
      order = 4,
      description = "Replace an existing FILE, or an unfinished run.")
  boolean force;

  @Mixin PrefixOptions prefixOptions = new PrefixOptions();

  @Override
  boolean outputIsTaken() {
    return ProveCommand.isStandardOutput(output);
  }

  @Override
  int run(Terminal terminal) throws IOException {
    Certifier certifier =
        new Certifier(channels).threads(threads).resume(resume).force(force).progress(progress());
    if (bound != null) {
      certifier.bound(bound);
    }
    Optional<Prefix> prefix = prefixOptions.read(this, channels);
    prefix.map(Prefix::network).ifPresent(certifier::prefix);
    String usual = "n" + channels + (prefix.isPresent() ? "-prefix" : "") + ".cert.bin.zst";
    String file = output == null ? usual : output;
    if (!file.equals("-")) {
      protect(path(file), prefixOptions.inputs());
      protect(path(file + ".checkpoint"), prefixOptions.inputs());
    }
    onInterrupt(ProveCommand.advice(file));
    Certification found =
        file.equals("-")
            ? certifier.certify(
                OutputFile.blaming("standard output", terminal.out), Compression.NONE)
            : certifier.certify(path(file));
    if (json) {
      print(toJson(found, prefix));
    } else if (found.holds()) {
      describe(found, prefix, file);
    } else {
      Network smaller = found.network().orElseThrow();
      print(
          (prefix.isPresent() ? "the claim that " : "")
              + claim(found, prefix)
              + " is false: this network of "
              + Text.count(smaller.size(), "comparator")
              + " sorts; nothing was written"
              + prefixOptions.assuming());
      print(smaller);
    }
    return found.holds() ? 0 : Status.REJECTED.exitCode();
  }

  private void describe(Certification found, Optional<Prefix> prefix, String file) {
    if (quiet && outputIsTaken() && prefixOptions.assuming().isEmpty()) {
      return;
    }
    print(
        "found a certificate that "
            + claim(found, prefix)
            + "; wrote "
            + Text.count(found.steps(), "step")
            + " to "
            + (file.equals("-") ? "standard output" : file)
            + prefixOptions.assuming());
    if (!quiet) {
      String label = prefix.isPresent() ? "with that many, prefix and all: " : "of that size: ";
      found.network().ifPresent(network -> print("a sorting network " + label + network));
      if (found.network().isEmpty() && bound == null) {
        print(prefix.orElseThrow().undecided(found.bound()).reason());
      }
      print("");
      print(
          "check it with: sortproof verify "
              + prefixOptions.asOptions()
              + (outputIsTaken() ? "-" : shellWord(file)));
    }
  }

  private static String claim(Certification found, Optional<Prefix> prefix) {
    return prefix.isEmpty()
        ? "S(" + found.channels() + ") >= " + found.bound()
        : "sorting "
            + Text.count(found.channels(), "channel")
            + " takes at least "
            + Text.count(found.bound(), "comparator")
            + " after the prefix of "
            + Text.count(prefix.get().size());
  }

  private JsonObject toJson(Certification found, Optional<Prefix> prefix) {
    JsonObject object = new JsonObject();
    object.addProperty("channels", found.channels());
    object.addProperty("bound", found.bound());
    if (prefix.isPresent() && found.holds()) {
      object.addProperty("further", found.bound());
    }
    object.addProperty("steps", found.steps());
    found.network().ifPresent(network -> object.add("network", Json.of(network)));
    prefix.ifPresent(given -> prefixOptions.describe(given, object));
    return object;
  }
}
