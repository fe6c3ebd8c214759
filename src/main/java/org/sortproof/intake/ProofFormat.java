package org.sortproof.intake;

/** How the files of one kind of proof are told from others. */
public interface ProofFormat {
  /** Whether a file's name, in lower case and less its compressions, promises such a proof. */
  boolean isPromisedBy(String name);

  /** Whether these first bytes are its mark. No other proof or archive may be followed by one. */
  default boolean begins(byte[] head) {
    return false;
  }

  /** Whether an unpacked file is such a proof, however damaged. */
  default boolean isIn(FileSigns file) {
    return begins(file.head());
  }

  /** For a proof with no mark at its start: whether one may begin anywhere in these bytes. */
  default boolean mayBeIn(byte[] bytes) {
    return false;
  }

  /** Whether it gets unknown text that is named outright, to name the first line that is wrong. */
  default boolean takesUnknownText() {
    return false;
  }

  /** For a proof of several files: whether one of this name is kept until all have come. */
  default boolean isPart(String name) {
    return false;
  }

  /** Whether the plain bytes of a packed proof are hashed too. */
  default boolean hashesPlainBytes() {
    return true;
  }
}
