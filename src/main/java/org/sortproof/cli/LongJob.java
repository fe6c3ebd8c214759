package org.sortproof.cli;

import org.sortproof.audit.Verifier;
import org.sortproof.io.Workers;
import picocli.CommandLine.Option;

/** A command that can use every core. */
abstract class LongJob extends Job {
  @Option(
      names = "--threads",
      order = 99,
      paramLabel = "T",
      description = "Use T threads (default: one for each core).")
  int threads = Workers.allCores();

  final Verifier verifier() {
    return new Verifier().threads(threads).progress(progress());
  }
}
