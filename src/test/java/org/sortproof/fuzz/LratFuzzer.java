package org.sortproof.fuzz;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import org.sortproof.Logs;
import org.sortproof.bundle.LratReader;
import org.sortproof.io.BadInputException;
import org.sortproof.kernel.common.Refusal;
import org.sortproof.kernel.sat.Formula;
import org.sortproof.kernel.sat.Refutation;

/** The LRAT reader accepts or refuses, and nothing refutes that three comparators sort three. */
public final class LratFuzzer {
  private static final Formula TOO_FEW = formula(2);
  private static final Formula ENOUGH = formula(3);

  private LratFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    refutes(bytes, TOO_FEW);
    assertFalse(refutes(bytes, ENOUGH));
  }

  private static Formula formula(int size) {
    return new Formula(3, size, new byte[0], new int[] {0, 1, 2}, 0);
  }

  private static boolean refutes(byte[] bytes, Formula formula) throws IOException {
    try {
      LratReader.check(Logs.pipe(bytes), new Refutation(formula));
      return true;
    } catch (BadInputException | Refusal refusal) {
      return false;
    }
  }
}
