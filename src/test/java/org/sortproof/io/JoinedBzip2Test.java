package org.sortproof.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.sortproof.Logs;

class JoinedBzip2Test {
  private static byte[] unpack(byte[] packed) throws IOException {
    try (Workers workers = new Workers(3)) {
      return Input.stored("test", new ByteArrayInputStream(packed))
          .unpack(Compression.BZIP2, workers)
          .readAllBytes();
    }
  }

  /** Streams that are empty, that unpack to much, and that are too long to hold. */
  @Test
  void streamsOfEverySizeKeepTheirOrder() throws IOException {
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    for (int size : new int[] {0, 10, 6_000_000, 0, 1, 2, 3, 4, 5, 600_000, 7}) {
      byte[] bytes = new byte[size];
      if (size < 1_000_000) {
        new Random(size).nextBytes(bytes);
      }
      plain.write(bytes);
      packed.write(Compression.BZIP2.pack(bytes, size));
    }
    assertArrayEquals(plain.toByteArray(), unpack(packed.toByteArray()));
  }

  @Test
  void junkOrACutBetweenStreamsIsDamage() throws IOException {
    byte[] stream = Logs.pack(Compression.BZIP2, "text");
    for (int change : new int[] {-2, 3}) {
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      packed.write(Arrays.copyOf(stream, stream.length + change));
      packed.write(stream);
      assertEquals(
          BadInputException.Kind.DAMAGE,
          assertThrows(BadInputException.class, () -> unpack(packed.toByteArray())).kind());
    }
  }
}
