package org.sortproof.fuzz;

import org.sortproof.Logs;
import org.sortproof.Paper;
import org.sortproof.audit.Status;
import org.sortproof.audit.Verdict;
import org.sortproof.audit.Verifier;

/** Whatever the bytes of a log or a certificate, there is a verdict, and never a false bound. */
public final class ProofFuzzer {
  private ProofFuzzer() {}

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
