package org.sortproof.audit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.sortproof.check.ProofKind;
import org.sortproof.check.bundle.BundleKind;
import org.sortproof.check.certificate.CertificateKind;
import org.sortproof.check.log.LogOptions;
import org.sortproof.check.logfile.LogKind;
import org.sortproof.intake.Formats;
import org.sortproof.log.Spelling;
import org.sortproof.network.Network;

/** The kinds of proof that sortproof knows. */
public final class ProofKinds {
  private ProofKinds() {}

  /** A file is of the first kind that claims it. */
  static List<ProofKind> all(LogOptions options, Optional<Network> prefix) {
    return List.of(
        new CertificateKind(prefix),
        new LogKind(options),
        new BundleKind(options, inner -> all(inner, prefix)));
  }

  /** For a caller that checks nothing, and only wants to find a proof. */
  public static Formats formats() {
    return new Formats(all(new LogOptions(Spelling.all(), OptionalInt.empty()), Optional.empty()));
  }
}
