package org.sortproof.search.sat.trim;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.nio.IntBuffer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a solver's proof step by step: text or binary DRAT, or CryptoMiniSat's text FRAT. */
final class DratReader {
  private static final int HEAD = 1 << 16;

  /** A clause's number, and then a deletion or two lists. */
  private static final Pattern TEXT_LRAT = Pattern.compile("\\d+ (d|([-\\d ]* )?0 \\d)[-\\d\\s]*");

  private final IntArrayList literals = new IntArrayList();
  private final InputStream in;
  private final byte[] buffer = new byte[HEAD];
  private final boolean binary;
  private final boolean frat;
  private final String firstLine;
  private int at;
  private int end;
  private long steps;
  private boolean deletion;

  DratReader(InputStream in) throws IOException {
    this.in = in;
    end = in.readNBytes(buffer, 0, HEAD);
    firstLine = new String(buffer, 0, end, ISO_8859_1).split("(?<=\n)", 2)[0];
    // Each binary step ends in a zero byte, which no text holds.
    binary = IntStream.range(0, end).anyMatch(i -> buffer[i] == 0);
    frat = !binary && end > 0 && buffer[0] == 'o';
    if (TEXT_LRAT.matcher(firstLine).matches()) {
      throw flaw("it is text LRAT, so take --no-binary or --lrat from the solver's options");
    }
  }

  /**
   * Whether the proof is in fact binary LRAT. There a lemma begins with its number, which comes
   * after those of the formula's clauses, and so is too large for a literal.
   */
  boolean isBinaryLrat(int lastOriginal) throws IOException {
    while (binary && next()) {
      if (!deletion) {
        return !literals.isEmpty() && literals.getInt(0) > lastOriginal;
      }
    }
    return false;
  }

  /** The literals of the step just read. */
  IntBuffer literals() {
    return IntBuffer.wrap(literals.elements(), 0, literals.size());
  }

  /** Whether the proof has no bytes at all. */
  boolean isEmpty() {
    return firstLine.isEmpty();
  }

  /** Whether the step just read deletes its clause. */
  boolean isDeletion() {
    return deletion;
  }

  /** Reads the next step, and returns false if there is none. */
  boolean next() throws IOException {
    steps++;
    return binary ? nextBinary() : nextText();
  }

  private boolean nextBinary() throws IOException {
    int mark = take();
    if (mark < 0) {
      return false;
    }
    if (mark != 'a' && mark != 'd') {
      throw flaw("it begins with neither a nor d");
    }
    deletion = mark == 'd';
    literals.clear();
    for (int code = varint(); code != 0; code = varint()) {
      literals.add((code & 1) == 0 ? code >>> 1 : -(code >>> 1));
    }
    return true;
  }

  private int varint() throws IOException {
    long code = 0;
    for (int shift = 0, next = 0x80; next >= 0x80; shift += 7) {
      next = take();
      if (next < 0) {
        throw flaw("it is cut short");
      }
      code |= (next & 0x7FL) << shift;
      if (shift > 28 || code > Integer.MAX_VALUE || (code == 1 && next < 0x80)) {
        throw flaw("a literal is out of range");
      }
    }
    return (int) code;
  }

  private boolean nextText() throws IOException {
    int mark = afterSpace();
    // In FRAT only a and d matter: the other lines restate clauses, or give hints of their own.
    while (mark == 'c' || (frat && mark >= 0 && mark != 'a' && mark != 'd')) {
      for (int next = take(); next >= 0 && next != '\n'; ) {
        next = take();
      }
      mark = afterSpace();
    }
    if (mark < 0) {
      return false;
    }
    deletion = mark == 'd';
    at += deletion || frat ? 1 : 0;
    if (frat) {
      number();
    }
    literals.clear();
    for (int literal = number(); literal != 0; literal = number()) {
      literals.add(literal);
    }
    return true;
  }

  private int number() throws IOException {
    boolean negative = afterSpace() == '-';
    at += negative ? 1 : 0;
    if (peek() < '0' || peek() > '9') {
      throw flaw(peek() < 0 ? "it is cut short" : "a number is expected");
    }
    long value = 0;
    while ('0' <= peek() && peek() <= '9') {
      value = 10 * value + take() - '0';
      if (value > Integer.MAX_VALUE) {
        throw flaw("a literal is out of range");
      }
    }
    return (int) (negative ? -value : value);
  }

  private int afterSpace() throws IOException {
    while (0 <= peek() && peek() <= ' ') {
      at++;
    }
    return peek();
  }

  private int take() throws IOException {
    return peek() < 0 ? -1 : buffer[at++] & 0xFF;
  }

  private int peek() throws IOException {
    if (at == end) {
      at = 0;
      end = in.readNBytes(buffer, 0, HEAD);
    }
    return at < end ? buffer[at] & 0xFF : -1;
  }

  private IOException flaw(String reason) {
    String start = firstLine.substring(0, Math.min(firstLine.length(), 24));
    return new IOException(
        "the solver's proof must be DRAT, binary LRAT or text FRAT, but it begins \""
            + start.strip().replaceAll("[^ -~]", "?")
            + "\", and step "
            + Math.max(1, steps)
            + " is not DRAT: "
            + reason);
  }
}
