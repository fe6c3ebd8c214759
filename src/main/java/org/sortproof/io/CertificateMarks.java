package org.sortproof.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;

/**
 * Tells a sortnetopt certificate by its first bytes. It has no magic number, only a count and a
 * table of offsets.
 */
public final class CertificateMarks {
  /** The bytes that are looked at. */
  public static final int HEAD = 16;

  private CertificateMarks() {}

  /**
   * Whether the first step lies right after the table, as no other kind of file has it by chance.
   */
  public static boolean areCertain(byte[] head) {
    ByteBuffer numbers = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
    return head.length >= HEAD
        && numbers.getLong(4) == 4 + 12 * Integer.toUnsignedLong(numbers.getInt(0));
  }

  /**
   * Whether it is more like a certificate, perhaps a damaged one, than like text in any encoding.
   */
  public static boolean areLikely(byte[] head) {
    boolean zeroWord =
        IntStream.of(0, 8)
            .anyMatch(at -> head.length >= at + 4 && ByteBuffer.wrap(head).getInt(at) == 0);
    // The top bytes of the count and of the first length are 0; in UTF-16 no two neighbours are.
    boolean smallNumbers =
        head.length >= HEAD
            && head[3] == 0
            && head[14] == 0
            && head[15] == 0
            && (head[5] | head[6] | head[7] | head[9] | head[10] | head[11]) != 0;
    return zeroWord || smallNumbers;
  }
}
