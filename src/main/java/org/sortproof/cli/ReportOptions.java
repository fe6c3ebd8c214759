package org.sortproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sortproof.io.Input;
import org.sortproof.io.OutputFile;
import org.sortproof.io.Suffixes;
import org.sortproof.report.Invocation;
import org.sortproof.report.LocalPaths;
import org.sortproof.report.Page;
import picocli.CommandLine.Option;

/** The options that ask for a page, and the care that its writing takes. */
final class ReportOptions {
  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description =
          "Also write the result as one self-contained page. An older report there is replaced.")
  @Nullable String page;

  @Option(
      names = "--force",
      description = "Replace an existing file. An older report is replaced without this.")
  boolean force;

  /** Refuses, before any work, a page that would replace an input or another file. */
  void check(Job job, List<String> inputs) throws IOException {
    if (page == null) {
      return;
    }
    Path file = Job.path(page);
    // An older report may be replaced, even in a folder that is checked: it is no input.
    boolean spared = startsAs(file, Page.OPENING) || (startsAs(file, "") && page.endsWith(".html"));
    job.protect(
        file,
        inputs.stream().filter(name -> !spared || job.source(name).folder().isEmpty()).toList());
    Suffixes.check(page, "html", "htm");
    OutputFile.checkTarget(file, mayReplace(file));
  }

  private boolean mayReplace(Path file) throws IOException {
    return force || OutputFile.isDevice(file) || startsAs(file, Page.OPENING) || startsAs(file, "");
  }

  /** Whether it is a file with this text, and no other, where a page has its opening. */
  private static boolean startsAs(Path file, String text) throws IOException {
    if (!Files.isRegularFile(file) || OutputFile.isDevice(file)) {
      return false;
    }
    try (Input old = Input.open(file)) {
      return new String(old.peek(Page.OPENING.length()), UTF_8).equals(text);
    }
  }

  /** Writes the page, if one was asked for. A file that has appeared there meanwhile is kept. */
  void write(Job job, Optional<String> expected, Function<Invocation, String> html)
      throws IOException {
    if (page == null) {
      return;
    }
    List<String> arguments = job.spec.root().commandLine().getParseResult().originalArgs();
    LocalPaths paths = new LocalPaths(arguments);
    String command =
        arguments.stream()
            .map(paths::hideInArgument)
            .map(ReportOptions::quoted)
            .collect(Collectors.joining(" ", "sortproof ", ""));
    Invocation invocation =
        new Invocation(new RootCommand.Version().getVersion()[0], command, expected);
    Path file = Job.path(page);
    OutputFile.write(
        file, mayReplace(file), paths.hideInPage(html.apply(invocation)).getBytes(UTF_8));
  }

  private static String quoted(String argument) {
    return argument.matches("[\\w./-]+") ? argument : "'" + argument.replace("'", "'\\''") + "'";
  }
}
