package org.sortproof.search.sat.solver;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sortproof.Run;

@DisabledOnOs(OS.WINDOWS)
class ExternalSolverTest {
  @TempDir Path folder;

  /** A stand-in, under a name that a shell would trip over. */
  private Path solver(String script) throws IOException {
    return solver("my solver; $(false)", script);
  }

  private Path solver(String name, String script) throws IOException {
    Path file = Files.writeString(folder.resolve(name), "#!/bin/sh\n" + script + "\n");
    assertTrue(file.toFile().setExecutable(true));
    return file;
  }

  /** Debian 12 has no kissat, so it is tried only where somebody has installed it. */
  static Stream<String> realSolvers() {
    return Stream.concat(
        Stream.of("cadical", "cryptominisat5"), Stream.of("kissat").filter(Run::isInstalled));
  }

  @ParameterizedTest
  @MethodSource("realSolvers")
  void realSolversGiveBothAnswers(String name) {
    Run.assumeInstalled(name);
    Run.of("sat", 5, 9, "--solver", name).expect(0, "9 comparators can sort");
    Run.of("sat", 5, 8, "--solver", name, "-o", folder.resolve("bundle"))
        .expect(0, "unsatisfiable");
    Run.of("verify", folder.resolve("bundle")).expect(0, "S(5) >= 9");
  }

  @ParameterizedTest
  @MethodSource("realSolvers")
  void realSolversNumberPastWithheldClauses(String name) {
    Run.assumeInstalled(name);
    Run.of("sat", 4, 5, "--solver", name, "--window", 3).expect(0, "5 comparators can sort");
    Run.of("sat", 5, 7, "--solver", name, "-o", folder.resolve("bundle"))
        .expect(0, "unsatisfiable");
    Run.of("verify", folder.resolve("bundle")).expect(0, "S(5) >= 8");
  }

  @ParameterizedTest
  @CsvSource({
    "echo s UNSATISFIABLE, writes no proof",
    "echo UNSATISFIABLE; echo UNSAT >\"$2\"; exit 20, writes no proof",
    "echo SATISFIABLE; printf \"SAT\\n1 0\" >\"$2\"; exit 10, writes no proof",
    "echo s UNSATISFIABLE; echo UNSAT >\"$2\"; exit 20, writes no proof",
    "echo s UNSATISFIABLE; echo 1 2 3 0 >\"$2\", ends before",
    "echo s UNSATISFIABLE; echo 9999 1 0 >\"$2\", added variables",
    "echo s UNSATISFIABLE; echo 0 >\"$2\", unsupported",
    "echo s SATISFIABLE; echo v 1 0, no sorting network",
    "echo oops; exit 7, exit code 7 and no answer; its last words: oops"
  })
  void aSolverIsNeverBelieved(String script, String words) throws IOException {
    assertFalse(
        Run.of("sat", 4, 5, "--json", "--solver", solver(script))
            .expect(4, words)
            .json()
            .has("satisfiable"));
  }

  @ParameterizedTest
  @CsvSource({
    "kissat, --factor=<bool>, --no-factor FORMULA",
    "kissat, --decay=1..200, FORMULA",
    "sc2024-Kissat, --factor=<bool>, --no-factor FORMULA",
    "cadical, --factor=bool, -q --no-factor FORMULA",
    "cadical, --flushfactor=1..1e3, -q FORMULA",
    "other, --factor=bool, FORMULA"
  })
  void variableAdditionIsTurnedOffWhereThereIsAny(String name, String help, String arguments)
      throws IOException {
    Run.of("sat", 4, 4, "--solver", echo(name, help)).expect(4, "last words: " + arguments);
  }

  @ParameterizedTest
  @CsvSource({"sc2021, -q", "1.9.5, -q", "2.1.3, -q --lrat", "10.0.0, -q --lrat"})
  void cadicalIsAskedForHintsFromVersionTwo(String version, String arguments) throws IOException {
    Path cadical =
        solver(
            "cadical",
            "if [ \"$*\" = --version ]; then echo "
                + version
                + "; else echo \"$*\" | sed 's,/.*,FORMULA,'; fi");
    Run.of("sat", 4, 4, "--solver", cadical).expect(4, "last words: " + arguments + " FORMULA");
  }

  @Test
  void aLinkIsKnownByWhatItLeadsTo() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("best"), echo("kissat", "--factor=<bool>"));
    Run.of("sat", 4, 4, "--solver", link).expect(4, "last words: --no-factor FORMULA");
  }

  /** Has one line of help, and otherwise prints its options. */
  private Path echo(String name, String help) throws IOException {
    return solver(
        name,
        "if [ \"$*\" = --help ]; then echo '  "
            + help
            + "'; else echo \"$*\" | sed 's,/.*,FORMULA,'; fi");
  }

  @Test
  void minisatIsToldFromABrokenSolver() {
    Run.assumeInstalled("minisat");
    Run.of("sat", 4, 4, "--solver", "minisat").expect(4, "minisat writes no proof");
    Run.of("sat", 4, 5, "--solver", "minisat").expect(4, "minisat writes no proof");
  }

  @Test
  void theTimeLimitEndsTheSolverAndItsChildren() throws Exception {
    Run.of("sat", 4, 4, "--time-limit", 1, "--solver", sleeper()).expect(4, "--time-limit");
    awaitEndOfSleeper();
  }

  @Test
  void stoppingTheCommandEndsTheSolver() throws Exception {
    Process process = Run.process(List.of(), "sat", 4, 4, "--solver", sleeper()).start();
    while (process.isAlive() && folder.resolve("pid").toFile().length() == 0) {
      Thread.sleep(20);
    }
    process.destroy();
    process.waitFor();
    awaitEndOfSleeper();
  }

  private Path sleeper() throws IOException {
    return solver("sleep 600 & echo $! >\"$(dirname \"$0\")/pid\"; wait");
  }

  /** An ended process that nobody has reaped is still listed, but has no command. */
  private void awaitEndOfSleeper() throws Exception {
    long pid = Long.parseLong(Files.readString(folder.resolve("pid")).strip());
    BooleanSupplier runs =
        () -> ProcessHandle.of(pid).flatMap(handle -> handle.info().command()).isPresent();
    for (int tries = 0; tries < 500 && runs.getAsBoolean(); tries++) {
      Thread.sleep(20);
    }
    assertFalse(runs.getAsBoolean());
  }
}
