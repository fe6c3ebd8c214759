package org.sortproof.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortproof.Logs;
import org.sortproof.io.BadInputException;
import org.sortproof.kernel.common.Refusal;
import org.sortproof.kernel.sat.Formula;
import org.sortproof.kernel.sat.Refutation;

class LratReaderTest {
  /** Two channels and no comparator: clause 1 is empty, and there are no variables. */
  private static LratReader reader(String text) {
    Refutation refutation =
        new Refutation(new Formula(2, 0, new byte[0], IntStream.range(0, 2).toArray(), 0));
    return new LratReader(Logs.pipe(text.replace("|", "\n").getBytes(UTF_8)).open(), refutation);
  }

  private static long check(String text) throws IOException {
    return reader(text).check();
  }

  @ParameterizedTest
  @ValueSource(strings = {"4 0 1 0|", "4 0 1 0", "c comment|| 9\t0  1 0 \r|9 d 1 2 0|c end"})
  void readsStandardLrat(String text) throws IOException {
    assertEquals(1, check(text));
  }

  @ParameterizedTest
  @CsvSource({
    "4 4294967296 1 0, 1, 32 bits",
    "4 -2147483648 0 1 0, 1, 32 bits",
    "4 0 4294967297 0, 1, 32 bits",
    "4 0 18446744073709551617 0, 1, 32 bits",
    "4 0 1, 1, cut short",
    "4 0|1 0, 1, cut short",
    "4 0 1 0 5, 1, junk",
    "4 0 1 0|junk, 2, number is expected",
    "4 0 1 0|5 0, 2, cut short",
    "4 -0 1 0, 1, number is expected",
    "4 0 1x 0, 1, number is expected",
    "4 0 -1 1 0, 1, 'RAT, which is unsupported'",
    "4 d -1 0, 1, negative"
  })
  void refusesWhatIsNotLrat(String text, int line, String words) {
    BadInputException flaw = assertThrows(BadInputException.class, () -> check(text));
    assertTrue(flaw.reason().contains(words), flaw.reason());
    assertEquals(line, flaw.line());
  }

  @ParameterizedTest
  @CsvSource({"'', 0", "4 0 0, 1", "3 d 1 0|4 0 1 0, 2", "4 0 5 0|5 0 1 0, 1", "4 0 1 0|5 0 0, 2"})
  void namesTheLineOfAFalseStep(String text, int line) {
    LratReader reader = reader(text);
    assertThrows(Refusal.class, reader::check);
    assertEquals(line, reader.line());
  }

  @Test
  void theTailOfALongCommentIsNoStep() {
    for (int length : new int[] {1 << 10, 1 << 14, 1 << 16, 1 << 20}) {
      assertThrows(Refusal.class, () -> check("c" + " ".repeat(length) + "4 0 1 0|"));
    }
  }
}
