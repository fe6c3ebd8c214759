package org.sortproof.cli;

import java.io.IOException;
import org.sortproof.report.SearchReport;
import org.sortproof.search.Proof;
import org.sortproof.search.Prover;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "prove",
    description =
        "Run generate-and-prune on N channels, and write the killed log, by default to nN.log.zst.",
    footer = {
      "  sortproof prove 8",
      "  sortproof prove 9 -o n9.log.zst --resume",
      "  sortproof prove 10 --levels 9 -o - | sortproof verify -"
    })
final class ProveCommand extends SearchJob {
  @Parameters(paramLabel = "N", description = "The number of channels, from 1 to 11.")
  int channels;

  @Option(names = "--levels", paramLabel = "K", description = "Stop after level K.")
  int levels = Integer.MAX_VALUE;

  @Option(names = "--resume", description = "Carry on from FILE.checkpoint.")
  boolean resume;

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
    describe(this, search(file, prover::prove, prover::prove), file);
    return 0;
  }

  /** Prints what a search found. A log of no lines does not tell its channels. */
  static void describe(Job job, Proof proof, String file) {
    String channels = proof.lines() == 0 ? "--channels " + proof.channels() + " " : "";
    job.report(SearchReport.of(proof, file), channels + shellWord(file));
  }
}
