package org.sortproof.intake;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.sortproof.intake.archive.Archive;
import org.sortproof.intake.archive.ArchiveFormat;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Compression;
import org.sortproof.io.Input;
import org.sortproof.io.Scratch;
import org.sortproof.io.Source;
import org.sortproof.io.Text;
import org.sortproof.io.Workers;

/** One file, with its compressions peeled off by their bytes. It may turn out to be an archive. */
final class OpenFile implements Closeable {
  /** How many compressions and archives may lie inside one another. */
  static final int MAX_NESTING = 8;

  /** A checksum this near is worth reading on to, whatever else is wrong. */
  private static final long NEARBY = 48 << 20;

  /** Bytes, and the compression or archive format that they come out of, or NONE. */
  private record Layer(Input bytes, Object from) {}

  final Member member;
  final UnpackLimit limit;

  /** From the innermost. */
  private final Deque<Layer> layers = new ArrayDeque<>();

  private final Scratch scratch = new Scratch();
  private @Nullable ArchiveEntries entries;

  OpenFile(Member member, Input bytes, Object from, UnpackLimit limit) {
    this.member = member;
    this.limit = limit;
    layers.push(new Layer(bytes, from));
  }

  /** The bytes, as far as they have been unpacked. */
  Input bytes() {
    return layers.element().bytes();
  }

  boolean wasCompressed() {
    return layers.size() > 1;
  }

  /** Its entries, if it was found to be an archive. */
  @Nullable ArchiveEntries entries() {
    return entries;
  }

  /** Peels off every compression, and opens the archive if that is what remains. */
  void unpack(Workers workers, Formats formats) throws IOException {
    for (int depth = member.layers(); depth <= MAX_NESTING; depth++) {
      Input packed = bytes();
      byte[] head = packed.peek(ArchiveFormat.HEAD);
      // A proof may begin with a number that looks like the mark of a compression.
      if (formats.beginsAProof(head) && !Text.isText(head)) {
        return;
      }
      Optional<ArchiveFormat> format = ArchiveFormat.ofBytes(head);
      if (format.isPresent()) {
        Optional<Path> inPlace =
            Optional.ofNullable(wasCompressed() ? null : member.bytes()).flatMap(Source::file);
        Archive archive = format.get().open(packed, inPlace, scratch);
        entries = new ArchiveEntries(this, archive, format.get(), depth + 1);
        return;
      }
      Compression compression = Compression.ofBytes(head);
      if (compression == Compression.NONE) {
        return;
      }
      Input plain = limit.decode(member, compression, () -> compression.unpack(packed, workers));
      layers.push(new Layer(plain, compression));
    }
    throw BadInputException.limit(
        member.name(),
        "compressions and archives are nested deeper than the limit of " + MAX_NESTING);
  }

  /** Reads on to every checksum. A tar has none for its files. */
  void readToEnd() {
    for (Layer layer : layers) {
      if (layer.from() != ArchiveFormat.TAR) {
        layer.bytes().drain(Long.MAX_VALUE);
      }
    }
  }

  /** Damaged bytes are seen before the checksum that exposes them, so this reads on to it. */
  BadInputException realCause(BadInputException seen) {
    // bzip2 tests a block before it hands it on.
    List<Object> nothingToLearn = List.of(Compression.NONE, Compression.BZIP2, ArchiveFormat.TAR);
    for (Layer layer : layers) {
      try {
        if (seen.kind() != BadInputException.Kind.DAMAGE
            && !nothingToLearn.contains(layer.from())) {
          layer
              .bytes()
              .drain(seen.kind() == BadInputException.Kind.SYNTAX ? Long.MAX_VALUE : NEARBY);
        }
      } catch (BadInputException later) {
        if (later.kind() == BadInputException.Kind.DAMAGE) {
          return later;
        }
      }
    }
    return seen;
  }

  @Override
  public void close() throws IOException {
    try (scratch) {
      IOUtils.close(entries);
      IOUtils.close(layers.stream().map(Layer::bytes).toArray(Closeable[]::new));
    }
  }
}
