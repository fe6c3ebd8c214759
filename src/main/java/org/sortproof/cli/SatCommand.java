package org.sortproof.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sortproof.io.Suffixes;
import org.sortproof.io.Text;
import org.sortproof.network.Prefix;
import org.sortproof.report.SatReport;
import org.sortproof.search.sat.BundleDestination;
import org.sortproof.search.sat.Decider;
import org.sortproof.search.sat.FormulaWriter;
import org.sortproof.search.sat.SatQuestion;
import org.sortproof.search.sat.solver.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "sat",
    description = {
      "Decide whether some network of at most K comparators sorts N channels.",
      "A network is run on all inputs, and a refutation is checked by the kernel, before either is reported."
    },
    footer = {
      "  sortproof sat 5 9",
      "  sortproof sat 7 15 --prefixes logs/n7.log.bz2 --level 9 -o n7-sat",
      "  sortproof sat 5 9 --prefix start.json",
      "  sortproof sat 6 11 --emit-cnf n6.cnf"
    })
final class SatCommand extends LongJob {
  @Mixin SatOptions options = new SatOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "If there is no network, write the bundle that proves it.")
  @Nullable String output;

  @Option(names = "--resume", description = "Carry on from DIR.partial.")
  boolean resume;

  @Option(names = "--force", description = "Replace an existing bundle, formula or unfinished run.")
  boolean force;

  @Option(
      names = "--sample",
      paramLabel = "M",
      description = "Only time M of the instances. This proves nothing.")
  @Nullable Integer sample;

  @Option(names = "--seed", paramLabel = "NUMBER", description = "Picks the sample (default: 1).")
  long seed = 1;

  @Option(
      names = "--emit-cnf",
      paramLabel = "PATH",
      description =
          "Only write DIMACS, under window 0 unless one is given: to a file (- is standard output) or, with --prefixes, into a folder.")
  @Nullable String cnf;

  @Mixin PrefixOptions prefixOptions = new PrefixOptions();

  @Override
  boolean outputIsTaken() {
    return isStandardOutput(cnf);
  }

  @Override
  int run(Terminal terminal) throws IOException {
    checkOptions();
    SatQuestion question = options.question(this);
    Optional<Prefix> prefix = prefixOptions.read(this, options.channels);
    onInterrupt("the question is still open, and only a run with -o DIR can be resumed");
    try {
      if (cnf == null) {
        solve(question, prefix);
      } else {
        emit(question, prefix, cnf);
      }
      return 0;
    } catch (SatQuestion.UnusableLog unusable) {
      return report(unusable.verdict);
    }
  }

  private void checkOptions() {
    demand(
        Stream.of(output, sample, cnf).filter(Objects::nonNull).count() < 2,
        "give only one of -o, --sample and --emit-cnf");
    Optional.ofNullable(cnf).ifPresent(Suffixes::check);
    demand(!resume || output != null, "--resume needs -o DIR");
    demand(!"-".equals(output), "a bundle is a folder, and cannot go to standard output");
    demand(options.log == null || !outputIsTaken(), "with --prefixes, --emit-cnf needs a folder");
    demand(sample == null || sample > 0, "a sample has at least one instance");
    if (prefixOptions.file != null) {
      demand(options.log == null, "give only one of --prefix and --prefixes");
      demand(sample == null, "--prefix makes one instance, so there is nothing to sample");
      demand(
          output == null,
          "a bundle proves a bound on S(N), which no answer about one prefix is; for a proof to keep, use certify --prefix");
    }
  }

  private void solve(SatQuestion question, Optional<Prefix> prefix) throws IOException {
    Decider.Outcome outcome;
    try (Solver solver = Solver.named(options.solver, options.seconds)) {
      Decider decider = new Decider(question, solver, options.window, threads, progress());
      if (sample != null) {
        outcome = decider.sample(sample, seed);
      } else {
        outcome = output != null ? solveInto(decider, path(output)) : decider.decide(prefix);
      }
    }
    SatReport report = new SatReport(question, prefix, outcome);
    print(
        json
            ? prefixOptions.describe(prefix, report.json())
            : report.headline() + prefixOptions.assuming());
    if (!json && !quiet) {
      report.details().forEach(this::print);
      if (output != null) {
        print(
            outcome.network().isPresent()
                ? "so no bundle was written"
                : "check it with: sortproof verify " + shellWord(output));
      }
    }
  }

  private Decider.Outcome solveInto(Decider decider, Path folder) throws IOException {
    BundleDestination destination = new BundleDestination(folder);
    for (Path path : destination.atRisk()) {
      protect(path, options.inputs());
    }
    onInterrupt(
        "the refutations so far are kept in "
            + destination.work()
            + "; to carry on, run the same command with --resume");
    return decider.decide(destination, resume, force);
  }

  private void emit(SatQuestion question, Optional<Prefix> prefix, String name) throws IOException {
    List<String> inputs =
        Stream.concat(options.inputs().stream(), prefixOptions.inputs().stream()).toList();
    int window = Objects.requireNonNullElse(options.window, 0);
    FormulaWriter writer =
        new FormulaWriter(question, window, force, file -> protect(file, inputs));
    if (outputIsTaken()) {
      writer.write(prefix, terminal().fileOut());
    } else {
      int count = writer.write(prefix, path(name), threads, progress());
      print(
          json
              ? SatReport.formulas(options.channels, count)
              : "wrote " + Text.count(count, "formula") + " to " + name);
    }
  }
}
