package org.sortproof.intake.archive;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.ChecksumInputStream;
import org.jspecify.annotations.Nullable;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Compression;
import org.sortproof.io.Input;

/** Reads a zip. */
final class ZipArchive implements Archive {
  /** The record that ends a zip: this mark, 16 bytes, and a comment after its length. */
  private static final int END_MARK = 0x504B0506;

  private final String name;
  private final Path file;
  private final ZipFile zip;
  private final Enumeration<ZipArchiveEntry> entries;
  private long dataEnd;

  ZipArchive(String name, Path file) throws IOException {
    this.name = name;
    this.file = file;
    zip = ZipFile.builder().setPath(file).setZstdInputStreamFactory(Compression.ZSTD::unpack).get();
    entries = zip.getEntriesInPhysicalOrder();
  }

  @Override
  public @Nullable Entry next() {
    if (!entries.hasMoreElements()) {
      return null;
    }
    ZipArchiveEntry entry = entries.nextElement();
    // The library reads the last table of contents, which says nothing of a zip before its own.
    if (dataEnd == 0 && entry.getLocalHeaderOffset() > Integer.BYTES) {
      throw BadInputException.joined(name);
    }
    dataEnd = entry.getDataOffset() + entry.getCompressedSize();
    Type type = entry.isDirectory() && entry.getSize() <= 0 ? Type.FOLDER : Type.FILE;
    return new Entry(
        entry.getName(), entry.isUnixSymlink() ? Type.SYMBOLIC_LINK : type, () -> checked(entry));
  }

  /** The library leaves an entry's checksum to its caller. */
  private InputStream checked(ZipArchiveEntry entry) throws IOException {
    if (!zip.canReadEntryData(entry)) {
      throw BadInputException.packedWith(
          name + "/" + entry.getName(),
          entry.getGeneralPurposeBit().usesEncryption()
              ? "encryption"
              : "zip's method " + entry.getMethod());
    }
    return ChecksumInputStream.builder()
        .setInputStream(zip.getInputStream(entry))
        .setChecksum(new CRC32())
        .setExpectedChecksumValue(entry.getCrc())
        .get();
  }

  @Override
  public InputStream rest() throws IOException {
    Input rest =
        Input.stored(name, Channels.newInputStream(Files.newByteChannel(file).position(dataEnd)));
    int last = 0;
    for (int next = 0; last != END_MARK && next >= 0; last = (last << Byte.SIZE) | next) {
      next = rest.read();
    }
    rest.readNBytes(16);
    rest.readNBytes(Math.max(0, rest.read() + (rest.read() << Byte.SIZE)));
    return rest;
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
