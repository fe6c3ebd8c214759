package org.sortproof.io;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdCompressCtx;
import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.lz4.FramedLZ4CompressorInputStream;
import org.apache.commons.compress.compressors.z.ZCompressorInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.LZMAInputStream;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/**
 * The compressions that are known, by their first bytes and by their names. Those up to {@link
 * #ZSTD} are written too, and those from {@link #LZIP} on are only named.
 */
public enum Compression {
  NONE("none", ""),
  GZIP("gzip", "gz gzip"),
  BZIP2("bzip2", "bz2 bzip2 bz"),
  XZ("xz", "xz"),
  ZSTD("zstd", "zst zstd"),
  LZ4("lz4", "lz4"),
  COMPRESS("compress (.Z)", "z"),
  /**
   * It has no mark, only settings, a round dictionary and a size. The library would take any file
   * that begins with the number 93 for it, and miss the small dictionaries of 7-Zip.
   */
  LZMA("lzma", "lzma", "(?!..0{8})(5d00.0..[0-7].{11}0{8}|[0-9a-e].00.0..[0-7].f{16}00)"),
  LZIP("lzip (.lz)", "lz", "4c5a49500"),
  LZOP("lzop", "lzo", "894c5a4f00"),
  LEGACY_LZ4("lz4's legacy frames", "", "02214c18"),
  BROTLI("brotli", "br");

  /** The bytes that are looked at. */
  public static final int HEAD = 14;

  /** Where a thread packs a block. A new array for each would be most of a search's garbage. */
  private static final ThreadLocal<byte[]> ROOM = ThreadLocal.withInitial(() -> new byte[0]);

  private final String title;
  private final String suffixes;
  private final Pattern mark;

  Compression(String title, String suffixes) {
    this(title, suffixes, "(?!)");
  }

  /** For one that the library does not tell: a pattern for its first bytes, in hexadecimal. */
  Compression(String title, String suffixes, String mark) {
    this.title = title;
    this.suffixes = " " + suffixes + " ";
    this.mark = Pattern.compile(mark);
  }

  /** The compression that a proof to be written asks for. A name that promises more is refused. */
  public static Compression ofName(String name) {
    Compression named = ofSuffix(name).filter(known -> known.compareTo(ZSTD) <= 0).orElse(NONE);
    if (named == NONE) {
      Suffixes.check(name, "gz", "bz2", "xz", "zst");
    } else {
      Suffixes.check(name, name.substring(0, name.lastIndexOf('.')), List.of());
    }
    return named;
  }

  /** The compression that a name's last suffix promises. */
  public static Optional<Compression> ofSuffix(String name) {
    String suffix = suffix(name);
    return Stream.of(values())
        .filter(c -> suffix.matches(" \\w+ ") && c.suffixes.contains(suffix))
        .findFirst();
  }

  private static String suffix(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : " " + name.substring(dot + 1).toLowerCase(Locale.ROOT) + " ";
  }

  /** The name without the suffixes of compressions. */
  public static String withoutSuffixes(String name) {
    return ofSuffix(name).isEmpty()
        ? name
        : withoutSuffixes(name.substring(0, name.lastIndexOf('.')));
  }

  /** The compression of a file that begins with these bytes. */
  public static Compression ofBytes(byte[] head) {
    try {
      return switch (CompressorStreamFactory.detect(new ByteArrayInputStream(head))) {
        case CompressorStreamFactory.GZIP -> GZIP;
        case CompressorStreamFactory.BZIP2 -> BZIP2;
        case CompressorStreamFactory.XZ -> XZ;
        case CompressorStreamFactory.ZSTANDARD -> ZSTD;
        case CompressorStreamFactory.LZ4_FRAMED -> LZ4;
        case CompressorStreamFactory.Z -> COMPRESS;
        default -> ofOwnMark(head);
      };
    } catch (CompressorException unknown) {
      return ofOwnMark(head);
    }
  }

  private static Compression ofOwnMark(byte[] head) {
    String start = HexFormat.of().formatHex(head, 0, Math.min(head.length, HEAD));
    return Stream.of(values())
        .filter(c -> c.mark.matcher(start).lookingAt())
        .findFirst()
        .orElse(NONE);
  }

  /** Unpacks, on this thread alone, every stream to the end of the input. */
  public InputStream unpack(InputStream packed) throws IOException {
    return unpack(Input.stored("", packed), new Workers(1));
  }

  /** The same, on all threads where the compression allows it. */
  public InputStream unpack(Input packed, Workers workers) throws IOException {
    return switch (this) {
      case NONE -> packed;
      case GZIP -> new WholeGzip(packed);
      case BZIP2 -> new Bzip2Input(packed, workers);
      case XZ -> new XZInputStream(packed, dictionaryKilobytes());
      case ZSTD, LZ4 -> unpackFrames(packed);
      case COMPRESS -> new ZCompressorInputStream(packed);
      case LZMA -> unpackLzma(packed);
      default -> throw BadInputException.packedWith(packed.name(), this);
    };
  }

  /** zstd and lz4 may begin with the same skippable frames, so the first other frame tells. */
  private static InputStream unpackFrames(Input packed) throws IOException {
    for (byte[] head = packed.peek(HEAD);
        head.length == HEAD && ofBytes(head) == ZSTD && head[1] == 0x2A;
        head = packed.peek(HEAD)) {
      packed.skipNBytes(
          Long.BYTES
              + Integer.toUnsignedLong(
                  Integer.reverseBytes(ByteBuffer.wrap(head).getInt(Integer.BYTES))));
    }
    return ofBytes(packed.peek(HEAD)) == LZ4
        ? new FramedLZ4CompressorInputStream(packed, true)
        : new ZstdInputStreamNoFinalizer(packed).setLongMax(Zstd.windowLogMax());
  }

  /** Streams of lzma cannot be joined, and the library does not look past the first. */
  private static InputStream unpackLzma(Input packed) throws IOException {
    return new ProxyInputStream(new LZMAInputStream(packed, dictionaryKilobytes())) {
      @Override
      protected void afterRead(int count) throws IOException {
        if (count < 0 && packed.read() >= 0) {
          throw new IOException("junk follows the stream");
        }
      }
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
          case XZ -> new XZOutputStream(packed, new LZMA2Options(2));
          default -> throw BadInputException.usage(this + " is not written");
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
    return title;
  }
}
