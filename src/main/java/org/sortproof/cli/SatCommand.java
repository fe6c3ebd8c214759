package org.sortproof.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sortproof.io.BadInputException;
import org.sortproof.io.OutputFile;
import org.sortproof.io.Text;
import org.sortproof.kernel.Level;
import org.sortproof.kernel.sat.Formula;
import org.sortproof.report.SatReport;
import org.sortproof.sat.Decider;
import org.sortproof.sat.Dimacs;
import org.sortproof.sat.Question;
import org.sortproof.sat.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "sat",
    description = {
      "Decide whether some network of at most K comparators sorts N channels.",
      "A network is run on all inputs, and a refutation is checked by the kernel, before either is reported."
    },
    footer = {
      "  sortproof sat 5 9",
      "  sortproof sat 7 15 --prefixes logs/n7.log.bz2 --level 9 -o n7-sat",
      "  sortproof sat 6 11 --emit-cnf n6.cnf"
    })
final class SatCommand extends LongJob {
  @Parameters(index = "0", paramLabel = "N", description = "The number of channels, from 1 to 12.")
  int channels;

  @Parameters(index = "1", paramLabel = "K", description = "The most comparators allowed.")
  int size;

  @Option(
      names = "--prefixes",
      order = 1,
      paramLabel = "LOG",
      description = "Check this log, and solve one instance for each member of its R_L.")
  @Nullable String log;

  @Option(names = "--level", order = 2, paramLabel = "L", description = "The size of the prefixes.")
  @Nullable Integer level;

  @Option(
      names = "--solver",
      order = 3,
      paramLabel = "NAME",
      description = "sat4j (the default, built in), cadical, cryptominisat5, or a program's path.")
  String solverName = Solver.EMBEDDED;

  @Option(
      names = "--time-limit",
      order = 4,
      paramLabel = "SECONDS",
      description = "Fail if one call of the solver takes longer (default: 3600).")
  int seconds = 3600;

  @Option(
      names = "--window",
      order = 5,
      paramLabel = "S",
      description =
          "The first window to try; 0 takes all inputs (default: N - 5, and 0 with --emit-cnf).")
  @Nullable Integer window;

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
          "Only write DIMACS: to a file (- is standard output) or, with --prefixes, into a folder.")
  @Nullable String cnf;

  @Override
  boolean outputIsTaken() {
    return "-".equals(cnf);
  }

  @Override
  int run(Terminal terminal) throws IOException {
    checkOptions();
    Question question =
        new Question(
            channels,
            size,
            Optional.ofNullable(log).map(this::source),
            Objects.requireNonNullElse(level, 0));
    try {
      if (cnf != null) {
        emit(question, cnf);
      } else {
        solve(question);
      }
      return 0;
    } catch (Question.UnusableLog unusable) {
      return report(unusable.verdict);
    }
  }

  private void checkOptions() {
    demand((log == null) == (level == null), "--prefixes and --level go together");
    demand(
        Stream.of(output, sample, cnf).filter(Objects::nonNull).count() < 2,
        "give only one of -o, --sample and --emit-cnf");
    demand(!resume || output != null, "--resume needs -o DIR");
    demand(!"-".equals(output), "a bundle is a folder, and cannot go to standard output");
    demand(log == null || !outputIsTaken(), "with --prefixes, --emit-cnf needs a folder");
    demand(sample == null || sample > 0, "a sample has at least one instance");
    demand(window == null || (0 <= window && window <= channels), "the window must be from 0 to N");
  }

  private static void demand(boolean holds, String message) {
    if (!holds) {
      throw BadInputException.usage(message);
    }
  }

  private void solve(Question question) throws IOException {
    try (Solver solver = Solver.named(solverName, seconds)) {
      Decider decider =
          new Decider(
              question,
              solver,
              Objects.requireNonNullElse(window, question.usualWindow()),
              threads,
              progress());
      Decider.Outcome outcome =
          sample != null
              ? decider.sample(sample, seed)
              : output != null ? decider.decide(path(output), resume, force) : decider.decide();
      SatReport report = new SatReport(channels, size, question.bundle.level(), outcome);
      if (json) {
        print(report.json());
        return;
      }
      print(report.headline());
      if (!quiet) {
        report.details().forEach(this::print);
        if (output != null) {
          print(
              outcome.network().isPresent()
                  ? "so no bundle was written"
                  : "check it with: sortproof verify " + shellWord(output));
        }
      }
    }
  }

  private void emit(Question question, String name) throws IOException {
    int chosen = Objects.requireNonNullElse(window, 0);
    Level prefixes = question.prefixes(Optional.empty(), threads, progress());
    for (int prefix = 0; prefix < prefixes.parents(); prefix++) {
      Formula formula = question.instance(prefixes, prefix).formula(chosen);
      if (outputIsTaken()) {
        Dimacs.write(formula, terminal().out);
        continue;
      }
      Path target =
          log == null
              ? path(name)
              : Files.createDirectories(path(name)).resolve(prefix + "-w" + chosen + ".cnf");
      try (OutputFile file = new OutputFile(target, force)) {
        Dimacs.write(formula, file.stream());
        file.commit();
      }
    }
    JsonObject object = new JsonObject();
    object.addProperty("channels", channels);
    object.addProperty("formulas", prefixes.parents());
    if (!outputIsTaken()) {
      print(json ? object : "wrote " + Text.count(prefixes.parents(), "formula") + " to " + name);
    }
  }
}
