package org.sortproof.check;

import java.util.Optional;

/**
 * What a verdict is about.
 *
 * @param name the proof's name, without the folders above what was given
 * @param sha256 of the bytes as stored, once all of them were read
 * @param unpackedSha256 of the plain bytes of a proof that is one packed file, if that was wanted
 */
public record Subject(String name, Optional<String> sha256, Optional<String> unpackedSha256) {
  /** A proof of which not every byte was read. */
  public Subject(String name) {
    this(name, Optional.empty(), Optional.empty());
  }
}
