package org.sortproof.cli;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.sortproof.io.Compression;
import org.sortproof.io.Launcher;
import org.sortproof.io.OutputFile;
import org.sortproof.report.ProveReport;
import org.sortproof.report.Summary;
import org.sortproof.search.Proof;
import org.sortproof.search.Prover;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "prove",
    description = "Run generate-and-prune on N channels, and write the killed log.",
    footer = {
      "  sortproof prove 8",
      "  sortproof prove 9 -o n9.log.zst --resume",
      "  sortproof prove 10 --levels 9 -o - | sortproof verify -"
    })
final class ProveCommand extends LongJob {
  @Parameters(paramLabel = "N", description = "The number of channels, from 1 to 11.")
  int channels;

  @Option(
      names = {"-o", "--output"},
      order = 1,
      paramLabel = "FILE",
      description =
          "Where the log goes (default: nN.log.zst). The suffix .gz, .bz2, .xz or .zst picks the compression; - is standard output.")
  @Nullable String output;

  @Option(names = "--levels", order = 2, paramLabel = "K", description = "Stop after level K.")
  int levels = Integer.MAX_VALUE;

  @Option(names = "--resume", order = 3, description = "Carry on from FILE.checkpoint.")
  boolean resume;

  @Option(
      names = "--force",
      order = 4,
      description = "Replace an existing FILE, or an unfinished run.")
  boolean force;

  @Override
  boolean outputIsTaken() {
    return isStandardOutput(output);
  }

  /** Whether a file of this name would be mixed up with the result. */
  static boolean isStandardOutput(@Nullable String name) {
    return name != null && (name.equals("-") || Launcher.isStandardOutput(name));
  }

  /** What to tell someone who stops a search that writes to this file. */
  static String advice(String file) {
    return file.equals("-") || OutputFile.isDevice(path(file))
        ? "what was written is not whole, and only a run that writes a file can be resumed"
        : "to carry on, give the same command with --resume";
  }

  @Override
  int run(Terminal terminal) throws IOException {
    Prover prover =
        new Prover(channels)
            .threads(threads)
            .levels(levels)
            .resume(resume)
            .force(force)
            .progress(progress());
    String file = output == null ? "n" + channels + ".log.zst" : output;
    onInterrupt(advice(file));
    Proof proof =
        file.equals("-")
            ? prover.prove(OutputFile.blaming("standard output", terminal.out), Compression.NONE)
            : prover.prove(path(file));
    describe(this, proof, file);
    return 0;
  }

  /** Prints what a search found, and how to check it. */
  static void describe(Job job, Proof proof, String file) {
    if (job.json) {
      job.print(new ProveReport(proof).json());
    } else if (!job.outputIsTaken()) {
      job.print(new ProveReport(proof).headline(file));
      if (!job.quiet) {
        proof.network().ifPresent(job::print);
        Summary.levels(proof.levels()).forEach(job::print);
        job.print("");
        job.print(
            "check it with: sortproof verify "
                + (proof.lines() == 0 ? "--channels " + proof.channels() + " " : "")
                + shellWord(file));
      }
    }
  }
}
