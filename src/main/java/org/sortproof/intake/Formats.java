package org.sortproof.intake;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.sortproof.intake.archive.ArchiveFormat;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Compression;

/** The formats that are known, and what they make of a file's name and bytes. */
public record Formats(List<? extends ProofFormat> proofs, FileSigns.NetworkParser networks) {
  /** With these, no file is a network. */
  public Formats(List<? extends ProofFormat> proofs) {
    this(proofs, file -> Optional.empty());
  }

  /** The first format of proofs that passes a test. */
  Optional<ProofFormat> first(Predicate<ProofFormat> test) {
    return proofs.stream().map(ProofFormat.class::cast).filter(test).findFirst();
  }

  boolean isPart(Member file) {
    return first(format -> format.isPart(file.leaf())).isPresent();
  }

  boolean beginsAProof(byte[] head) {
    return first(format -> format.begins(head)).isPresent();
  }

  boolean mayHoldAProof(byte[] bytes) {
    return first(format -> format.mayBeIn(bytes)).isPresent();
  }

  /** The packing or the proof that the name promises, unless it is a compression that was found. */
  Optional<String> promise(Member file, boolean wasCompressed) {
    Optional<Object> packing = ArchiveFormat.ofName(file.plainName()).map(Object.class::cast);
    return packing
        .or(() -> Compression.ofSuffix(file.leaf()).filter(named -> !wasCompressed))
        .map(named -> named + " data")
        .or(() -> first(format -> format.isPromisedBy(file.plainName())).map(any -> "a proof"));
  }

  /** Refuses what follows a proof or an archive, if another one begins anywhere in it. */
  public void refuseJoined(String file, InputStream rest) throws IOException {
    byte[] bytes = rest.readNBytes(FileSigns.HEAD);
    boolean joined = bytes.length == FileSigns.HEAD || mayHoldAProof(bytes);
    for (int at = 0; at < bytes.length && !joined; at++) {
      // Padding is passed quickly: nothing begins with four zero bytes.
      if (at + Integer.BYTES <= bytes.length && ByteBuffer.wrap(bytes).getInt(at) != 0) {
        byte[] head =
            Arrays.copyOfRange(bytes, at, Math.min(bytes.length, at + ArchiveFormat.HEAD));
        joined =
            beginsAProof(head)
                || ArchiveFormat.ofBytes(head).isPresent()
                || Compression.ofBytes(head) != Compression.NONE;
      }
    }
    if (joined) {
      throw BadInputException.joined(file);
    }
  }
}
