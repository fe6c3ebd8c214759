package org.sortproof.fuzz;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.sortproof.search.sat.trim.Trimmer;

/**
 * The trimmer turns a solver's proof into LRAT or refuses it, and always refuses if the formula has
 * a model. It writes in the working folder.
 */
public final class DratFuzzer {
  private static final int VARIABLES = 4;

  private DratFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    Path proof = Files.write(Path.of("fuzzed.drat").toAbsolutePath(), bytes);
    refutes(proof, 1 << VARIABLES);
    assertFalse(refutes(proof, (1 << VARIABLES) - 1));
  }

  /** Each clause rules out one assignment. */
  private static IntBuffer clause(int number) {
    return IntBuffer.wrap(
        IntStream.rangeClosed(1, VARIABLES)
            .map(variable -> (number >> (variable - 1) & 1) == 0 ? variable : -variable)
            .toArray());
  }

  private static boolean refutes(Path proof, int clauses) {
    try {
      Trimmer.trim(VARIABLES + 2, clauses, DratFuzzer::clause, proof);
      return true;
    } catch (IOException refusal) {
      return false;
    }
  }
}
