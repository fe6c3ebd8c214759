package org.sortproof.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.sortproof.audit.Fault;
import org.sortproof.audit.Verdict;
import org.sortproof.io.Shutdown;
import org.sortproof.io.Source;
import org.sortproof.report.SearchReport;
import org.sortproof.report.Summary;
import org.sortproof.report.VerdictJson;

/** What every command does: it prints its result, and lets no failure escape as a stack trace. */
abstract class Job extends JobOptions implements Callable<Integer> {
  /** Does the job, and returns the exit code. */
  abstract int run(Terminal terminal) throws IOException;

  /** Whether standard output carries a file, so that results must go elsewhere. */
  boolean outputIsTaken() {
    return false;
  }

  @Override
  public final Integer call() {
    // In "network --json check", the options are the outer command's.
    if (spec.parent() != null && spec.parent().userObject() instanceof Job outer) {
      json |= outer.json;
      quiet |= outer.quiet;
    }
    try {
      return run(terminal());
    } catch (IOException | RuntimeException | VirtualMachineError | LinkageError e) {
      return terminal().unfinished(e, json && !outputIsTaken());
    } finally {
      Optional.ofNullable(interruption).ifPresent(Shutdown::close);
    }
  }

  /** Prints a line of the result. */
  final void print(Object line) {
    if (outputIsTaken()) {
      terminal().message(line);
    } else {
      terminal().result(line);
    }
  }

  /** Counts what was passed over in a source, even if asked to be quiet. */
  final void reportPassedOver(Source source, List<String> files) {
    if (!files.isEmpty()) {
      terminal().message(source.name() + ": " + Summary.passedOver(files, 3));
    }
  }

  /** Prints what a search wrote to a file, and then the arguments that verify it. */
  final void report(SearchReport report, String arguments) {
    if (json) {
      print(report.json());
    } else if (!outputIsTaken()) {
      report.text().stream().limit(quiet ? 1 : Long.MAX_VALUE).forEach(this::print);
      adviseCheck(arguments);
    }
  }

  final void adviseCheck(String arguments) {
    if (!quiet) {
      print("");
      print("check it with: sortproof verify " + arguments);
    }
  }

  /** Prints a verdict in the form asked for, and returns its exit code. */
  final int report(Verdict verdict) {
    if (json) {
      print(VerdictJson.of(verdict));
    }
    if (verdict.findings().isEmpty()) {
      terminal().complain(verdict);
    } else if (!json) {
      print(verdict.headline());
      (quiet ? verdict.fault().map(Fault::toString).stream() : Summary.details(verdict).stream())
          .forEach(this::print);
    }
    terminal().text.flush();
    return verdict.status().exitCode();
  }
}
