package org.sortproof.io.bzip2;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.CRC32;

/**
 * A block's text, in which four equal bytes are followed by a count of further copies. These are
 * spelled out only as they are read, since they can make 900 KB into 46 MB.
 */
final class Block implements BlockReader.PlainBlock {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final int RUN = 4;

  final byte[] text;
  private final int length;
  private int at;

  /** Where the next count stands, or the length if there is none. */
  private int count;

  private int copies;
  private byte copied;

  /** Takes the first bytes of the array, and refuses them unless they have this checksum. */
  Block(byte[] text, int length, int crc) throws IOException {
    this.text = text;
    this.length = length;
    int first = nextCount(0);
    count = first;
    Runs.require(checksum() == crc, "a block has a bad checksum");
    at = 0;
    count = first;
  }

  @Override
  public int read(byte[] into, int offset, int wanted) {
    int to = offset;
    for (int end = offset + wanted; to < end && (copies > 0 || at < length); ) {
      if (copies > 0) {
        int some = Math.min(copies, end - to);
        Arrays.fill(into, to, to + some, copied);
        copies -= some;
        to += some;
      } else if (at < count) {
        int some = Math.min(count - at, end - to);
        System.arraycopy(text, at, into, to, some);
        at += some;
        to += some;
      } else {
        copied = text[at - 1];
        copies = text[at++] & 0xFF;
        count = nextCount(at);
      }
    }
    return to == offset && wanted > 0 ? -1 : to - offset;
  }

  /** A run holds three pairs of equal neighbours, so only every third pair needs a look. */
  private int nextCount(int from) {
    for (int pair = from + 2; pair + 1 < length; pair += RUN - 1) {
      if (text[pair] == text[pair + 1]) {
        for (int start = pair - 2; start <= pair && start + RUN <= length; start++) {
          byte first = text[start];
          if (first == text[start + 1] && first == text[start + 2] && first == text[start + 3]) {
            return start + RUN;
          }
        }
      }
    }
    return length;
  }

  /** bzip2's CRC is the JDK's, which the processor computes, on bytes with their bits reversed. */
  private int checksum() {
    CRC32 crc = new CRC32();
    byte[] piece = new byte[1 << 13];
    for (int got = read(piece, 0, piece.length); got > 0; got = read(piece, 0, piece.length)) {
      reverseBitsOfEachByte(piece, got);
      crc.update(piece, 0, got);
    }
    return Integer.reverse((int) crc.getValue());
  }

  private static void reverseBitsOfEachByte(byte[] bytes, int length) {
    for (int at = 0; at < length; at += Long.BYTES) {
      long word = (long) WORDS.get(bytes, at);
      word = ((word & 0x5555555555555555L) << 1) | ((word >>> 1) & 0x5555555555555555L);
      word = ((word & 0x3333333333333333L) << 2) | ((word >>> 2) & 0x3333333333333333L);
      word = ((word & 0x0F0F0F0F0F0F0F0FL) << 4) | ((word >>> 4) & 0x0F0F0F0F0F0F0F0FL);
      WORDS.set(bytes, at, word);
    }
  }
}
