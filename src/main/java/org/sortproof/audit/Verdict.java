package org.sortproof.audit;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sortproof.io.BadInputException;

/**
 * The answer for one proof.
 *
 * @param file the proof's name, without its folders
 * @param claim present exactly if the status is verified or incomplete
 * @param fault present unless the status is verified
 * @param sha256 of the bytes as stored, once all of them were read
 * @param notes what is odd but sound
 */
public record Verdict(
    String file,
    Status status,
    Optional<Claim> claim,
    Optional<Fault> fault,
    Optional<String> sha256,
    Optional<Findings> findings,
    List<String> notes) {
  /** The verdict on a check that was cut short: malformed for bad input, and otherwise failed. */
  public static Verdict unfinished(String file, String fullName, Throwable thrown) {
    Status status = thrown instanceof BadInputException ? Status.MALFORMED : Status.FAILED;
    return unfinished(file, status, Fault.of(fullName, thrown));
  }

  static Verdict malformed(String file, Fault fault) {
    return unfinished(file, Status.MALFORMED, fault);
  }

  private static Verdict unfinished(String file, Status status, Fault fault) {
    return new Verdict(
        file,
        status,
        Optional.empty(),
        Optional.of(fault),
        Optional.empty(),
        Optional.empty(),
        List.of());
  }

  /** The verdict on a check that ran to its end: a claim, a fault, or a claim and its shortfall. */
  static Verdict of(
      String file,
      @Nullable Claim claim,
      @Nullable Fault fault,
      String sha256,
      Findings findings,
      List<String> notes) {
    Status status =
        claim == null ? Status.REJECTED : fault == null ? Status.VERIFIED : Status.INCOMPLETE;
    return new Verdict(
        file,
        status,
        Optional.ofNullable(claim),
        Optional.ofNullable(fault),
        Optional.of(sha256),
        Optional.of(findings),
        List.copyOf(notes));
  }

  /** The findings, if this is a verdict on a killed log. */
  public Optional<Findings.Log> log() {
    return findings.filter(Findings.Log.class::isInstance).map(Findings.Log.class::cast);
  }

  Verdict rejectedFor(Fault why) {
    return new Verdict(
        file, Status.REJECTED, Optional.empty(), Optional.of(why), sha256, findings, notes);
  }

  Verdict withoutHash() {
    return new Verdict(file, status, claim, fault, Optional.empty(), findings, notes);
  }
}
