package org.sortproof.io.bzip2;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.sortproof.Logs;
import org.sortproof.io.Compression;
import org.sortproof.io.Input;
import org.sortproof.io.Workers;

/** Our decoder against the library's encoder and decoder. */
class Bzip2InputTest {
  private static byte[] unpack(byte[] packed, int threads) throws IOException {
    try (Workers workers = new Workers(threads)) {
      return Compression.BZIP2
          .unpack(Input.stored("", new ByteArrayInputStream(packed)), workers)
          .readAllBytes();
    }
  }

  /** In blocks of 100 KB. */
  private static byte[] pack(byte[] plain) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new BZip2CompressorOutputStream(packed, 1)) {
      out.write(plain);
    }
    return packed.toByteArray();
  }

  /** Runs of random lengths over a skewed alphabet, which may repeat with a short period. */
  private static byte[] sample(Random random, int size) {
    byte[] bytes = new byte[size];
    int alphabet = 1 + random.nextInt(random.nextBoolean() ? 3 : 256);
    int longest = List.of(1, 4, 6, 600).get(random.nextInt(4));
    int period = random.nextInt(4) == 0 ? 1 + random.nextInt(50) : size;
    for (int at = 0; at < Math.min(size, period); ) {
      int to = Math.min(size, at + 1 + random.nextInt(longest));
      Arrays.fill(bytes, at, to, (byte) (alphabet * Math.pow(random.nextDouble(), 6)));
      at = to;
    }
    for (int at = period; at < size; at++) {
      bytes[at] = bytes[at - period];
    }
    return bytes;
  }

  @Test
  void anyBytesComeBackFromAnyStreams() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 120; round++) {
      ByteArrayOutputStream plain = new ByteArrayOutputStream();
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      for (int streams = 1 + random.nextInt(3); streams > 0; streams--) {
        byte[] bytes =
            sample(random, random.nextInt(round % 10 == 0 ? 350_000 : 1 << random.nextInt(15)));
        plain.write(bytes);
        packed.write(pack(bytes));
      }
      packed.write(new byte[random.nextInt(3) * 700]);
      assertArrayEquals(plain.toByteArray(), unpack(packed.toByteArray(), 1 + round % 3));
    }
  }

  /**
   * A block's header lists the bytes in use as bit masks, so those can be made to spell anything.
   */
  @Test
  void aStreamsMarkMayOccurInsideAStream() throws IOException {
    byte[] mark = "BZh91AY&SY".getBytes(US_ASCII);
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    plain.write(0);
    // The masks begin 153 bits in, so the mark is on a byte's edge 7 bits later.
    for (int bit = 0; bit < 8 * mark.length; bit++) {
      if ((mark[bit / 8] & (0x80 >> bit % 8)) != 0) {
        plain.write(7 + bit);
      }
    }
    byte[] packed = pack(plain.toByteArray());
    assertTrue(new String(packed, ISO_8859_1).indexOf("BZh91AY&SY", 1) > 0);
    assertArrayEquals(plain.toByteArray(), unpack(packed, 2));
  }

  @Test
  void noFlippedBitOrCutGivesOtherBytes() throws IOException {
    byte[] plain = (Logs.text(3) + "=".repeat(300)).getBytes(UTF_8);
    byte[] packed = pack(plain);
    int refused = 0;
    for (int bit = 0; bit < 8 * packed.length; bit++) {
      byte[] flipped = packed.clone();
      flipped[bit / 8] ^= (byte) (1 << bit % 8);
      try {
        assertArrayEquals(plain, unpack(flipped, 1));
      } catch (IOException e) {
        refused++;
      }
    }
    assertTrue(refused > 7 * packed.length, refused + " refused");
    for (int length = 0; length < packed.length; length++) {
      byte[] cut = Arrays.copyOf(packed, length);
      assertThrows(IOException.class, () -> unpack(cut, 1));
    }
  }

  @Test
  void bothChecksumsAndTheBytesAfterAStreamAreTested() throws IOException {
    byte[] packed = pack("text".getBytes(UTF_8));
    byte[] stream = packed.clone();
    stream[stream.length - 2] ^= 1;
    assertEquals(
        "a stream has a bad checksum",
        assertThrows(IOException.class, () -> unpack(stream, 1)).getMessage());
    byte[] block = packed.clone();
    block[17] ^= (byte) 0x80; // Another origin, which gives another text.
    assertEquals(
        "a block has a bad checksum",
        assertThrows(IOException.class, () -> unpack(block, 1)).getMessage());
    for (String junk : List.of("junk", "\0\0\0x")) {
      byte[] longer = (new String(packed, ISO_8859_1) + junk).getBytes(ISO_8859_1);
      assertThrows(IOException.class, () -> unpack(longer, 1));
    }
  }
}
