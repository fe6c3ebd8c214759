package org.sortproof.intake;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.Arrays;
import org.apache.commons.compress.archivers.tar.TarUtils;
import org.apache.commons.io.input.CircularInputStream;
import org.junit.jupiter.api.Test;
import org.sortproof.FileTree;
import org.sortproof.Logs;
import org.sortproof.Proofs;
import org.sortproof.Run;

/** The ways in which the library's reader, left to itself, would lose a file of a tar. */
class TarTest {
  private static final int RECORD = 512;
  private static final int CHECKSUM = 148;
  private static final String FALSE_LINE = "killed([c(0,1)],[],[0,1,2,3,4]).\n";

  private static Run verify(byte[] tar) {
    return Run.withInput(tar, "verify", "-");
  }

  /** A true log of one record, and a false one with a long name. */
  private static byte[] twoLogs() throws IOException {
    return new FileTree().file("a", Logs.text(3)).file("b".repeat(200), FALSE_LINE).tar();
  }

  @Test
  void aCutIsNeverTheEnd() throws IOException {
    byte[] tar = twoLogs();
    verify(tar).expect(1, "rejected");
    for (int length = RECORD; length < 7 * RECORD; length += RECORD / 4) {
      verify(Arrays.copyOf(tar, length)).expect(2, "ends too early");
    }
  }

  @Test
  void everyHeaderMustHaveItsChecksum() throws IOException {
    for (int header : new int[] {0, 2, 4}) {
      byte[] tar = twoLogs();
      tar[header * RECORD + 1] ^= 1;
      verify(tar).expect(2, "bad checksum");
    }
  }

  @Test
  void aHeaderThatWasZeroedIsNoEnd() throws IOException {
    byte[] tar = twoLogs();
    Arrays.fill(tar, 2 * RECORD, 5 * RECORD, (byte) 0);
    verify(tar).expect(2, "junk follows");
  }

  @Test
  void aSecondTarIsReadAfterAnyNumberOfZeroRecords() throws IOException {
    byte[] second = new FileTree().file("b", FALSE_LINE).tar();
    for (int zeros : new int[] {1, 2, 3, 5_000}) {
      byte[] first = Arrays.copyOf(Arrays.copyOf(twoLogs(), 2 * RECORD), (2 + zeros) * RECORD);
      verify(Proofs.joined(first, second)).expect(1, "rejected");
    }
  }

  @Test
  void aFileThatIsNamedAsAFolderIsNotTakenForEmpty() throws IOException {
    byte[] tar = new FileTree().file("b", FALSE_LINE).file("a", Logs.text(3)).tar();
    tar[1] = '/';
    Arrays.fill(tar, CHECKSUM, CHECKSUM + 8, (byte) ' ');
    long sum = TarUtils.computeCheckSum(Arrays.copyOf(tar, RECORD));
    System.arraycopy("%06o\0".formatted(sum).getBytes(US_ASCII), 0, tar, CHECKSUM, 7);
    verify(tar).expect(2, "header that is not read");
  }

  @Test
  void headersHaveALimit() throws IOException {
    byte[] longName = Arrays.copyOfRange(twoLogs(), 2 * RECORD, 4 * RECORD);
    Run run = verify(new CircularInputStream(longName, 2 << 20).readAllBytes());
    assertFalse(run.expect(2, "limit of 1 MB").err().contains("damaged"));
  }
}
