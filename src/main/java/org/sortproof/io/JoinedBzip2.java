package org.sortproof.io;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.Future;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.commons.io.input.UnsynchronizedByteArrayInputStream;

/**
 * Unpacks joined bzip2 streams side by side, since bzip2 takes longer than checking does. A stream
 * that is too long to hold is unpacked on the reader's thread, with all that follows it.
 */
final class JoinedBzip2 extends InputStream {
  private static final int PACKED_BYTES = 1 << 19;
  private static final int UNPACKED_BYTES = 5 << 19;

  /** "BZh", a block size and a block's magic number. It comes by chance once in 2^76 bytes. */
  private static final byte[] MARK = "BZh91AY&SY".getBytes(US_ASCII);

  private final Input packed;
  private final Workers workers;
  private final byte[] buffer = new byte[PACKED_BYTES];
  private final Deque<Future<InputStream>> ahead = new ArrayDeque<>();
  private InputStream current = InputStream.nullInputStream();
  private int length;
  private boolean cutting = true;

  JoinedBzip2(Input packed, Workers workers) {
    this.packed = packed;
    this.workers = workers;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int count) throws IOException {
    int got = current.read(into, offset, count);
    while (got < 0 && advance()) {
      got = current.read(into, offset, count);
    }
    return got;
  }

  private boolean advance() throws IOException {
    while (cutting && ahead.size() <= Math.min(workers.threads(), 12)) {
      cutOne();
    }
    if (!ahead.isEmpty()) {
      try {
        current = workers.await(ahead.remove());
      } catch (UncheckedIOException e) {
        throw requireNonNull(e.getCause());
      }
    } else if (length > 0) {
      current =
          Compression.BZIP2.unpack(
              Input.stored(
                  packed.name(),
                  new SequenceInputStream(
                      new ByteArrayInputStream(buffer, 0, length),
                      CloseShieldInputStream.wrap(packed))));
      length = 0;
    } else {
      return false;
    }
    return true;
  }

  private void cutOne() throws IOException {
    length += packed.readNBytes(buffer, length, buffer.length - length);
    int end = 1;
    while (end + MARK.length <= length && !isMark(end)) {
      end++;
    }
    cutting = end + MARK.length <= length;
    if (cutting) {
      byte[] stream = Arrays.copyOf(buffer, end);
      length -= end;
      System.arraycopy(buffer, end, buffer, 0, length);
      ahead.add(workers.submit(() -> unpackStart(stream)));
    }
  }

  private boolean isMark(int at) {
    return Arrays.equals(buffer, at, at + 3, MARK, 0, 3)
        && Arrays.equals(buffer, at + 4, at + MARK.length, MARK, 4, MARK.length);
  }

  /** A few bytes can unpack to gigabytes, so only the start is unpacked ahead. */
  private static InputStream unpackStart(byte[] stream) throws IOException {
    InputStream decoder =
        Compression.BZIP2.unpack(
            new UnsynchronizedByteArrayInputStream.Builder().setByteArray(stream).get());
    byte[] start = new byte[UNPACKED_BYTES];
    int got = decoder.readNBytes(start, 0, start.length);
    InputStream unpacked = new ByteArrayInputStream(start, 0, got);
    return got < start.length ? unpacked : new SequenceInputStream(unpacked, decoder);
  }
}
