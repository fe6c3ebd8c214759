package org.sortproof.search.sat.solver;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.sortproof.io.Failures;
import org.sortproof.io.Scratch;
import org.sortproof.io.Shutdown;
import org.sortproof.kernel.sat.Formula;

/** A program that is called as {@code solver FORMULA PROOF}, and answers as in SAT competitions. */
final class ExternalSolver implements Solver {
  /** On Linux this makes the solver die with us, even if we are killed outright. */
  private static final List<String> TETHER =
      List.of("/usr/bin/setpriv", "--pdeathsig", "KILL", "--");

  private static final int HELP_SECONDS = 30;
  private static final int HELP_BYTES = 1 << 20;

  private final String name;
  private final int seconds;
  private final List<String> command = new ArrayList<>();
  private final Set<Process> running = new HashSet<>();
  private final Shutdown shutdown;
  private boolean closed;

  ExternalSolver(String name, int seconds) throws IOException {
    this.name = name;
    this.seconds = seconds;
    SolverProgram program =
        SolverProgram.find(
            name, FileSystems.getDefault(), Objects.requireNonNullElse(System.getenv("PATH"), ""));
    if (canTether()) {
      command.addAll(TETHER);
    }
    command.add(program.file().toString());
    command.addAll(options(program));
    shutdown = Shutdown.on(this::stopAll);
  }

  /** Turns off what would add variables, or reason by XOR: such steps need RAT. */
  private List<String> options(SolverProgram program) throws IOException {
    List<String> options = new ArrayList<>();
    if (program.startsWith("cryptominisat")) {
      options.addAll(List.of("--verb", "0", "--bva", "0", "--xor", "0"));
    } else if (program.startsWith("cadical")) {
      options.add("-q");
      // Before version 2 there is no LRAT, or its binary form has other clause numbers.
      if (ask("--version").matches("(?s)([2-9]|[1-9][0-9])\\..*")) {
        options.add("--lrat");
      }
    }
    // Older versions refuse the option, and a version such as "sc2024" does not tell which it is.
    if ((program.mentions("kissat") || program.mentions("cadical"))
        && ask("--help").contains("--factor=")) {
      options.add("--no-factor");
    }
    return options;
  }

  private String ask(String option) throws IOException {
    try (Scratch scratch = new Scratch()) {
      Path text = scratch.file("help");
      run(List.of(option), text, Math.min(seconds, HELP_SECONDS));
      try (InputStream in = Files.newInputStream(text)) {
        return new String(in.readNBytes(HELP_BYTES), ISO_8859_1);
      }
    }
  }

  private static boolean canTether() {
    try {
      List<String> words = Stream.concat(TETHER.stream(), Stream.of("true")).toList();
      Process probe = new ProcessBuilder(words).redirectErrorStream(true).start();
      return probe.onExit().join().exitValue() == 0;
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  public Optional<BitSet> solve(Formula formula, Path proof) throws IOException {
    Path cnf = proof.resolveSibling("formula.cnf");
    Path answer = proof.resolveSibling("answer");
    try (OutputStream out = Files.newOutputStream(cnf)) {
      Dimacs.writeForSolver(formula, out);
    } catch (IOException e) {
      throw Failures.writing(cnf, e);
    }
    Files.write(proof, new byte[0]);
    List<String> files =
        List.of(cnf.toAbsolutePath().toString(), proof.toAbsolutePath().toString());
    int exitCode = run(files, answer, seconds).orElseThrow(() -> Solver.timeIsUp(name, seconds));
    return new SolverReply(name, exitCode, answer).assignment(formula.variables(), proof);
  }

  /** Returns the exit code, or nothing if the time ran out. */
  private OptionalInt run(List<String> arguments, Path output, int limit) throws IOException {
    List<String> words = Stream.concat(command.stream(), arguments.stream()).toList();
    Process process =
        start(new ProcessBuilder(words).redirectErrorStream(true).redirectOutput(output.toFile()));
    try {
      process.getOutputStream().close();
      return process.waitFor(limit, TimeUnit.SECONDS)
          ? OptionalInt.of(process.exitValue())
          : OptionalInt.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("stopped");
    } finally {
      stop(process);
    }
  }

  private synchronized Process start(ProcessBuilder builder) throws IOException {
    if (closed) {
      throw new CancellationException("stopped");
    }
    Process process = builder.start();
    running.add(process);
    return process;
  }

  private synchronized void stop(Process process) {
    running.remove(process);
    if (process.isAlive()) {
      List<ProcessHandle> children = process.descendants().toList();
      process.destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
      process.onExit().join();
    }
  }

  private synchronized void stopAll() {
    closed = true;
    List.copyOf(running).forEach(this::stop);
  }

  @Override
  public void close() {
    stopAll();
    shutdown.close();
  }
}
