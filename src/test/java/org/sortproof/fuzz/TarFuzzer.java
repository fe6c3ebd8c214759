package org.sortproof.fuzz;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.compress.archivers.tar.TarUtils;
import org.sortproof.intake.archive.Archive;
import org.sortproof.intake.archive.ArchiveFormat;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Input;
import org.sortproof.io.Scratch;

/** Our tar reader gives every entry, or names what is wrong. */
public final class TarFuzzer {
  private static final int RECORD = 512;
  private static final int CHECKSUM = 148;

  /** A file with holes may be endless. */
  private static final int MAX_BYTES = 1 << 16;

  private TarFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) throws Exception {
    Input input = Input.stored("test.tar", new ByteArrayInputStream(withChecksums(bytes)));
    try (Scratch scratch = new Scratch();
        Archive archive = ArchiveFormat.TAR.open(input, Optional.empty(), scratch)) {
      for (Archive.Entry entry = archive.next(); entry != null; entry = archive.next()) {
        Input.decoded(entry.name(), "tar", entry.bytes().call()).readNBytes(MAX_BYTES);
      }
      archive.rest();
    } catch (BadInputException refusal) {
      // That is an answer too.
    }
  }

  /** Mends each header's checksum, without which hardly any edit would reach the parser. */
  private static byte[] withChecksums(byte[] bytes) {
    byte[] mended = bytes.clone();
    for (int at = 0; at + RECORD <= mended.length; at += RECORD) {
      if (mended[at + CHECKSUM + 6] == 0 && mended[at + CHECKSUM + 7] == ' ') {
        Arrays.fill(mended, at + CHECKSUM, at + CHECKSUM + 8, (byte) ' ');
        long sum = TarUtils.computeCheckSum(Arrays.copyOfRange(mended, at, at + RECORD));
        System.arraycopy("%06o\0".formatted(sum).getBytes(US_ASCII), 0, mended, at + CHECKSUM, 7);
      }
    }
    return mended;
  }
}
