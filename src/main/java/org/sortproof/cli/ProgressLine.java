package org.sortproof.cli;

import java.io.PrintStream;
import java.util.function.LongSupplier;
import org.sortproof.io.Progress;
import org.sortproof.io.Text;

/** Progress with an estimate: one line that is redrawn on a terminal, and plain lines elsewhere. */
final class ProgressLine implements Progress {
  private static final long SECOND = 1_000_000_000L;
  private static final String NO_WRAP = "\033[?7l";
  private static final String WRAP = "\033[?7h";

  private final PrintStream err;
  private final boolean terminal;
  private final LongSupplier clock;
  private final long started;
  private String task = "";
  private long taskStarted;
  private long doneAtStart;
  private long lastShown;
  private boolean drawn;

  ProgressLine(PrintStream err, boolean terminal, LongSupplier clock) {
    this.err = err;
    this.terminal = terminal;
    this.clock = clock;
    started = clock.getAsLong();
    lastShown = started;
  }

  @Override
  public synchronized void advance(String name, long done, long total) {
    long now = clock.getAsLong();
    if (!name.equals(task) || done < doneAtStart) {
      task = name;
      taskStarted = now;
      doneAtStart = done;
    }
    if (now - lastShown < (terminal ? SECOND / 5 : 10 * SECOND)) {
      return;
    }
    lastShown = now;
    String figures = Text.count(done) + (total > 0 ? " (" + 100 * done / total + "%)" : "");
    if (total > 0 && done > doneAtStart) {
      double left = (double) (now - taskStarted) * (total - done) / (done - doneAtStart);
      figures += ", about " + duration(left) + " left";
    }
    if (terminal) {
      // A line that wraps cannot be redrawn, so the terminal cuts it, and the figures come first.
      err.print("\r\033[K" + NO_WRAP + figures + ": " + Text.printable(name) + WRAP);
      err.flush();
      drawn = true;
    } else {
      err.println(Text.printable(name) + ": " + figures);
    }
  }

  @Override
  public synchronized void say(String message) {
    clear();
    lastShown = clock.getAsLong();
    err.println("[" + duration((double) (lastShown - started)) + "] " + Text.printable(message));
  }

  /** Makes room for other output. */
  synchronized void clear() {
    if (drawn) {
      err.print("\r\033[K");
      err.flush();
      drawn = false;
    }
  }

  private static String duration(double nanos) {
    long tenths = Math.round(10 * nanos / SECOND);
    if (tenths < 1200) {
      return tenths / 10 + "." + tenths % 10 + " s";
    }
    return tenths < 72_000
        ? Math.round(tenths / 600.0) + " min"
        : Math.round(tenths / 36_000.0) + " h";
  }
}
