package org.sortproof.check.certificate;

import java.util.Optional;
import org.sortproof.certificate.CertificateMarks;
import org.sortproof.check.ProofKind;
import org.sortproof.intake.FileSigns;
import org.sortproof.intake.Intake;
import org.sortproof.log.KilledMark;
import org.sortproof.network.Network;

/** A certificate of sortnetopt. With a prefix, its last step must be about that one's outputs. */
public final class CertificateKind implements ProofKind {
  private final Optional<Network> prefix;

  public CertificateKind(Optional<Network> prefix) {
    this.prefix = prefix;
  }

  @Override
  public boolean isPromisedBy(String name) {
    return name.endsWith(".bin") || name.endsWith(".cert");
  }

  @Override
  public boolean begins(byte[] head) {
    return CertificateMarks.areIn(head) || CertificateMarks.isOtherContainer(head);
  }

  /** Other binary bytes under a certificate's name count too: its check says what is wrong. */
  @Override
  public boolean isIn(FileSigns file) {
    boolean named = isPromisedBy(file.member().plainName());
    return !file.isDocument()
        && (begins(file.head())
            || (named && !file.isText() && !KilledMark.startsALineOf(file.head())));
  }

  @Override
  public Check check(Intake intake) {
    return file -> {
      try (CertificateCopy copy = new CertificateCopy(file.content(), intake)) {
        CertificateCheck check = new CertificateCheck(file.member().name(), intake.tools);
        return Optional.of(check.outcome(copy.file, copy.unused, prefix));
      }
    };
  }
}
