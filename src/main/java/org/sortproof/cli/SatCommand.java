package org.sortproof.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import org.sortproof.io.BadInputException;
import org.sortproof.io.OutputFile;
import org.sortproof.io.Suffixes;
import org.sortproof.io.Text;
import org.sortproof.kernel.log.Level;
import org.sortproof.kernel.sat.Formula;
import org.sortproof.network.Prefix;
import org.sortproof.report.SatReport;
import org.sortproof.search.sat.BundleDestination;
import org.sortproof.search.sat.Decider;
import org.sortproof.search.sat.PrefixInstance;
import org.sortproof.search.sat.PrefixQuestion;
import org.sortproof.search.sat.SatQuestion;
import org.sortproof.search.sat.solver.Dimacs;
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
      order = 6,
      paramLabel = "DIR",
      description = "If there is no network, write the bundle that proves it.")
  @Nullable String output;

  @Option(names = "--resume", order = 7, description = "Carry on from DIR.partial.")
  boolean resume;

  @Option(
      names = "--force",
      order = 8,
      description = "Replace an existing bundle, formula or unfinished run.")
  boolean force;

  @Option(
      names = "--sample",
      order = 9,
      paramLabel = "M",
      description = "Only time M of the instances. This proves nothing.")
  @Nullable Integer sample;

  @Option(
      names = "--seed",
      order = 10,
      paramLabel = "NUMBER",
      description = "Picks the sample (default: 1).")
  long seed = 1;

  @Option(
      names = "--emit-cnf",
      order = 11,
      paramLabel = "PATH",
      description =
          "Only write DIMACS, under window 0 unless one is given: to a file (- is standard output) or, with --prefixes, into a folder.")
  @Nullable String cnf;

  @Mixin PrefixOptions prefixOptions = new PrefixOptions();

  @Override
  boolean outputIsTaken() {
    return "-".equals(cnf);
  }

  @Override
  int run(Terminal terminal) throws IOException {
    checkOptions();
    SatQuestion question = options.question(this);
    Optional<Prefix> prefix = prefixOptions.read(this, options.channels);
    onInterrupt("the question is still open, and only a run with -o DIR can be resumed");
    int window = Objects.requireNonNullElse(options.window, 0);
    try {
      if (cnf == null) {
        solve(question, prefix);
      } else if (options.log == null) {
        emitOne(question, prefix, window, cnf);
      } else {
        emitAll(question, window, path(cnf));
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
      Decider decider =
          new Decider(question, solver, options.firstWindow(question), threads, progress());
      if (prefix.isPresent()) {
        PrefixQuestion one = new PrefixQuestion(prefix.get(), options.size);
        outcome = one.decide(solver, Objects.requireNonNullElse(options.window, one.usualWindow()));
      } else if (sample != null) {
        outcome = decider.sample(sample, seed);
      } else {
        outcome = output != null ? solveInto(decider, path(output)) : decider.decide();
      }
    }
    int level = prefix.map(Prefix::size).orElse(question.bundle.level());
    SatReport report =
        new SatReport(options.channels, options.size, level, prefix.isPresent(), outcome);
    JsonObject object = report.json();
    prefix.ifPresent(given -> prefixOptions.describe(given, object));
    print(json ? object : report.headline() + prefixOptions.assuming());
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

  private void emitOne(SatQuestion question, Optional<Prefix> prefix, int window, String name)
      throws IOException {

    if (!outputIsTaken()) {
      checkFile(path(name));
    }
    Formula formula =
        prefix.isPresent()
            ? new PrefixQuestion(prefix.get(), options.size).formula(window)
            : new PrefixInstance(question.bundle, 0, new byte[0]).formula(window);
    if (outputIsTaken()) {
      Dimacs.write(formula, terminal().out);
    } else {
      write(formula, path(name));
      printWritten(1);
    }
  }

  private void emitAll(SatQuestion question, int window, Path folder) throws IOException {

    checkFolder(folder);
    Level prefixes = question.prefixes(Optional.empty(), threads, progress());
    // A name that is taken is found before the first formula is written.
    boolean crowded = Files.isDirectory(folder) && !PathUtils.isEmptyDirectory(folder);
    for (int prefix = 0; crowded && prefix < prefixes.parents(); prefix++) {
      Path file = folder.resolve(question.instance(prefixes, prefix).entry(window).stem() + ".cnf");
      if (Files.exists(file)) {
        checkFile(file);
      }
    }
    Files.createDirectories(OutputFile.resolve(folder));
    for (int prefix = 0; prefix < prefixes.parents(); prefix++) {
      PrefixInstance instance = question.instance(prefixes, prefix);
      write(instance.formula(window), folder.resolve(instance.entry(window).stem() + ".cnf"));
    }
    printWritten(prefixes.parents());
  }

  private void write(Formula formula, Path target) throws IOException {
    try (OutputFile file = new OutputFile(target, force)) {
      Dimacs.write(formula, file.stream());
      file.commit();
    }
  }

  private void printWritten(int formulas) {
    JsonObject object = new JsonObject();
    object.addProperty("channels", options.channels);
    object.addProperty("formulas", formulas);
    print(json ? object : "wrote " + Text.count(formulas, "formula") + " to " + cnf);
  }

  private void checkFile(Path file) throws IOException {
    protect(file, options.inputs());
    protect(file, prefixOptions.inputs());
    OutputFile.checkTarget(file, force);
  }

  /** Refuses a folder that can be neither made nor written to. */
  private static void checkFolder(Path named) throws IOException {
    Path there = OutputFile.resolve(named).toAbsolutePath();
    while (!Files.exists(there) && there.getParent() != null) {
      there = there.getParent();
    }
    if (!Files.isDirectory(there)) {
      throw new BadInputException(there, "is a file; with --prefixes, --emit-cnf needs a folder");
    }
    OutputFile.probe(named, there.resolve("formula"));
  }
}
