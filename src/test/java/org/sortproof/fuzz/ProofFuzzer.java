package org.sortproof.audit;

import org.sortproof.Logs;
import org.sortproof.Paper;

/**
 * The Jazzer target: whatever the bytes, there is a verdict, and never a bound that is too high.
 */
public final class ReaderFuzzer {
  private ReaderFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    for (Verdict verdict : new Verifier().threads(1).verify(Logs.pipe(bytes))) {
      if (verdict.status() == Status.FAILED) {
        throw new AssertionError(verdict.fault().orElseThrow().reason());
      }
      verdict
          .claim()
          .ifPresent(
              claim -> {
                if (claim.channels() <= 9
                    && claim.lowerBound() > Paper.optimalSize(claim.channels())) {
                  throw new AssertionError("a false bound: " + claim);
                }
              });
    }
  }
}
