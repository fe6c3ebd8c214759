package org.sortproof.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sortproof.inspect.diagnose.Diagnoser;
import org.sortproof.inspect.diagnose.Diagnosis;
import org.sortproof.io.OutputFile;
import org.sortproof.io.Source;
import org.sortproof.report.DiagnosisPage;
import org.sortproof.report.DiagnosisReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "diagnose",
    description = {
      "List every false line and gap of a killed log on up to 16 channels, each with its cause, and repair the log.",
      "It proves nothing. The exit code is 1 if a line is false, and else 3 if one is missing."
    },
    footer = {
      "  sortproof diagnose logs/n6.log.bz2",
      "  sortproof diagnose logs_9.bz2 --repair n9.log.zst --report n9.html"
    })
final class DiagnoseCommand extends LongJob {
  @Parameters(
      paramLabel = "LOG",
      description = "A file, an archive, a folder, or - for standard input.")
  String log;

  @Option(
      names = "--repair",
      paramLabel = "FILE",
      description =
          "Write the log with its faults mended, and verify it. The exit code is then 0, or no file is written. The suffix picks the compression.")
  @Nullable String repair;

  @Option(
      names = "--faults",
      paramLabel = "N",
      description =
          "List the first N faults, and as many lost networks (default: 1000). All are counted.")
  int faults = 1_000;

  @Option(
      names = "--channels",
      paramLabel = "N",
      description = "Of the logs in a folder or an archive, take the one about N channels.")
  @Nullable Integer channels;

  @Mixin ReportOptions page = new ReportOptions();
  @Mixin SpellingOptions spelling = new SpellingOptions();

  @Override
  int run(Terminal terminal) throws IOException {
    Diagnoser diagnoser =
        new Diagnoser()
            .threads(threads)
            .progress(progress())
            .spelling(spelling::allow)
            .listed(faults)
            .force(page.force);
    Optional.ofNullable(channels).ifPresent(diagnoser::channels);
    page.check(this, List.of(log));
    if (repair != null) {
      demand(!repair.equals("-"), "--repair needs a file, since the log is read back to verify it");
      protect(path(repair), List.of(log));
      demand(
          page.page == null || !whole(repair).equals(whole(page.page)),
          "--repair and --report name the same file");
    }
    Source source = source(log);
    Diagnosis diagnosis =
        repair == null ? diagnoser.diagnose(source) : diagnoser.repair(source, path(repair));
    Optional<String> target = Optional.ofNullable(repair);
    if (json) {
      print(DiagnosisReport.json(diagnosis));
      target
          .filter(unwritten -> diagnosis.repaired().isEmpty())
          .ifPresent(
              file -> terminal.message("sortproof: " + DiagnosisReport.repair(diagnosis, file)));
    } else {
      DiagnosisReport.text(diagnosis, target, quiet).forEach(this::print);
    }
    if (!diagnosis.passedOver().isEmpty()) {
      terminal.message(
          source.name() + ": " + DiagnosisReport.passedOver(diagnosis.passedOver(), 3));
    }
    page.write(
        this, Optional.empty(), invocation -> DiagnosisPage.of(diagnosis, target, invocation));
    return diagnosis.exitCode();
  }

  private static Path whole(String output) {
    return OutputFile.resolve(path(output)).toAbsolutePath().normalize();
  }
}
