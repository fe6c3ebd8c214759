package org.sortproof.cli;

import java.io.IOException;
import java.util.List;
import org.sortproof.audit.LogConverter;
import org.sortproof.audit.Verdict;
import org.sortproof.io.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = {
      "Check a log on up to 16 channels, and write it again in sortproof's spelling and level order.",
      "A log with a false line is not written."
    },
    footer = {
      "  sortproof convert logs_9.bz2 -o n9.log.zst",
      "  sortproof convert logs/n3.log.bz2 -o -"
    })
final class ConvertCommand extends LongJob {
  @Parameters(
      paramLabel = "LOG",
      description = "A file, an archive, a folder, or - for standard input.")
  String log;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Where the log goes (default: -, standard output). The suffix .gz, .bz2, .xz or .zst picks the compression.")
  String output = "-";

  @Option(names = "--force", description = "Replace an existing FILE.")
  boolean force;

  @Mixin SpellingOptions spelling = new SpellingOptions();

  @Override
  boolean outputIsTaken() {
    return ProveCommand.isStandardOutput(output);
  }

  @Override
  int run(Terminal terminal) throws IOException {
    LogConverter converter =
        new LogConverter(verifier().spelling(spelling::allow), threads, Integer.MAX_VALUE);
    Source source = source(log);
    if (!output.equals("-")) {
      protect(path(output), List.of(log));
    }
    Verdict verdict =
        output.equals("-")
            ? converter.convert(source, terminal.fileOut())
            : converter.convert(source, path(output), force);
    reportPassedOver(source, verdict.passedOver());
    return report(verdict);
  }
}
