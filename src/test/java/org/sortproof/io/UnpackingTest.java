package org.sortproof.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdIOException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZOutputFile;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.io.input.BrokenInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sortproof.Logs;
import org.sortproof.Proofs;
import org.sortproof.Run;

/** What a decoder reads, and whom its failures are blamed on. */
class UnpackingTest {
  private static final byte[] LOG = Logs.text(4).getBytes(UTF_8);

  private static byte[] unpack(byte[] packed) throws IOException {
    return Input.stored("file", new ByteArrayInputStream(packed)).unpack().readAllBytes();
  }

  private static byte[] gzipWithExtraField(byte[] plain) throws IOException {
    byte[] packed = Proofs.pack(Compression.GZIP, plain);
    packed[3] |= 4;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(packed, 0, 10);
    out.write("\11\0free form".getBytes(UTF_8));
    out.write(packed, 10, packed.length - 10);
    return out.toByteArray();
  }

  @Test
  void gzipMayHaveAFreeFormExtraFieldInEveryMember() throws IOException {
    byte[] member = gzipWithExtraField(LOG);
    assertArrayEquals(Proofs.joined(LOG, LOG), unpack(Proofs.joined(member, member)));
  }

  @Test
  void onlyMembersAndZerosMayFollowGzipWhereverItsBufferEnds() throws IOException {
    byte[] second = gzipWithExtraField(LOG);
    for (int size = 8_140; size < 8_240; size++) {
      byte[] plain = new byte[size];
      new Random(size).nextBytes(plain);
      byte[] first = Proofs.pack(Compression.GZIP, plain);
      assertArrayEquals(plain, unpack(first));
      assertArrayEquals(plain, unpack(Proofs.joined(first, new byte[20_000])));
      assertArrayEquals(Proofs.joined(plain, LOG), unpack(Proofs.joined(first, second)));
      for (byte[] junk :
          List.of(new byte[] {1}, Arrays.copyOf(second, 15), Proofs.joined(new byte[1], second))) {
        assertEquals(
            BadInputException.Kind.DAMAGE,
            assertThrows(BadInputException.class, () -> unpack(Proofs.joined(first, junk))).kind());
      }
    }
  }

  /** One frame of one block that is not packed, and that asks for a window of 2^bits bytes. */
  private static byte[] zstdWithWindow(int bits) {
    return ByteBuffer.allocate(9 + LOG.length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(0xFD2FB528)
        .put((byte) 0)
        .put((byte) ((bits - 10) << 3))
        .putShort((short) (LOG.length << 3 | 1))
        .put((byte) (LOG.length >> 13))
        .put(LOG)
        .array();
  }

  private static byte[] inZip(byte[] zstd) throws IOException {
    CRC32 crc = new CRC32();
    crc.update(LOG);
    ZipArchiveEntry entry = new ZipArchiveEntry("n4.log");
    entry.setMethod(ZipMethod.ZSTD.getCode());
    entry.setCrc(crc.getValue());
    entry.setSize(LOG.length);
    entry.setCompressedSize(zstd.length);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
      zip.addRawArchiveEntry(entry, new ByteArrayInputStream(zstd));
    }
    return bytes.toByteArray();
  }

  @Test
  void aWindowOfZstdHasOneLimitAloneAndInAZip() throws IOException {
    byte[] widest = zstdWithWindow(Zstd.windowLogMax());
    byte[] wider = zstdWithWindow(Zstd.windowLogMax() + 1);
    for (byte[] file : List.of(widest, inZip(widest))) {
      Run.withInput(file, "verify", "-").expect(0, "S(4) = 5");
    }
    for (byte[] file : List.of(wider, inZip(wider))) {
      Run run = Run.withInput(file, "verify", "-").expect(2, "window is past the limit");
      assertFalse(run.err().contains("damaged"), run.err());
    }
  }

  @Test
  void zstdsLackOfMemoryIsNoFaultOfTheFile() {
    IOException lack = new ZstdIOException(-Zstd.errMemoryAllocation());
    Input input = Input.decoded("file", Compression.ZSTD, new BrokenInputStream(() -> lack));
    String words = Failures.explain(assertThrows(OutOfMemoryError.class, input::read));
    assertTrue(words.contains("outside Java's heap"), words);
  }

  @Test
  void aDictionaryThatNeedsALargerHeapIsExitFour(@TempDir Path folder) throws Exception {
    try (SevenZOutputFile archive = new SevenZOutputFile(folder.resolve("a.7z").toFile())) {
      SevenZArchiveEntry entry = new SevenZArchiveEntry();
      entry.setName("n4.log");
      archive.putArchiveEntry(entry); // With a dictionary of 8 MB.
      archive.write(LOG);
      archive.closeArchiveEntry();
    }
    byte[] xz = Proofs.pack(Compression.XZ, LOG);
    xz[16] = 36; // The first block's dictionary is 1 GB, and its header's checksum follows.
    CRC32 crc = new CRC32();
    crc.update(xz, 12, 8);
    ByteBuffer.wrap(xz).order(ByteOrder.LITTLE_ENDIAN).putInt(20, (int) crc.getValue());
    Files.write(folder.resolve("a.xz"), xz);
    for (String name : List.of("a.7z", "a.xz")) {
      Process verify = Run.process(List.of("-Xmx16m"), "verify", folder.resolve(name)).start();
      String said = new String(verify.getInputStream().readAllBytes(), UTF_8);
      assertEquals(4, verify.waitFor(), said);
      assertTrue(said.contains("JAVA_OPTS=-Xmx"), said);
    }
  }
}
