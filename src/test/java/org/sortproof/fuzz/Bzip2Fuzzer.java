package org.sortproof.fuzz;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.sortproof.io.Compression;
import org.sortproof.io.Input;
import org.sortproof.io.Workers;

/** Our bzip2 reader refuses the bytes, or unpacks them as the library does. */
public final class Bzip2Fuzzer {
  private static final int MAX_BYTES = 1 << 22;
  private static final Workers ONE_THREAD = new Workers(1);

  private Bzip2Fuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    byte[] ours;
    try (InputStream in =
        Compression.BZIP2.unpack(Input.stored("", new ByteArrayInputStream(bytes)), ONE_THREAD)) {
      ours = in.readNBytes(MAX_BYTES);
    } catch (IOException refusal) {
      return;
    }
    // The library knows no padding after the last stream, so it is asked for no more than we got.
    // Its constructor already reads on to the first byte, so even that is too much for no bytes.
    if (ours.length == 0) {
      return;
    }
    try (InputStream in = new BZip2CompressorInputStream(new ByteArrayInputStream(bytes), true)) {
      assertArrayEquals(in.readNBytes(ours.length), ours);
    }
  }
}
