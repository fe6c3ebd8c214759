package org.sortproof.check.certificate;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;
import org.sortproof.certificate.CertificateMarks;
import org.sortproof.intake.Intake;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Input;
import org.sortproof.io.OutputFile;

/** A certificate, unpacked into a file that nothing else changes, since the kernel maps it. */
public final class CertificateCopy implements AutoCloseable {
  public final Path file;

  /** The bytes that the table gives to no step. */
  public final long unused;

  private long stepsEnd;

  /** Copies no more than the table accounts for, and a little padding. */
  public CertificateCopy(Input content, Intake intake) throws IOException {
    if (CertificateMarks.isOtherContainer(content.peek(Long.BYTES))) {
      throw new BadInputException(
          content.name(),
          "is a certificate in the container SNOCERT2, which is not read; have it written in sortnetopt's own layout");
    }
    byte[] count = content.peek(CertificateMarks.COUNT);
    if (Arrays.equals(count, new byte[CertificateMarks.COUNT])) {
      throw new BadInputException(
          content.name(), "begins with four zero bytes: as a certificate, it has no steps");
    }
    file = intake.tools.scratch().newFile();
    try (OutputStream out =
        new BufferedOutputStream(OutputFile.blaming(file, Files.newOutputStream(file)))) {
      long used = copyTable(content, out);
      long most = used + CertificateMarks.MAX_UNUSED;
      unused = IOUtils.copyLarge(content, out, 0, most, new byte[1 << 15]) - used;
      if (content.read() >= 0) {
        throw BadInputException.limit(
            content.name(),
            "as a certificate, it has more than the limit of "
                + (CertificateMarks.MAX_UNUSED >> 20)
                + " MB that belongs to no step: its table is damaged, or junk follows its last step");
      }
      out.flush();
      try (InputStream rest = Files.newInputStream(file)) {
        rest.skipNBytes(stepsEnd > 0 ? Math.min(stepsEnd, Files.size(file)) : Files.size(file));
        intake.formats.refuseJoined(content.name(), rest);
      }
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Returns the steps' bytes in all. */
  private long copyTable(Input content, OutputStream out) throws IOException {
    ByteBuffer entry = ByteBuffer.allocate(CertificateMarks.ENTRY).order(ByteOrder.LITTLE_ENDIAN);
    out.write(entry.array(), 0, content.readNBytes(entry.array(), 0, CertificateMarks.COUNT));
    long used = 0;
    for (long left = Integer.toUnsignedLong(entry.getInt(0)); left > 0; left--) {
      int got = content.readNBytes(entry.array(), 0, CertificateMarks.ENTRY);
      out.write(entry.array(), 0, got);
      if (got < CertificateMarks.ENTRY) {
        break;
      }
      long length =
          Math.min(Integer.toUnsignedLong(entry.getInt(Long.BYTES)), CertificateMarks.LONGEST_STEP);
      used += length;
      stepsEnd = Math.max(stepsEnd, entry.getLong(0) + length);
    }
    return used;
  }

  @Override
  public void close() {
    // Windows keeps a mapped file; it then goes with the temporary folder.
    FileUtils.deleteQuietly(file.toFile());
  }
}
