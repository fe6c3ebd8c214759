package org.sortproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import org.sortproof.io.OutputFile;
import org.sortproof.io.Suffixes;
import org.sortproof.report.Json;
import picocli.CommandLine.Option;

/** Where a command's text goes: standard output, or a file. */
final class OutputOptions {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to FILE, whose suffix may pick the format, and not to standard output.")
  String name = "-";

  @Option(names = "--force", description = "Replace an existing FILE.")
  boolean force;

  /**
   * Refuses, before any work, a file that may not be written or whose suffix is not one of these.
   */
  void check(Job job, List<String> inputs, String... suffixes) throws IOException {
    if (!name.equals("-")) {
      job.protect(Job.path(name), inputs);
      Suffixes.check(name, suffixes);
      OutputFile.checkTarget(Job.path(name), force);
    }
  }

  /** Delivers the text. With --json, standard output gets the object instead. */
  void deliver(Job job, String text, Json object) throws IOException {
    if (!name.equals("-")) {
      OutputFile.write(Job.path(name), force, text.getBytes(UTF_8));
    } else if (!job.json) {
      job.terminal().progress.clear();
      job.terminal().text.print(text);
    }
    if (job.json) {
      job.print(object);
    }
  }
}
