package org.sortproof.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.apache.commons.io.function.IOBiFunction;
import org.apache.commons.io.function.IOFunction;
import org.jspecify.annotations.Nullable;
import org.sortproof.io.Compression;
import org.sortproof.io.OutputFile;
import picocli.CommandLine.Option;

/** A command that searches, and writes a proof to one file or to standard output. */
abstract class SearchJob extends LongJob {
  @Option(
      names = {"-o", "--output"},
      order = 10,
      paramLabel = "FILE",
      description =
          "Where the proof goes. The suffix .gz, .bz2, .xz or .zst picks the compression; - is standard output.")
  @Nullable String output;

  @Option(
      names = "--force",
      order = 11,
      description = "Replace an existing FILE or unfinished run.")
  boolean force;

  @Override
  final boolean outputIsTaken() {
    return isStandardOutput(output);
  }

  /** Runs the search in the way that suits the file's name. */
  final <T> T search(
      String file, IOFunction<Path, T> toFile, IOBiFunction<OutputStream, Compression, T> toStream)
      throws IOException {
    return file.equals("-")
        ? toStream.apply(terminal().fileOut(), Compression.NONE)
        : toFile.apply(path(file));
  }

  static boolean isResumable(String file) {
    return !file.equals("-") && !OutputFile.isDevice(path(file));
  }

  /** What to tell someone who stops a search that writes to this file. */
  static String advice(String file) {
    return isResumable(file)
        ? "to carry on, give the same command with --resume"
        : "what was written is not whole, and only a run that writes a file can be resumed";
  }
}
