package org.sortproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.List;
import org.sortproof.audit.Status;
import org.sortproof.io.Launcher;
import picocli.CommandLine;

/** The program's entry. */
public final class Main {
  private Main() {}

  /** Runs a command and exits with its code, which for a failure is never the JVM's 1. */
  public static void main(String[] args) {
    Launcher.endTrial();
    int code = Status.FAILED.exitCode();
    try {
      code = run(args, System.in, Launcher.standardOutput(), System.err);
    } finally {
      System.exit(code);
    }
  }

  /** Runs a command on the given streams, and returns its exit code. */
  public static int run(String[] args, InputStream in, OutputStream out, PrintStream err) {
    Terminal terminal = new Terminal(in, out, err);
    return execute(RootCommand.of(terminal, args), terminal, args);
  }

  static int execute(CommandLine root, Terminal terminal, String[] args) {
    PrintStream err = terminal.err;
    root.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOut(terminal.text)
        .setErr(new PrintWriter(err, true, UTF_8));
    root.setParameterExceptionHandler(
        (wrong, all) -> RootCommand.wrongUsage(terminal, wrong, List.of(all).contains("--json")));
    int code = root.execute(RootCommand.withHelpAsOption(root, args));
    if (terminal.text.checkError()) {
      err.println("sortproof: standard output could not be written");
      return Status.FAILED.exitCode();
    }
    return code;
  }
}
