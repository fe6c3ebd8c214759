package org.sortproof.io;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdIOException;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.PasswordRequiredException;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.UnsupportedOptionsException;

/** A stream of bytes that can be looked into, and whose every read error blames its file. */
public final class Input extends InputStream {
  /** Small at first, since an archive may hold a great many small files. */
  private static final int FIRST_BUFFER = 1 << 11;

  private static final int BUFFER = 1 << 16;

  /** How the decoders complain of a sound file, and the method that they lack. */
  private static final Map<String, String> UNREAD_METHODS =
      Map.of(
          "Unsupported compression method [3, 4, 1]", "7z's method PPMd",
          "Multi input/output stream coders", "7z's filter BCJ2",
          "Dictionary mismatch", "a dictionary of zstd");

  private final String name;
  private final InputStream source;
  private final Function<Exception, BadInputException> blame;
  private byte[] buffer = new byte[0];
  private int at;
  private int end;
  private long taken;

  /** A decoder that has failed is in no state to be asked again. */
  private @Nullable BadInputException failure;

  private Input(String name, InputStream source, Function<Exception, BadInputException> blame) {
    this.name = name;
    this.source = source;
    this.blame = blame;
  }

  /** Bytes as the system stores them. */
  public static Input stored(String name, InputStream source) {
    return new Input(
        name,
        source,
        e ->
            BadInputException.unreadable(
                name, e instanceof IOException io ? io : new IOException(e)));
  }

  /** Bytes out of a decoder for the given format, whose errors are damage. */
  public static Input decoded(String name, Object format, InputStream decoder) {
    return new Input(name, decoder, e -> damage(name, format, e));
  }

  /** Opens a file. */
  public static Input open(Path file) {
    try {
      // Unlike a channel's stream, this one can be asked what is available on a pipe.
      if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
        return stored(file.toString(), new FileInputStream(file.toFile()));
      }
      return stored(file.toString(), Files.newInputStream(file));
    } catch (IOException e) {
      throw BadInputException.unreadable(file, e);
    }
  }

  /** A decoder's complaint, as the file's fault. A lack of memory is none, and is thrown. */
  public static BadInputException damage(String name, Object format, Exception complaint) {
    if (complaint instanceof BadInputException known) {
      return known;
    }
    if (complaint instanceof MemoryLimitException
        || complaint instanceof org.tukaani.xz.MemoryLimitException) {
      throw new Failures.NoMemory(
          "the dictionary of "
              + format
              + " needs more than half the heap; give Java more, as in JAVA_OPTS=-Xmx8g");
    }
    if (complaint instanceof ZstdIOException zstd) {
      if (zstd.getErrorCode() == Zstd.errMemoryAllocation()) {
        throw new Failures.NoMemory(
            "zstd cannot get its window, which lies outside Java's heap; free some memory, or pack the file again without --long");
      } else if (zstd.getErrorCode() == Zstd.errFrameParameterWindowTooLarge()) {
        return BadInputException.limit(
            name, "zstd: its window is past the limit of 2^" + Zstd.windowLogMax() + " bytes");
      }
    }
    if (complaint instanceof PasswordRequiredException) {
      return new BadInputException(name, "is encrypted; unpack it first");
    }
    String words = complaint instanceof IOException ? complaint.getMessage() : "corrupt data";
    for (Map.Entry<String, String> method : UNREAD_METHODS.entrySet()) {
      if (String.valueOf(words).startsWith(method.getKey())) {
        return BadInputException.packedWith(name, method.getValue());
      }
    }
    if (complaint instanceof UnsupportedOptionsException
        || String.valueOf(words).startsWith("Unsupported compression method [")) {
      return BadInputException.packedWith(name, "a method of " + format + " (" + words + ")");
    }
    boolean cut = complaint instanceof EOFException || words == null;
    return BadInputException.damage(name, format + ": " + (cut ? "it ends too early" : words));
  }

  /** These bytes, unpacked. Closing the result leaves this input open. */
  public Input unpack() {
    Compression compression = Compression.ofBytes(peek(Compression.HEAD));
    try {
      return decoded(
          name,
          compression,
          compression.unpack(stored(name, CloseShieldInputStream.wrap(this)), new Workers(1)));
    } catch (IOException | RuntimeException e) {
      throw damage(name, compression, e);
    }
  }

  public String name() {
    return name;
  }

  /** How many bytes have been read. */
  public long position() {
    return taken - (end - at);
  }

  /** The next bytes, which stay unread. Fewer than {@code count} come only at the end. */
  public byte[] peek(int count) {
    int held = fill(count);
    return Arrays.copyOf(buffer, Math.min(count, held));
  }

  /** Brings the next bytes to the buffer's start, and returns how many are there. */
  private int fill(int count) {
    System.arraycopy(buffer, at, buffer, 0, end - at);
    end -= at;
    at = 0;
    while (end < count) {
      if (end == buffer.length || (buffer.length < BUFFER && taken >= buffer.length)) {
        buffer = Arrays.copyOf(buffer, Math.max(FIRST_BUFFER, 2 * buffer.length));
      }
      int got = take(buffer, end, buffer.length - end);
      if (got < 0) {
        break;
      }
      end += got;
    }
    return end;
  }

  /** Reads and drops up to {@code limit} bytes, so that checksums are tested. */
  public void drain(long limit) {
    at = end;
    for (long left = limit; left > 0 && fill(1) > 0; at = end) {
      left -= end - at;
    }
  }

  @Override
  public int read() {
    return at < end || fill(1) > 0 ? buffer[at++] & 0xFF : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) {
    if (length == 0) {
      return 0;
    }
    if (at == end && length >= BUFFER / 8) {
      return take(into, offset, length);
    }
    if (at == end && fill(1) == 0) {
      return -1;
    }
    int count = Math.min(length, end - at);
    System.arraycopy(buffer, at, into, offset, count);
    at += count;
    return count;
  }

  private int take(byte[] into, int offset, int length) {
    if (failure != null) {
      throw failure;
    }
    try {
      int got = source.read(into, offset, length);
      taken += Math.max(got, 0);
      return got;
    } catch (IOException | RuntimeException e) {
      failure = e instanceof BadInputException known ? known : blame.apply(e);
      throw failure;
    }
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
