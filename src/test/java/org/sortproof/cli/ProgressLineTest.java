package org.sortproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
  private static final String LONG = "reading some/deep/folder/of/proofs/n9.log.zst";

  private static String shown(String task, boolean terminal) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    AtomicLong clock = new AtomicLong();
    ProgressLine progress =
        new ProgressLine(new PrintStream(err, true, UTF_8), terminal, clock::get);
    progress.advance(task, 0, 4_000_000);
    clock.set(20_000_000_000L);
    progress.advance(task, 1_000_000, 4_000_000);
    return err.toString(UTF_8);
  }

  @Test
  void itEstimatesWhatIsLeft() {
    assertEquals(
        "task: 1,000,000 (25%), about 60.0 s left" + System.lineSeparator(), shown("task", false));
  }

  @Test
  void onATerminalItDoesNotWrapAndTheEstimateComesFirst() {
    assertEquals(
        "\r\033[K\033[?7l1,000,000 (25%), about 60.0 s left: " + LONG + "\033[?7h",
        shown(LONG, true));
  }
}
