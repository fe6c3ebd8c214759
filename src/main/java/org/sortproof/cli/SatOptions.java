package org.sortproof.cli;

import java.io.File;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sortproof.search.sat.SatQuestion;
import org.sortproof.search.sat.solver.Solver;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A question for a SAT solver, and the solver. */
final class SatOptions {
  @Parameters(index = "0", paramLabel = "N", description = "The number of channels, from 1 to 12.")
  int channels;

  @Parameters(index = "1", paramLabel = "K", description = "The most comparators allowed.")
  int size;

  @Option(
      names = "--prefixes",
      paramLabel = "LOG",
      description = "Check this log, and solve one instance for each member of its R_L.")
  @Nullable String log;

  @Option(names = "--level", paramLabel = "L", description = "The size of the prefixes.")
  @Nullable Integer level;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description =
          "sat4j (the default, built in), cadical, kissat, cryptominisat5, or a program's path.")
  String solver = Solver.EMBEDDED;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Fail if one call of the solver takes longer (default: 3600).")
  int seconds = 3600;

  @Option(
      names = "--window",
      paramLabel = "S",
      description =
          "The first window to try; 0 takes all inputs (default: N - 5, or 0 if L is at least K/2).")
  @Nullable Integer window;

  SatQuestion question(Job job) {
    Job.demand((log == null) == (level == null), "--prefixes and --level go together");
    Job.demand(
        window == null || (0 <= window && window <= channels), "the window must be from 0 to N");
    Job.demand(seconds > 0, "the time limit must be at least 1 second");
    return new SatQuestion(
        channels,
        size,
        Optional.ofNullable(log).map(job::source),
        Objects.requireNonNullElse(level, 0));
  }

  /** The files that the run reads. */
  List<String> inputs() {
    boolean solverIsAPath = solver.contains("/") || solver.contains(File.separator);
    return Stream.concat(Stream.ofNullable(log), Stream.of(solver).filter(name -> solverIsAPath))
        .toList();
  }
}
