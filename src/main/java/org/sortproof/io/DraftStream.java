package org.sortproof.io;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.io.input.CloseShieldInputStream;

/**
 * Writes a draft whose first bytes are held back until it is finished. A mark stands in their
 * place, so what a killed run leaves is no proof by its bytes, and nobody need trust its name.
 */
public final class DraftStream extends OutputStream {
  private static final byte[] MARK = "sortproof draft\n".getBytes(US_ASCII);

  /** How many bytes are held back. */
  public static final int HELD = MARK.length;

  final Draft draft;
  private final Object name;
  private final FileChannel file;
  private final ByteBuffer held = ByteBuffer.allocate(HELD);

  /** Goes on at the end of the file, which is empty or stands for one with this start. */
  DraftStream(Object name, Draft draft, byte[] start) throws IOException {
    this.name = name;
    this.draft = draft;
    file = draft.channel;
    held.put(start);
    try {
      writeAt(0, ByteBuffer.wrap(MARK));
    } catch (IOException e) {
      draft.close();
      throw e;
    }
  }

  /** Whether a file that begins with these bytes is an unfinished draft. */
  public static boolean isMarked(byte[] head) {
    return Arrays.equals(MARK, Arrays.copyOf(head, HELD));
  }

  static boolean isUnfinished(Path draft) {
    try (InputStream in = Files.newInputStream(draft)) {
      byte[] head = in.readNBytes(HELD);
      return head.length == 0 || isMarked(head);
    } catch (IOException e) {
      return Files.notExists(draft);
    }
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value});
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    int first = Math.min(length, held.remaining());
    held.put(bytes, from, first);
    writeAt(file.size(), ByteBuffer.wrap(bytes, from + first, length - first));
  }

  /** The bytes that are held back. */
  public byte[] start() {
    return Arrays.copyOf(held.array(), held.position());
  }

  /** Reads what was written. */
  InputStream read() throws IOException {
    InputStream rest = CloseShieldInputStream.wrap(Channels.newInputStream(file.position(HELD)));
    return new SequenceInputStream(new ByteArrayInputStream(start()), rest);
  }

  void rewind() throws IOException {
    held.clear();
    file.truncate(HELD);
  }

  /** The first bytes reach the disk last, so that a crash leaves the mark or the whole file. */
  void finish() throws IOException {
    draft.sync(name);
    writeAt(0, ByteBuffer.wrap(start()));
    if (held.hasRemaining()) {
      file.truncate(held.position());
    }
    draft.sync(name);
  }

  private void writeAt(long offset, ByteBuffer bytes) throws IOException {
    try {
      file.position(offset);
      while (bytes.hasRemaining()) {
        file.write(bytes);
      }
    } catch (IOException e) {
      throw Failures.writing(name, e);
    }
  }
}
