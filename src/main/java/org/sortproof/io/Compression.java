package org.sortproof.io;

import com.github.luben.zstd.ZstdCompressCtx;
import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorOutputStream;
import org.tukaani.xz.LZMA2Options;

/** The compressions that are read and written. In each, streams may be joined end to end. */
public enum Compression {
  NONE(""),
  GZIP(".gz"),
  BZIP2(".bz2"),
  XZ(".xz"),
  ZSTD(".zst");

  private static final int ZSTD_FRAME = 0xFD2FB528;
  private static final int ZSTD_SKIPPABLE_FRAME = 0x184D2A50;

  /** Where a thread packs a block. A new array for each would be most of a search's garbage. */
  private static final ThreadLocal<byte[]> ROOM = ThreadLocal.withInitial(() -> new byte[0]);

  private final String suffix;

  Compression(String suffix) {
    this.suffix = suffix;
  }

  /** The compression that a file to be written asks for. */
  public static Compression ofName(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return Stream.of(GZIP, BZIP2, XZ, ZSTD)
        .filter(c -> lower.endsWith(c.suffix))
        .findFirst()
        .orElse(NONE);
  }

  /** The compression of a file that begins with these bytes. */
  public static Compression ofBytes(byte[] head) {
    if (head.length < 4) {
      return NONE;
    }
    int magic = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN).getInt();
    if (magic == ZSTD_FRAME || (magic & ~0xF) == ZSTD_SKIPPABLE_FRAME) {
      return ZSTD;
    }
    if ((magic & 0xFFFFFF) == 0x088B1F) {
      return GZIP;
    }
    if ((magic & 0xFFFFFF) == 0x685A42 && '1' <= head[3] && head[3] <= '9') {
      return BZIP2;
    }
    return magic == 0x587A37FD ? XZ : NONE;
  }

  /** Unpacks every stream to the end of the input. */
  public InputStream unpack(InputStream packed) throws IOException {
    return switch (this) {
      case NONE -> packed;
      case GZIP ->
          GzipCompressorInputStream.builder()
              .setInputStream(packed)
              .setDecompressConcatenated(true)
              .get();
      case BZIP2 -> new BZip2CompressorInputStream(packed, true);
      case XZ ->
          XZCompressorInputStream.builder()
              .setInputStream(packed)
              .setDecompressConcatenated(true)
              .setMemoryLimitKiB(dictionaryKilobytes())
              .get();
      case ZSTD -> new ZstdInputStreamNoFinalizer(packed).setLongMax(31);
    };
  }

  /** The most that a file may ask for its dictionary: half the heap. */
  public static int dictionaryKilobytes() {
    return (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() >> 11);
  }

  /** The first {@code length} bytes as one whole stream, with a checksum. */
  public byte[] pack(byte[] bytes, int length) throws IOException {
    if (this == NONE) {
      return Arrays.copyOf(bytes, length);
    }
    if (this == ZSTD) {
      return packZstd(bytes, length);
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out =
        switch (this) {
          case GZIP -> new GzipCompressorOutputStream(packed);
          case BZIP2 -> new BZip2CompressorOutputStream(packed);
          default ->
              XZCompressorOutputStream.builder()
                  .setOutputStream(packed)
                  .setLzma2Options(new LZMA2Options(2))
                  .get();
        }) {
      out.write(bytes, 0, length);
    }
    return packed.toByteArray();
  }

  private static byte[] packZstd(byte[] bytes, int length) {
    try (ZstdCompressCtx zstd = new ZstdCompressCtx().setLevel(1).setChecksum(true)) {
      byte[] room = ByteArrays.grow(ROOM.get(), length + length / 128 + 512, 0);
      ROOM.set(room);
      return Arrays.copyOf(room, zstd.compressByteArray(room, 0, room.length, bytes, 0, length));
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
