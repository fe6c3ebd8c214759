package org.sortproof.io;

import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Function;
import org.apache.commons.io.input.CloseShieldInputStream;

/** A stream of bytes that can be looked into, and whose every read error blames its file. */
public final class Input extends InputStream {
  private static final int BUFFER = 1 << 16;

  private final String name;
  private final InputStream source;
  private final Function<Exception, BadInputException> blame;
  private final byte[] buffer = new byte[BUFFER];
  private int at;
  private int end;
  private long taken;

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

  /** A decoder's complaint, as damage. */
  static BadInputException damage(String name, Object format, Exception complaint) {
    if (complaint instanceof BadInputException known) {
      return known;
    }
    String words = complaint instanceof IOException ? complaint.getMessage() : "corrupt data";
    boolean cut = complaint instanceof EOFException || words == null;
    return BadInputException.damage(name, format + ": " + (cut ? "it ends too early" : words));
  }

  /** These bytes, unpacked. Closing the result leaves this input open. */
  public Input unpack(Compression compression) {
    try {
      return decoded(name, compression, compression.unpack(CloseShieldInputStream.wrap(this)));
    } catch (IOException | RuntimeException e) {
      throw damage(name, compression, e);
    }
  }

  /** The same, with the help of other threads where that pays. */
  Input unpack(Compression compression, Workers workers) {
    return compression == Compression.BZIP2
        ? decoded(name, compression, new JoinedBzip2(this, workers))
        : unpack(compression);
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
    System.arraycopy(buffer, at, buffer, 0, end - at);
    end -= at;
    at = 0;
    while (end < count) {
      int got = take(buffer, end, BUFFER - end);
      if (got < 0) {
        break;
      }
      end += got;
    }
    return Arrays.copyOf(buffer, Math.min(count, end));
  }

  /** Reads and drops up to {@code limit} bytes, so that checksums are tested. */
  public void drain(long limit) {
    at = end;
    for (long left = limit, got = 0; left > 0 && got >= 0; left -= got) {
      got = take(buffer, 0, BUFFER);
    }
  }

  @Override
  public int read() {
    return at < end || peek(1).length == 1 ? buffer[at++] & 0xFF : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) {
    if (length == 0) {
      return 0;
    }
    if (at == end && length >= BUFFER / 8) {
      return take(into, offset, length);
    }
    if (at == end && peek(1).length == 0) {
      return -1;
    }
    int count = Math.min(length, end - at);
    System.arraycopy(buffer, at, into, offset, count);
    at += count;
    return count;
  }

  private int take(byte[] into, int offset, int length) {
    try {
      int got = source.read(into, offset, length);
      taken += Math.max(got, 0);
      return got;
    } catch (IOException | RuntimeException e) {
      throw e instanceof BadInputException known ? known : blame.apply(e);
    }
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
