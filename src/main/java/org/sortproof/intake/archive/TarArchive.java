package org.sortproof.intake.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HexFormat;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarUtils;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.jspecify.annotations.Nullable;
import org.sortproof.io.BadInputException;
import org.sortproof.io.BlockInput;
import org.sortproof.io.Input;

/**
 * Reads a tar with the library, and sees to it that no byte is lost: by itself, the library tests
 * no header's checksum, takes a cut for the end, and stops at the first end mark.
 */
final class TarArchive implements Archive {
  private static final int RECORD = 512;

  /** The most bytes of one entry's headers, with its long names and its map of holes. */
  private static final int MAX_HEADERS = 1 << 20;

  private static final String PIXZ_MARK = "a64c322ed614aedb";

  private final Input input;
  private final Reader tar = new Reader();

  /** Where the current entry's bytes begin, and how far the library may read. */
  private long start;

  private long end;

  TarArchive(Input input) {
    this.input = input;
  }

  /** v7 tars and volume labels have no mark, only a checksum. */
  static boolean begins(byte[] head) {
    return TarArchiveInputStream.matches(head, head.length) || hasItsChecksum(head);
  }

  private static boolean hasItsChecksum(byte[] head) {
    try {
      return head.length >= RECORD && TarUtils.verifyCheckSum(Arrays.copyOf(head, RECORD));
    } catch (IllegalArgumentException e) {
      return false; // No number stands where the checksum would.
    }
  }

  @Override
  public @Nullable Entry next() {
    // The library would get past a sparse file by reading all its holes.
    leap(end - input.position());
    tar.leaveEntry();
    end += MAX_HEADERS;
    try {
      TarArchiveEntry header = tar.getNextEntry();
      return header == null ? null : entry(header);
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new BadInputException(
          input.name(),
          "has a tar header that is not read, as of a sparse file of gigabytes, or past the limit of 1 MB; unpack it first");
    }
  }

  private Entry entry(TarArchiveEntry header) throws IOException {
    char flag = (char) header.getLinkFlag();
    Type type =
        switch (flag) {
          case '1' -> Type.HARD_LINK;
          case '2' -> Type.SYMBOLIC_LINK;
          case '3', '4', '6' -> Type.DEVICE;
          case '5', 'D', 'V' -> Type.FOLDER;
          default -> header.isDirectory() && header.getSize() == 0 ? Type.FOLDER : Type.FILE;
        };
    // A folder's size is a hint, and a link's may be its target's: no bytes follow either.
    long size = "123456".indexOf(flag) >= 0 ? 0 : header.getSize();
    end = Math.addExact(start + Math.floorMod(-size, RECORD), size);
    if (end < input.position() || (type == Type.FILE && header.isDirectory())) {
      throw new IOException("the library would lose bytes of this entry");
    }
    InputStream bytes =
        type == Type.FILE
            ? CloseShieldInputStream.wrap(tar)
            : new ByteArrayInputStream(header.getLinkName().getBytes(UTF_8));
    return new Entry(header.getName(), type, () -> bytes);
  }

  /** pixz puts an index of the names here. Nothing else but zeros may follow. */
  @Override
  public InputStream rest() {
    if (Arrays.equals(input.peek(Long.BYTES), HexFormat.of().parseHex(PIXZ_MARK))) {
      // Each name ends in a zero and is followed by an offset. The last one is empty.
      for (long length = -1; length != 0; ) {
        leap(Long.BYTES);
        length = 0;
        while (input.read() > 0) {
          length++;
        }
      }
      leap(Long.BYTES);
    }
    for (int next = input.read(); next >= 0; next = input.read()) {
      if (next != 0) {
        throw damage("junk follows the end of the archive");
      }
    }
    return InputStream.nullInputStream();
  }

  private void leap(long count) {
    try {
      input.skipNBytes(count);
    } catch (IOException e) {
      throw damage("it ends too early");
    }
  }

  private BadInputException damage(String evidence) {
    return BadInputException.damage(input.name(), "tar: " + evidence);
  }

  /**
   * Gives all the bytes that are asked for: in a sparse file, fewer are taken for a hole's start.
   */
  private final class WholeReads extends BlockInput {
    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      if (length > end - input.position()) {
        throw new IOException("an entry is longer than its header says");
      } else if (input.readNBytes(into, offset, length) < length) {
        throw damage("it ends too early");
      }
      return length;
    }
  }

  /** The library's reader, which is handed only sound headers. */
  private final class Reader extends TarArchiveInputStream {
    Reader() {
      super(new WholeReads(), UTF_8.name());
    }

    void leaveEntry() {
      setCurrentEntry(null);
    }

    /** As with 'tar -i', a tar that follows the end of another is read too. */
    @Override
    protected byte @Nullable [] readRecord() throws IOException {
      while (Arrays.equals(input.peek(RECORD), new byte[RECORD])) {
        leap(RECORD);
        end += RECORD;
        if (!begins(input.peek(RECORD)) && !Arrays.equals(input.peek(RECORD), new byte[RECORD])) {
          return null;
        }
      }
      byte[] record = super.readRecord();
      boolean mapOfHoles = getCurrentEntry() != null && getCurrentEntry().isOldGNUSparse();
      if (!mapOfHoles && !hasItsChecksum(record)) {
        throw damage("a header has a bad checksum");
      }
      start = input.position();
      return record;
    }
  }
}
