package org.sortproof.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.Collections;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Peels compression and archives off a file, by its bytes, and visits each plain file inside. */
public final class Unpacker {
  /** How many compressions and archives may lie inside one another. */
  public static final int MAX_NESTING = 8;

  private static final int TAR_RECORD = 512;

  /** More than one bzip2 block can unpack to. */
  private static final long NEARBY = 48 << 20;

  /** Reads as much of a plain file as it likes. */
  public interface Visitor {
    /** {@code archived} tells a member of an archive from a file on its own. */
    void visit(Input content, boolean archived) throws IOException;
  }

  private final Workers workers;
  private final Visitor visitor;

  private Unpacker(Workers workers, Visitor visitor) {
    this.workers = workers;
    this.visitor = visitor;
  }

  /** Visits a file to its last byte, and returns the SHA-256 of its bytes as stored. */
  public static String visit(
      Source source, Workers workers, Consumer<Input> opened, Visitor visitor) throws IOException {
    MessageDigest digest = Sha256.start();
    try (Input stored = Input.stored(source.name(), new DigestInputStream(source.open(), digest))) {
      opened.accept(stored);
      Unpacker unpacker = new Unpacker(workers, visitor);
      Optional<Path> file = source.file();
      if (file.isPresent() && isZip(stored.peek(CertificateMarks.HEAD))) {
        unpacker.zip(source.name(), file.get(), 1);
      } else {
        unpacker.peel(stored, false, 0);
      }
      stored.drain(Long.MAX_VALUE);
    }
    return Sha256.finish(digest);
  }

  /** Whether a file that begins so is compressed, or an archive. */
  public static boolean isPacked(byte[] head) {
    return Compression.ofBytes(head) != Compression.NONE
        || isZip(head)
        || TarArchiveInputStream.matches(head, head.length);
  }

  private void peel(Input input, boolean archived, int depth) throws IOException {
    if (depth > MAX_NESTING) {
      throw new BadInputException(
          BadInputException.Kind.LIMIT,
          input.name(),
          0,
          "compressions and archives are nested deeper than the limit of " + MAX_NESTING);
    }
    byte[] head = input.peek(TAR_RECORD);
    // A certificate's count of steps can look like the mark of a compression.
    Compression compression =
        CertificateMarks.areCertain(head) ? Compression.NONE : Compression.ofBytes(head);
    if (compression != Compression.NONE) {
      try (Input unpacked = input.unpack(compression, workers)) {
        peelChecked(unpacked, archived, depth + 1, compression == Compression.BZIP2);
      }
    } else if (TarArchiveInputStream.matches(head, head.length)) {
      tar(input, depth + 1);
    } else if (isZip(head)) {
      // A zip's table of contents is at its end.
      try (Scratch scratch = new Scratch()) {
        Path copy = scratch.file("copy.zip");
        Files.copy(input, copy);
        zip(input.name(), copy, depth + 1);
      }
    } else {
      visitor.visit(input, archived);
    }
  }

  /** Damaged bytes reach the parser before the checksum that exposes them, so read on to it. */
  private void peelChecked(Input input, boolean archived, int depth, boolean checksumIsNear)
      throws IOException {
    try {
      peel(input, archived, depth);
    } catch (BadInputException e) {
      if (e.kind() != BadInputException.Kind.DAMAGE) {
        input.drain(
            e.kind() == BadInputException.Kind.SYNTAX && !checksumIsNear ? Long.MAX_VALUE : NEARBY);
      }
      throw e;
    }
    input.drain(Long.MAX_VALUE);
  }

  private void tar(Input input, int depth) throws IOException {
    // Blocks of one record keep the library from skipping bytes after the end mark.
    TarArchiveInputStream tar = new TarArchiveInputStream(input, TAR_RECORD, "UTF-8");
    long end = 0;
    for (TarArchiveEntry entry = next(tar, input); entry != null; entry = next(tar, input)) {
      Input member = Input.decoded(input.name() + "/" + entry.getName(), "tar", tar);
      if (entry.isFile() && !entry.isSymbolicLink() && !entry.isLink()) {
        peel(member, true, depth);
      }
      member.drain(Long.MAX_VALUE);
      end = input.position();
    }
    if (input.position() < end + TAR_RECORD) {
      throw BadInputException.damage(input.name(), "tar: it ends too early");
    }
    for (int b = input.read(); b >= 0; b = input.read()) {
      if (b != 0) {
        throw BadInputException.damage(input.name(), "tar: junk follows the end of the archive");
      }
    }
  }

  private static @Nullable TarArchiveEntry next(TarArchiveInputStream tar, Input input) {
    try {
      TarArchiveEntry entry = tar.getNextEntry();
      if (entry != null && !entry.isCheckSumOK()) {
        throw new IOException("a header has a bad checksum");
      }
      return entry;
    } catch (IOException | RuntimeException e) {
      throw Input.damage(input.name(), "tar", e);
    }
  }

  private void zip(String name, Path file, int depth) throws IOException {
    try (ZipFile zip = opening(name, () -> ZipFile.builder().setPath(file).get())) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntriesInPhysicalOrder())) {
        String member = name + "/" + entry.getName();
        if (!zip.canReadEntryData(entry)) {
          throw new BadInputException(
              member, "is encrypted, or packed by a method that is not read");
        }
        if (!entry.isDirectory()) {
          try (Input content =
              Input.decoded(member, "zip", opening(member, () -> checked(zip, entry)))) {
            peelChecked(content, true, depth, false);
          }
        }
      }
    }
  }

  /** The library leaves a member's checksum to its caller. */
  private static InputStream checked(ZipFile zip, ZipArchiveEntry entry) throws IOException {
    return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        int got = super.read(into, offset, length);
        if (got < 0 && getChecksum().getValue() != entry.getCrc()) {
          throw new IOException("bad checksum");
        }
        return got;
      }
    };
  }

  private static <T> T opening(String name, Callable<T> step) {
    try {
      return step.call();
    } catch (Exception e) {
      throw BadInputException.damage(name, "zip: its table of contents is missing or wrong");
    }
  }

  private static boolean isZip(byte[] head) {
    return head.length >= 4
        && !CertificateMarks.areCertain(head)
        && head[0] == 'P'
        && head[1] == 'K'
        && head[2] + 1 == head[3]
        && (head[2] == 3 || head[2] == 5);
  }
}
