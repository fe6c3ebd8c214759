package org.sortproof.bundle;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.Arrays;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Input;
import org.sortproof.io.Source;
import org.sortproof.io.Text;
import org.sortproof.kernel.common.Refusal;
import org.sortproof.kernel.sat.Refutation;

/** Feeds the kernel a refutation in text LRAT: one step a line, each ending in 0. */
public final class LratReader {
  /** The most literals, or hints, in one step. */
  private static final int MAX_NUMBERS = 1 << 24;

  /** The most bytes from one derived clause to the next. */
  private static final long MAX_GAP = 1 << 28;

  private final Input input;
  private final Refutation refutation;
  private final byte[] buffer = new byte[1 << 14];
  private final IntArrayList numbers = new IntArrayList();
  private int at;
  private int end;
  private long line;
  private long steps;
  private long lastStepAt;

  /** Reads a file in any compression, and leaves it open. */
  public LratReader(Input stored, Refutation refutation) {
    input = stored.unpack();
    this.refutation = refutation;
  }

  /** Checks every step, and that they reach the empty clause. Returns the number of steps. */
  public long check() throws IOException {
    try (input) {
      try {
        readLines();
      } catch (Refusal refusal) {
        input.drain(MAX_GAP); // A bad checksum would show that this is damage.
        throw refusal;
      }
    }
    line = 0;
    Refusal.require(refutation.isComplete(), "the refutation derives the empty clause");
    return steps;
  }

  /** The same, for a file that is not open yet. */
  public static long check(Source file, Refutation refutation) throws IOException {
    try (Input stored = file.open()) {
      return new LratReader(stored, refutation).check();
    }
  }

  /** After a refusal: its line, from 1, or 0 if the refutation as a whole falls short. */
  public long line() {
    return line;
  }

  private void readLines() {
    while (peek() >= 0) {
      line++;
      if (afterBlanks() == 'c') {
        while (peek() >= 0 && peek() != '\n') {
          at++;
        }
      } else if (peek() >= 0 && peek() != '\n') {
        readStep();
      }
      at += peek() == '\n' ? 1 : 0;
    }
  }

  private void readStep() {
    int number = number();
    boolean deletion = afterBlanks() == 'd';
    at += deletion ? 1 : 0;
    int[] literals = deletion ? new int[0] : list();
    int[] cited = list();
    if (afterBlanks() >= 0 && peek() != '\n') {
      throw flaw("junk follows the 0 that ends the step");
    }
    for (int clause : cited) {
      if (clause < 0) {
        throw flaw(
            deletion
                ? "a clause number is negative"
                : "this step needs RAT, which is unsupported; make the refutation again without variable addition (--no-factor for kissat and cadical), as 'sortproof sat' does");
      }
    }
    if (deletion) {
      Arrays.stream(cited).forEach(refutation::delete);
    } else {
      refutation.derive(number, literals, cited);
      steps++;
      lastStepAt = input.position();
    }
  }

  private int[] list() {
    numbers.clear();
    for (int number = number(); number != 0; number = number()) {
      if (numbers.size() == MAX_NUMBERS) {
        throw flaw("a step is longer than the limit of " + Text.count(MAX_NUMBERS, "number"));
      }
      numbers.add(number);
    }
    return numbers.toIntArray();
  }

  private int number() {
    boolean negative = afterBlanks() == '-';
    at += negative ? 1 : 0;
    int next = peek();
    if (next < 0 || next == '\n') {
      throw flaw("the step is cut short before its closing 0");
    }
    long value = -1;
    for (; '0' <= next && next <= '9'; next = peek()) {
      value = 10 * Math.max(value, 0) + next - '0';
      if (value > Integer.MAX_VALUE) {
        throw flaw("a number does not fit in 32 bits");
      }
      at++;
    }
    if (value < 0 || next > ' ' || (negative && value == 0)) {
      throw flaw("a number is expected here, in text LRAT");
    }
    return (int) (negative ? -value : value);
  }

  private int afterBlanks() {
    int next = peek();
    for (; next == ' ' || next == '\t' || next == '\r'; next = peek()) {
      at++;
    }
    return next;
  }

  private int peek() {
    if (at == end) {
      if (input.position() - lastStepAt > MAX_GAP) {
        throw BadInputException.limit(
            input.name(),
            "runs on for more than the limit of " + (MAX_GAP >> 20) + " MB with no step");
      }
      at = 0;
      end = Math.max(0, input.read(buffer, 0, buffer.length));
    }
    return at < end ? buffer[at] & 0xFF : -1;
  }

  private BadInputException flaw(String reason) {
    return new BadInputException(BadInputException.Kind.SYNTAX, input.name(), line, reason);
  }
}
