package org.sortproof.log;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.sortproof.io.BadInputException;
import org.sortproof.io.BadInputException.Kind;

/** Cuts a log's text between terms, after turning comments into blanks and line ends into '\n'. */
final class Chunker {
  static final int CAPACITY = 2 * Limits.TERM_BYTES;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101010101010101L;

  /** Whole terms, unless {@code overlong}: then no term ended anywhere in a full buffer. */
  record Chunk(byte[] bytes, int length, boolean overlong) {}

  private enum State {
    TEXT,
    LINE_COMMENT,
    BLOCK_COMMENT
  }

  private final InputStream text;
  private final byte[] rest = new byte[CAPACITY];
  private int restLength;
  private boolean ended;
  private State state = State.TEXT;
  private byte previous;
  private long commentLines;

  Chunker(InputStream text) {
    this.text = text;
  }

  boolean hasNext() {
    return !ended;
  }

  /** Fills a buffer of {@link #CAPACITY} bytes with the next chunk. */
  Chunk next(byte[] buffer) throws IOException {
    System.arraycopy(rest, 0, buffer, 0, restLength);
    int length = restLength + text.readNBytes(buffer, restLength, CAPACITY - restLength);
    if (state != State.TEXT
        || previous == '\r'
        || previous == '/'
        || needsBlanking(buffer, restLength, length)) {
      blank(buffer, restLength, length);
    }
    int cut = length < CAPACITY ? length : lastCut(buffer);
    ended = length < CAPACITY || cut == 0;
    if (cut == 0) {
      return new Chunk(buffer, length, length > 0);
    }
    restLength = length - cut;
    System.arraycopy(buffer, cut, rest, 0, restLength);
    return new Chunk(buffer, cut, false);
  }

  /** Refuses a text that has ended, on the given line, inside a comment. */
  void checkEnd(String file, long lastLine) {
    if (state == State.BLOCK_COMMENT) {
      throw new BadInputException(
          Kind.SYNTAX, file, lastLine - commentLines, "this comment is never closed");
    }
  }

  /** Looks for '%', '/' or '\r', eight bytes at a time: most logs hold none. */
  private static boolean needsBlanking(byte[] bytes, int from, int to) {
    long found = 0;
    int at = from;
    for (; at + Long.BYTES <= to; at += Long.BYTES) {
      long word = (long) WORDS.get(bytes, at);
      found |=
          zeroBytes(word ^ ('%' * ONES))
              | zeroBytes(word ^ ('/' * ONES))
              | zeroBytes(word ^ ('\r' * ONES));
    }
    for (; at < to; at++) {
      found |= bytes[at] == '%' || bytes[at] == '/' || bytes[at] == '\r' ? 1 : 0;
    }
    return found != 0;
  }

  private static long zeroBytes(long word) {
    return (word - ONES) & ~word & (ONES << 7);
  }

  private void blank(byte[] bytes, int from, int to) {
    for (int at = from; at < to; at++) {
      byte current = bytes[at];
      byte before = previous;
      previous = current;
      if (current == '\r' || current == '\n') {
        boolean counted = current == '\n' && before == '\r';
        bytes[at] = (byte) (counted ? ' ' : '\n');
        commentLines += counted ? 0 : 1;
        state = state == State.LINE_COMMENT ? State.TEXT : state;
      } else if (state != State.TEXT) {
        bytes[at] = ' ';
        if (state == State.BLOCK_COMMENT && before == '*' && current == '/') {
          state = State.TEXT;
          previous = 0;
        }
      } else if (current == '%') {
        bytes[at] = ' ';
        state = State.LINE_COMMENT;
      } else if (before == '/' && current == '*') {
        // A chunk never ends in '/', so that byte is still in this buffer.
        bytes[at - 1] = ' ';
        bytes[at] = ' ';
        state = State.BLOCK_COMMENT;
        previous = 0;
        commentLines = 0;
      }
    }
  }

  /** The last place in a full buffer that lies between terms, or 0. */
  private static int lastCut(byte[] bytes) {
    for (int at = CAPACITY - 1; at > 0; at--) {
      if (isLetter(bytes[at]) && followsTerm(bytes, at)) {
        return at;
      }
    }
    // A long comment fills the buffer. Its last byte stays, as it may open another.
    int end = CAPACITY - 1;
    return followsTerm(bytes, end) ? end : 0;
  }

  /** Whether only blanks, and byte-order marks, lie between this offset and the end of a term. */
  private static boolean followsTerm(byte[] bytes, int at) {
    int last = lastSolid(bytes, at);
    if (last < 0 || bytes[last] == '.') {
      return true;
    }
    int inner = bytes[last] == ')' ? lastSolid(bytes, last) : -1;
    return inner >= 0 && bytes[inner] == ']';
  }

  private static int lastSolid(byte[] bytes, int before) {
    int at = before - 1;
    while (at >= 0 && bytes[at] <= ' ') {
      at--;
    }
    return at;
  }

  private static boolean isLetter(byte character) {
    return (character | 0x20) >= 'a' && (character | 0x20) <= 'z';
  }
}
