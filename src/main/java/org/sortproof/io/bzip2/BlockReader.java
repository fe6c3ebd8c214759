package org.sortproof.io.bzip2;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * Takes bzip2 streams, one or several, apart into blocks, to the end of the input.
 *
 * <p>It decodes each block's symbols, and so finds the next block without searching for a mark,
 * whose bytes may occur anywhere. Unsorting a block and testing its checksum take most of the time,
 * and are left to any thread.
 */
public final class BlockReader {
  /** The plain bytes of a block whose checksum has held. They are read as a stream's are. */
  public interface PlainBlock {
    int read(byte[] into, int offset, int count) throws IOException;
  }

  private static final int STREAM_MARK = 0x425A68;
  private static final long BLOCK_MARK = 0x314159265359L;
  private static final long END_MARK = 0x177245385090L;

  private final Bits bits;
  private final Queue<Unsorter> idleUnsorters = new ConcurrentLinkedQueue<>();
  private byte[] idleText = new byte[0];

  /** The longest block of the stream that is open, or 0 between streams. */
  private int capacity;

  private int streamCrc;

  /** The input must begin with a stream. It is left open. */
  public BlockReader(InputStream packed) throws IOException {
    bits = new Bits(packed);
    openStream();
  }

  /** The work that is left of the next block, or null after the last. */
  public @Nullable Callable<PlainBlock> next() throws IOException {
    while (capacity > 0) {
      long mark = ((long) bits.take(24) << 24) | bits.take(24);
      if (mark == BLOCK_MARK) {
        return readBlock();
      }
      endStream(mark);
    }
    return null;
  }

  /** Lets a later block have the memory of one that has been read. */
  public void reuse(PlainBlock spent) {
    idleText = spent instanceof Block block ? block.text : idleText;
  }

  private Callable<PlainBlock> readBlock() throws IOException {
    int crc = bits.take(32);
    streamCrc = Integer.rotateLeft(streamCrc, 1) ^ crc;
    if (bits.take(1) == 1) {
      bits.startKeeping();
      Runs.read(bits, capacity, crc);
      BigInteger block = bits.kept();
      return () -> randomised(block, crc)::read;
    }
    Runs runs = Runs.read(bits, capacity, crc);
    byte[] text = idleText;
    idleText = new byte[0];
    return () -> unsort(runs, text);
  }

  private void endStream(long mark) throws IOException {
    Runs.require(mark == END_MARK, "a block's mark is missing");
    Runs.require(bits.take(32) == streamCrc, "a stream has a bad checksum");
    bits.skipToByte();
    capacity = 0;
    if (bits.hasByte() && bits.peek(Byte.SIZE) != 0) {
      openStream();
    } else {
      // tar pads what it writes to a pipe with zeros.
      while (bits.hasByte()) {
        Runs.require(bits.take(Byte.SIZE) == 0, "junk follows the last stream");
      }
    }
  }

  private void openStream() throws IOException {
    Runs.require(bits.take(24) == STREAM_MARK, "junk follows the last stream");
    int hundredThousands = bits.take(Byte.SIZE) - '0';
    Runs.require(1 <= hundredThousands && hundredThousands <= 9, "a stream's block size is wrong");
    capacity = 100_000 * hundredThousands;
    streamCrc = 0;
  }

  /**
   * Hadoop still writes randomised blocks. The library knows the table that undoes this, so it gets
   * the block as a stream of its own: once for the checksum, and once more to be read.
   */
  private static InputStream randomised(BigInteger block, int crc) throws IOException {
    int length = block.bitLength() - 1;
    String start = String.format("%x39%x%08x", STREAM_MARK, BLOCK_MARK, crc);
    BigInteger end = new BigInteger(String.format("%x%08x", END_MARK, crc), 16);
    // The 1 that leads the kept bits stands where the flag "randomised" belongs.
    BigInteger all =
        new BigInteger(start, 16).shiftLeft(length + 1).or(block).shiftLeft(80).or(end);
    byte[] stream = all.shiftLeft(Math.floorMod(-length - 1, Byte.SIZE)).toByteArray();
    IOUtils.consume(new BZip2CompressorInputStream(new ByteArrayInputStream(stream)));
    return new BZip2CompressorInputStream(new ByteArrayInputStream(stream));
  }

  private Block unsort(Runs runs, byte[] spare) throws IOException {
    byte[] text = ByteArrays.ensureCapacity(spare, runs.length(), 0);
    Unsorter unsorter = Objects.requireNonNullElseGet(idleUnsorters.poll(), Unsorter::new);
    unsorter.unsort(runs, text);
    idleUnsorters.add(unsorter);
    return new Block(text, runs.length(), runs.crc());
  }
}
