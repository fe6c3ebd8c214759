package org.sortproof.intake;

import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a plain file is: the first of these rows that fits. The table is the same for a file on its
 * own and for one in a folder or an archive, but a file that is named outright is never passed
 * over.
 */
enum FileKind {
  /** The draft of an unfinished run is none, whatever follows its mark. */
  PROOF,
  /** Passed over, even if it quotes a proof. */
  DOCUMENT,
  /** Its first bytes do not tell. If its reader finds no proof in it, the table goes on. */
  POSSIBLE_PROOF,
  /** Malformed: its name promises a proof or a packing, and its bytes are neither. */
  BROKEN_PROMISE,
  NETWORK,
  /** Read as a proof all the same, so that its reader names the first line that is wrong. */
  NAMED_OUTRIGHT,
  /** Passed over. */
  OTHER;

  private boolean fits(FileSigns file) {
    return switch (this) {
      case PROOF -> !file.isDraft() && format(file).isPresent();
      case DOCUMENT -> file.isDocument();
      case POSSIBLE_PROOF ->
          !file.isDraft()
              && format(file).isPresent()
              && (!file.member().isAlone() || BROKEN_PROMISE.fits(file));
      case BROKEN_PROMISE -> file.brokenPromise().isPresent();
      case NETWORK -> file.network().isPresent();
      case NAMED_OUTRIGHT -> file.member().isAlone();
      case OTHER -> true;
    };
  }

  /** The format as which a file in this row is read. */
  Optional<ProofFormat> format(FileSigns file) {
    return switch (this) {
      case PROOF -> file.formats().first(format -> format.isIn(file));
      case POSSIBLE_PROOF -> file.formats().first(format -> format.mayBeIn(file.head()));
      case NAMED_OUTRIGHT -> file.formats().first(ProofFormat::takesUnknownText);
      default -> Optional.empty();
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
