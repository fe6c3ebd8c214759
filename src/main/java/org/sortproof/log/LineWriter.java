package org.sortproof.log;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.ObjIntConsumer;
import org.sortproof.io.Compression;
import org.sortproof.io.Pipeline;
import org.sortproof.io.Workers;

/** Writes lines on all threads, as compressed blocks whose bytes do not depend on the threads. */
public final class LineWriter {
  private final Compression compression;
  private final Pipeline<byte[]> blocks;
  private final ThreadLocal<Lines> buffers;

  /** A writer to a stream, which is left open. */
  public LineWriter(int channels, Compression compression, Workers workers, OutputStream out) {
    buffers = ThreadLocal.withInitial(() -> new Lines(channels));
    this.compression = compression;
    blocks = Pipeline.writingTo(workers, out);
  }

  /** Writes what the source adds for 0 to {@code count - 1}, with {@code step} numbers a block. */
  public void write(int count, int step, ObjIntConsumer<Lines> source) {
    for (int from = 0; from < count; from += step) {
      int first = from;
      blocks.submit(() -> block(first, Math.min(count, first + step), source));
    }
    blocks.flush();
  }

  private byte[] block(int from, int to, ObjIntConsumer<Lines> source) throws IOException {
    Lines lines = buffers.get();
    for (int number = from; number < to; number++) {
      source.accept(lines, number);
    }
    return lines.pack(compression);
  }
}
