package org.sortproof.cli;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.jspecify.annotations.Nullable;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Launcher;
import org.sortproof.io.Overlap;
import org.sortproof.io.Progress;
import org.sortproof.io.Shutdown;
import org.sortproof.io.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command is given: three options, its terminal, and the files that its words name. */
@Command(sortOptions = false, abbreviateSynopsis = true, footerHeading = "%nExamples:%n")
abstract class JobOptions {
  @Spec CommandSpec spec;

  @Option(
      names = "--json",
      order = 100,
      description = "Print the result as JSON, one object a line.")
  boolean json;

  @Option(
      names = {"-q", "--quiet"},
      order = 101,
      description = "Print no progress, and only the gist of the result.")
  boolean quiet;

  @Option(
      names = {"-h", "--help"},
      order = 102,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Nullable Shutdown interruption;

  /** Gives this advice if Ctrl-C or SIGTERM stops the job. */
  final void onInterrupt(String advice) {
    onInterrupt(advice, List::of);
  }

  /** The same, and then these lines about what the job has found by that time. */
  final void onInterrupt(String advice, Supplier<List<String>> found) {
    Optional.ofNullable(interruption).ifPresent(Shutdown::close);
    Terminal terminal = terminal();
    interruption = Shutdown.on(() -> terminal.interrupted(advice, found.get()));
  }

  /** Refuses an output, a file or a folder, whose writing would destroy one of the inputs. */
  final void protect(Path output, List<String> inputs) throws IOException {
    for (String name : inputs) {
      boolean piped = name.equals("-");
      if (piped && !terminal().in.equals(System.in)) {
        continue;
      }
      Optional<Path> lost = Overlap.of(output, piped ? Path.of("/dev/stdin") : path(name));
      if (lost.isPresent()) {
        throw new BadInputException(
            output,
            "writing there would replace the input "
                + (piped ? "on standard input" : lost.get())
                + ", which not even --force allows; name another output");
      }
    }
  }

  final Terminal terminal() {
    return ((RootCommand) spec.root().userObject()).terminal;
  }

  final Progress progress() {
    return quiet ? Progress.SILENT : terminal().progress;
  }

  /** A file, a folder or, for "-", standard input. */
  final Source source(String name) {
    return name.equals("-")
        ? Source.of("standard input", CloseShieldInputStream.wrap(terminal().in))
        : Source.of(path(name));
  }

  static Path path(String name) {
    try {
      if (name.isEmpty()) {
        throw BadInputException.usage("a file's name is empty");
      }
      Path path = Path.of(name);
      // Java reads the working folder's name in the locale too, and would just not find the file.
      if (!path.isAbsolute() && System.getProperty("user.dir").contains("\uFFFD")) {
        throw new InvalidPathException(name, "the working folder's name cannot be read");
      }
      return path;
    } catch (InvalidPathException e) {
      throw new BadInputException(
          name,
          "is no usable file name here; a name beyond ASCII needs a UTF-8 locale, such as LC_ALL=C.UTF-8");
    }
  }

  /** Whether a file of this name would be mixed up with the result. */
  static boolean isStandardOutput(@Nullable String name) {
    return name != null && (name.equals("-") || Launcher.isStandardOutput(name));
  }

  /** A file's name as a shell must be given it. */
  static String shellWord(String file) {
    return file.matches("[\\w./][\\w./-]*") ? file : "-- '" + file.replace("'", "'\\''") + "'";
  }

  /** Refuses wrong usage. */
  static void demand(boolean holds, String message) {
    if (!holds) {
      throw BadInputException.usage(message);
    }
  }
}
