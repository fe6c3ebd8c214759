package org.sortproof.certificate;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.zip.CRC32C;
import org.apache.commons.io.IOUtils;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Shutdown;
import org.sortproof.io.UnfinishedRun;

/**
 * Every step that a search has made, in a file that only grows. It is the checkpoint of {@code
 * certify}: each whole block of it is true for good. docs/formats.md has the layout.
 */
public final class Journal implements AutoCloseable {
  private static final String TITLE = "sortproof steps\n";
  private static final int VERSION = 1;
  private static final int HEADER = TITLE.length() + 2 * Integer.BYTES;

  /** A block begins with the length of its entries, a checksum of that, and one of the entries. */
  private static final int BLOCK_HEADER = 3 * Integer.BYTES;

  private static final int BLOCK_BYTES = 1 << 20;

  /** More than an entry takes on 16 channels. */
  private static final int ENTRY_BYTES = 1 << 14;

  private static final long NANOS_BETWEEN_SAVES = 5_000_000_000L;

  /** A step's bytes, and whether it does no more than add a settled channel to its premise. */
  public record Entry(boolean lift, ByteBuffer step) {}

  private final UnfinishedRun run;
  private final Shutdown shutdown;
  private final ByteBuffer pending = ByteBuffer.allocate(BLOCK_BYTES).order(LITTLE_ENDIAN);

  /** Where each block begins, and where the last ends. */
  private final LongArrayList starts = LongArrayList.of(HEADER);

  private int steps;
  private long savedAt = System.nanoTime();

  /** A journal in the run's file. If the run is resumed, {@link #resume} must come next. */
  public Journal(UnfinishedRun run, int channels) throws IOException {
    this.run = run;
    if (run.resumed) {
      UnfinishedRun.checkHead(run.file, run.readFrom(0), TITLE, LITTLE_ENDIAN, VERSION, channels);
    } else {
      run.writeFrom(0).write(UnfinishedRun.head(TITLE, LITTLE_ENDIAN, VERSION, channels));
    }
    pending.position(BLOCK_HEADER);
    shutdown = Shutdown.on(this::saveIfPossible);
  }

  /**
   * Hands over the entries of an earlier run with their numbers, or refuses the file by name.
   *
   * @return the number of bytes that were cut off, because the run died while it wrote them
   */
  public long resume(ObjIntConsumer<Entry> reader) throws IOException {
    long length = run.size();
    while (length - end() >= BLOCK_HEADER) {
      ByteBuffer header = read(end(), BLOCK_HEADER);
      int size = header.getInt();
      if (header.getInt() != checksum(header, 0, Integer.BYTES) || size < 0 || size > BLOCK_BYTES) {
        throw damage();
      }
      long next = end() + BLOCK_HEADER + size;
      if (next > length) {
        break;
      }
      ByteBuffer body = read(end() + BLOCK_HEADER, size);
      if (header.getInt() != checksum(body, 0, size)) {
        throw damage();
      }
      split(body).forEach(entry -> reader.accept(entry, steps++));
      starts.add(next);
    }
    run.writeFrom(end());
    return length - end();
  }

  /** Adds a step, and returns its number. It reaches the disk with its block. */
  public synchronized int append(Step step, boolean lift) {
    if (pending.remaining() < ENTRY_BYTES || System.nanoTime() - savedAt > NANOS_BETWEEN_SAVES) {
      save();
    }
    // The entry counts only once it is whole, even if the heap runs out on the way.
    ByteBuffer entry = pending.slice().order(LITTLE_ENDIAN);
    step.write(entry.putChar('\0').put((byte) (lift ? 1 : 0)));
    entry.putChar(0, (char) (entry.position() - 3));
    pending.position(pending.position() + entry.position());
    return steps++;
  }

  /** Puts every step on the disk. */
  public synchronized void save() {
    int size = pending.position() - BLOCK_HEADER;
    if (size > 0) {
      pending.putInt(0, size).putInt(4, checksum(pending, 0, Integer.BYTES));
      pending.putInt(8, checksum(pending, BLOCK_HEADER, size));
      try {
        run.writeFrom(end()).write(pending.array(), 0, pending.position());
        run.sync();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      starts.add(end() + pending.position());
      pending.position(BLOCK_HEADER);
    }
    savedAt = System.nanoTime();
  }

  private void saveIfPossible() {
    try {
      save();
    } catch (UncheckedIOException e) {
      // The process is ending, and the blocks before this one can still be resumed.
    }
  }

  /** The number of steps so far. */
  public synchronized int steps() {
    return steps;
  }

  /** The number of blocks that are saved. */
  int blocks() {
    return starts.size() - 1;
  }

  List<Entry> entries(int block) throws IOException {
    long start = starts.getLong(block) + BLOCK_HEADER;
    return split(read(start, (int) (starts.getLong(block + 1) - start)));
  }

  private static List<Entry> split(ByteBuffer body) {
    List<Entry> entries = new ArrayList<>();
    while (body.hasRemaining()) {
      int length = body.getChar();
      boolean lift = body.get() == 1;
      entries.add(new Entry(lift, body.slice(body.position(), length).order(LITTLE_ENDIAN)));
      body.position(body.position() + length);
    }
    return entries;
  }

  private long end() {
    return starts.getLong(blocks());
  }

  private ByteBuffer read(long at, int length) throws IOException {
    return ByteBuffer.wrap(IOUtils.readFully(run.readFrom(at), length)).order(LITTLE_ENDIAN);
  }

  private static int checksum(ByteBuffer bytes, int from, int length) {
    CRC32C checksum = new CRC32C();
    checksum.update(bytes.slice(from, length));
    return (int) checksum.getValue();
  }

  private BadInputException damage() {
    return UnfinishedRun.refusal(
        run.file,
        "is damaged: the block at byte "
            + end()
            + " has a wrong checksum; to keep the steps before it, cut the file to that length");
  }

  /** Saves the last steps, as Ctrl-C does. The run's file stays open. */
  @Override
  public void close() {
    shutdown.close();
    save();
  }
}
