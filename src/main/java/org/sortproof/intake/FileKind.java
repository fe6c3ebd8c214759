package org.sortproof.intake;

import java.util.stream.Stream;
import org.sortproof.log.KilledMark;

/**
 * What a plain file is: the first of these rows that fits. The table is the same for a file on its
 * own and for one in a folder or an archive, but a file that is named outright is never passed
 * over.
 */
public enum FileKind {
  /** Passed over, even if it quotes a proof. What begins as a log is none. */
  DOCUMENT,
  CERTIFICATE,
  LOG,
  /** Its first bytes do not tell. If the log's reader finds no term in it, the table goes on. */
  POSSIBLE_LOG,
  /** Malformed: its name promises a proof or a packing, and its bytes are neither. */
  BROKEN_PROMISE,
  NETWORK,
  /** Read as a log all the same, so that the reader names the first line that is no term. */
  NAMED_OUTRIGHT,
  /** Passed over. */
  OTHER;

  private boolean fits(FileSigns file) {
    return switch (this) {
      case DOCUMENT -> !file.member().isAlone() && file.isDocument();
      case CERTIFICATE -> file.isCertificate();
      case LOG -> KilledMark.startsALineOf(file.head());
      case POSSIBLE_LOG ->
          file.mayHoldATerm() && (!file.member().isAlone() || BROKEN_PROMISE.fits(file));
      case BROKEN_PROMISE -> file.brokenPromise().isPresent();
      case NETWORK -> file.network().isPresent();
      case NAMED_OUTRIGHT -> file.member().isAlone();
      case OTHER -> true;
    };
  }

  /** The first row that fits, from this one on. */
  FileKind orLater(FileSigns file) {
    return Stream.of(values())
        .filter(row -> row.compareTo(this) >= 0 && row.fits(file))
        .findFirst()
        .orElseThrow();
  }
}
