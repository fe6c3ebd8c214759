package org.sortproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.List;
import org.sortproof.audit.Verdict;
import org.sortproof.io.OutputFile;
import org.sortproof.io.Text;
import org.sortproof.report.Json;
import org.sortproof.report.VerdictJson;

/** The three standard streams: results go to one, and messages and progress to another. */
final class Terminal {
  final InputStream in;
  private final OutputStream out;
  final PrintWriter text;
  final ProgressLine progress;
  final PrintStream err;

  Terminal(InputStream in, OutputStream out, PrintStream err) {
    this.in = in;
    this.out = out;
    this.err = err;
    text = new PrintWriter(out, false, UTF_8);
    progress = new ProgressLine(err, Boolean.getBoolean("sortproof.terminal"), System::nanoTime);
  }

  /** Standard output in the place of a file, so that a failure to write names it. */
  OutputStream fileOut() {
    return OutputFile.blaming("standard output", out);
  }

  /** Prints a line of a result. File names and log text may be in it, so it is made printable. */
  void result(Object line) {
    progress.clear();
    String raw = line.toString();
    text.print((line instanceof Json ? Text.printableJson(raw) : Text.printable(raw)) + "\n");
  }

  void message(Object line) {
    progress.clear();
    text.flush();
    err.println(Text.printable(line.toString()));
  }

  /** Touches standard error alone, since the job's thread may be stuck on standard output. */
  void interrupted(String advice, List<String> found) {
    progress.clear();
    err.println("sortproof: interrupted; " + Text.printable(advice));
    found.forEach(line -> err.println(Text.printable(line)));
  }

  /** Reports what cut a command short, and returns the exit code. */
  int unfinished(Throwable thrown, boolean json) {
    Verdict verdict = Verdict.unfinished("", "", thrown);
    if (json) {
      result(VerdictJson.of(verdict));
    }
    complain(verdict);
    return verdict.status().exitCode();
  }

  void complain(Verdict verdict) {
    verdict
        .fault()
        .ifPresent(fault -> message("sortproof: " + verdict.status() + ": " + fault.toString()));
  }
}
