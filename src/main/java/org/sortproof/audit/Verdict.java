package org.sortproof.audit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sortproof.check.Findings;
import org.sortproof.check.Flaw;
import org.sortproof.check.Outcome;
import org.sortproof.check.Subject;
import org.sortproof.check.log.LogFindings;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Source;
import org.sortproof.kernel.Sorter;
import org.sortproof.network.Network;

/**
 * The answer for one proof.
 *
 * @param claim present exactly if the status is verified or incomplete
 * @param fault present unless the status is verified
 * @param notes what is odd but sound
 * @param passedOver the files of the same folder or archive that are no proofs
 * @param assumes what source code must do to be the network or the prefix that was checked
 */
public record Verdict(
    Subject subject,
    Status status,
    Optional<Claim> claim,
    Optional<Fault> fault,
    Optional<Findings> findings,
    List<String> notes,
    List<String> passedOver,
    Optional<String> assumes) {

  /** So nothing can make a verdict of exit 0 or 3 without a kernel's theorem. */
  public Verdict {
    if (claim.isPresent() != status.isSound() || fault.isEmpty() != (status == Status.VERIFIED)) {
      throw new IllegalArgumentException("the claim and the fault do not fit the status " + status);
    }
  }

  /** The verdict on an outcome. Only a theorem with no flaw is verified. */
  static Verdict of(Subject subject, Outcome outcome) {
    Optional<Claim> claim =
        outcome.theorem().map(theorem -> Claim.of(theorem).with(outcome.sorter()));
    Status proved = outcome.flaw().isEmpty() ? Status.VERIFIED : Status.INCOMPLETE;
    Status unproved = outcome.findings().isPresent() ? Status.REJECTED : Status.MALFORMED;
    return new Verdict(
        subject,
        claim.isPresent() ? proved : unproved,
        claim,
        outcome.flaw().map(Fault::new),
        outcome.findings(),
        List.copyOf(outcome.notes()),
        List.of(),
        Optional.empty());
  }

  /** A verdict with nothing but a fault. */
  static Verdict of(String file, Status status, Fault fault) {
    return new Verdict(
        new Subject(file),
        status,
        Optional.empty(),
        Optional.of(fault),
        Optional.empty(),
        List.of(),
        List.of(),
        Optional.empty());
  }

  /** The verdict on a check that was cut short: malformed for bad input, and otherwise failed. */
  public static Verdict unfinished(String file, String fullName, Throwable thrown) {
    Status status = thrown instanceof BadInputException ? Status.MALFORMED : Status.FAILED;
    return of(file, status, Fault.of(fullName, thrown));
  }

  /** The verdict on a source that holds nothing to check. */
  public static Verdict ofNothing(Source source, String reason) {
    return of(source.shortName(), Status.MALFORMED, new Fault(Flaw.of(source.name(), reason)));
  }

  /** The verdict's first line, as in "verified: S(8) = 19". */
  public String headline() {
    return status
        + claim.map(proved -> ": " + proved).orElse("")
        + assumes.map(clause -> "; assumes that " + clause).orElse("");
  }

  /** The proof's name, without the folders above what was given. */
  public String file() {
    return subject.name();
  }

  /** The hash of the bytes as stored, once all of them were read. */
  public Optional<String> sha256() {
    return subject.sha256();
  }

  /** The hash of the unpacked bytes of a certificate, or on request of a log, that was packed. */
  public Optional<String> unpackedSha256() {
    return subject.unpackedSha256();
  }

  /** The findings, if this is a verdict on a killed log. */
  public Optional<LogFindings> log() {
    return findings.filter(LogFindings.class::isInstance).map(LogFindings.class::cast);
  }

  /** The R_k that the verifier was to keep, if a log was verified that far. */
  public Optional<Stream<Network>> survivors() {
    return claim.flatMap(proved -> log()).flatMap(LogFindings::survivors);
  }

  /** For a caller that needs the kept R_k: a true proof that lacks it is malformed. */
  public Verdict needingSurvivors(int k) {
    String reason = "has no level " + k + " (" + headline() + ")";
    return claim.isEmpty() || survivors().isPresent()
        ? this
        : of(file(), Status.MALFORMED, new Fault(Flaw.of(file(), reason)));
  }

  boolean lacksNetwork() {
    return claim.filter(proved -> proved.sorter.isEmpty()).isPresent();
  }

  Verdict assuming(Optional<String> more) {
    Optional<String> all =
        Stream.concat(assumes.stream(), more.stream()).reduce((a, b) -> a + ", and that " + b);
    return new Verdict(subject, status, claim, fault, findings, notes, passedOver, all);
  }

  Verdict beside(List<String> others) {
    return new Verdict(subject, status, claim, fault, findings, notes, others, assumes);
  }

  Verdict with(Sorter sorter, String note) {
    Optional<Claim> stronger = claim.map(proved -> proved.with(Optional.of(sorter)));
    List<String> all = Stream.concat(notes.stream(), Stream.of(note)).toList();
    return new Verdict(subject, status, stronger, fault, findings, all, passedOver, assumes);
  }

  Verdict rejectedFor(Flaw why) {
    Optional<Fault> because = Optional.of(new Fault(why));
    return new Verdict(
        subject, Status.REJECTED, Optional.empty(), because, findings, notes, passedOver, assumes);
  }
}
