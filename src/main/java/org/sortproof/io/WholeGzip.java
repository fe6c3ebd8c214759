package org.sortproof.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/**
 * The JDK's gzip, which ignores whatever follows the last member that it can read. Here only zeros
 * may follow, with which tar pads a pipe. Commons Compress refuses a free-form extra field.
 */
final class WholeGzip extends GZIPInputStream {
  private static final int BUFFER = 1 << 13;

  /** A member's checksum and length. */
  private static final int TRAILER = 8;

  private boolean restIsChecked;

  WholeGzip(InputStream packed) throws IOException {
    super(
        new BufferedInputStream(packed) {
          /** Java 17 looks for a further member only if this is positive. */
          @Override
          public synchronized int available() {
            return 1;
          }
        },
        BUFFER);
  }

  @Override
  protected void fill() throws IOException {
    in.mark(2 * BUFFER);
    super.fill();
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int got = super.read(into, offset, length);
    if (got < 0 && !restIsChecked) {
      restIsChecked = true;
      in.reset();
      in.skipNBytes(len - inf.getRemaining() + TRAILER);
      for (int next = in.read(); next >= 0; next = in.read()) {
        if (next != 0) {
          throw new IOException("junk follows the last member");
        }
      }
    }
    return got;
  }
}
