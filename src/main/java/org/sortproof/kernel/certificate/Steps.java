package org.sortproof.kernel.certificate;

import static org.sortproof.kernel.common.Refusal.require;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/** A certificate's file, mapped and read one step at a time. The file must not change. */
public final class Steps {
  /** The longest step that is read. A true one on 16 channels takes under 11,000 bytes. */
  private static final int LONGEST = 1 << 16;

  /** One mapping holds under 2 GB, so there are several, and they overlap by a step. */
  private static final long WINDOW = 1 << 30;

  /** Any network that sorts all of the set has at least {@code bound} comparators. */
  public record Step(int channels, int bound, BitSet set, int rule, ByteBuffer premises) {}

  private final List<ByteBuffer> windows = new ArrayList<>();
  private final long length;
  private final int count;

  Steps(FileChannel file) throws IOException {
    length = file.size();
    for (long start = 0; start < length; start += WINDOW) {
      long size = Math.min(length - start, WINDOW + LONGEST);
      windows.add(file.map(FileChannel.MapMode.READ_ONLY, start, size));
    }
    count = bytes(0, 4).getInt();
    require(
        0 < count && 4 + 12L * count <= length,
        "there is at least one step, and the file has room for their table");
  }

  /** The number of steps. */
  public int count() {
    return count;
  }

  /** A step, numbered from 0. */
  public Step get(int number) {
    ByteBuffer entry = bytes(4 + 12L * Objects.checkIndex(number, count), 12);
    ByteBuffer step = bytes(entry.getLong(), entry.getInt());
    int channels = Byte.toUnsignedInt(step.get());
    int bound = Byte.toUnsignedInt(step.get());
    require(channels <= 16, "a step has at most 16 channels");
    byte[] bits = new byte[((1 << channels) + 7) / 8];
    step.get(bits);
    // Below 3 channels the byte has spare bits, which are no vectors.
    bits[0] &= (byte) ((1 << Math.min(8, 1 << channels)) - 1);
    return new Step(channels, bound, BitSet.valueOf(bits), step.get(), step);
  }

  private ByteBuffer bytes(long offset, int size) {
    require(
        0 <= offset && 0 < size && offset <= length - size,
        "offsets and lengths stay inside the file");
    require(size <= LONGEST, "a step takes at most 65,536 bytes");
    return windows
        .get((int) (offset / WINDOW))
        .slice((int) (offset % WINDOW), size)
        .order(ByteOrder.LITTLE_ENDIAN);
  }
}
