package org.sortproof.log;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.sortproof.io.Compression;

/** Writes lines one at a time, as zstd. One thread at a time. */
public final class LogStream implements Closeable {
  private static final int BLOCK_LINES = 1 << 13;

  private final Lines block;
  private final OutputStream out;
  private long lines;

  /** The stream is closed along with this. */
  public LogStream(int channels, OutputStream out) {
    block = new Lines(channels);
    this.out = out;
  }

  /** As {@link Lines#add(byte[], byte[], int, int, long)}. */
  public void add(byte[] victim, byte[] killers, int killerAt, int killerSize, long images) {
    block.add(victim, killers, killerAt, killerSize, images);
    if (++lines % BLOCK_LINES == 0) {
      try {
        out.write(block.pack(Compression.ZSTD));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** How many lines were added. */
  public long lines() {
    return lines;
  }

  @Override
  public void close() throws IOException {
    try (out) {
      out.write(block.pack(Compression.ZSTD));
    }
  }
}
