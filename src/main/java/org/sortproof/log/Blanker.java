package org.sortproof.log;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.jspecify.annotations.Nullable;
import org.sortproof.io.BadInputException;

/**
 * Turns a log's comments and Prolog directives into blanks, and its line ends into '\n'. A
 * directive runs from ":-" or "?-", between terms, to its full stop.
 */
final class Blanker {
  /** So many bytes stay in the nearest cache while they are searched for each opener. */
  static final int WINDOW = 1 << 12;

  /** The bytes that may begin something to blank. */
  private static final String OPENERS = "%/:?\r";

  private enum State {
    TEXT,
    LINE_COMMENT,
    BLOCK_COMMENT
  }

  /** A directive that has not ended yet. */
  private static final class Directive {
    final KilledMark term = new KilledMark(false);
    long lines;
    byte quote;
    boolean escaped;
    boolean afterFullStop;
  }

  private State state = State.TEXT;
  private @Nullable Directive directive;
  private byte previous;
  private long commentLines;
  private long directives;

  /** Blanks a buffer's new bytes. Its earlier ones begin between terms. */
  void blank(byte[] bytes, int from, int to) {
    boolean open = state != State.TEXT || directive != null || OPENERS.indexOf(previous) >= 0;
    if (!open && !needsBlanking(bytes, from, to)) {
      return;
    }
    for (int at = from; at < to; at++) {
      byte current = bytes[at];
      byte before = previous;
      previous = current;
      boolean quoted =
          directive != null && state == State.TEXT && follow(directive, current, before);
      if (current == '\r' || current == '\n') {
        boolean counted = current == '\n' && before == '\r';
        bytes[at] = (byte) (counted ? ' ' : '\n');
        countLines(counted ? 0 : 1);
        state = state == State.LINE_COMMENT ? State.TEXT : state;
      } else if (state != State.TEXT || quoted) {
        bytes[at] = ' ';
        if (state == State.BLOCK_COMMENT && before == '*' && current == '/') {
          state = State.TEXT;
          previous = 0;
        }
      } else {
        seeText(bytes, at, before);
      }
    }
  }

  private void countLines(int lines) {
    commentLines += lines;
    if (directive != null) {
      directive.lines += lines;
    }
  }

  /** A chunk never ends in the first byte of "/*" or ":-", so that byte is still in this buffer. */
  private void seeText(byte[] bytes, int at, byte before) {
    byte current = bytes[at];
    if (current == '%') {
      state = State.LINE_COMMENT;
    } else if (before == '/' && current == '*') {
      bytes[at - 1] = ' ';
      state = State.BLOCK_COMMENT;
      previous = 0;
      commentLines = 0;
    } else if (directive == null) {
      if (current != '-'
          || (before != ':' && before != '?')
          || !Chunker.followsTerm(bytes, at - 1)) {
        return;
      }
      bytes[at - 1] = ' ';
      directive = new Directive();
      directives++;
    }
    bytes[at] = ' ';
  }

  /** Takes a directive one byte further, and tells whether that byte is inside quotes. */
  private boolean follow(Directive open, byte current, byte before) {
    open.term.see(current);
    if (open.term.isSeen()) {
      return true;
    }
    if (open.quote != 0) {
      boolean closes = (current == open.quote || current == '\n') && !open.escaped;
      open.escaped = current == '\\' && !open.escaped;
      open.quote = closes ? 0 : open.quote;
      return true;
    }
    if (open.afterFullStop && ((0 <= current && current <= ' ') || current == '%')) {
      directive = null;
    }
    open.afterFullStop = current == '.' && before != '.';
    open.quote = current == '\'' || current == '"' ? current : 0;
    return false;
  }

  /** Whether a directive has run into a term, which must never be blanked in silence. */
  boolean hasSwallowedATerm() {
    return directive != null && directive.term.isSeen();
  }

  long directives() {
    return directives;
  }

  /** Refuses a text that has ended, on the given line, inside a comment or a directive. */
  void checkEnd(String file, long lastLine) {
    if (state == State.BLOCK_COMMENT) {
      throw new BadInputException(
          BadInputException.Kind.SYNTAX,
          file,
          lastLine - commentLines,
          "this comment is never closed");
    }
    if (directive != null && (hasSwallowedATerm() || !directive.afterFullStop)) {
      throw new BadInputException(
          BadInputException.Kind.SYNTAX,
          file,
          lastLine - directive.lines,
          hasSwallowedATerm()
              ? "this directive has no full stop before the next term killed([...]), which would go unchecked"
              : "this directive has no full stop");
    }
  }

  /** Most logs hold no opener. The JVM searches a string with vector instructions, but no array. */
  private static boolean needsBlanking(byte[] bytes, int from, int to) {
    for (int at = from; at < to; at += WINDOW) {
      String text = new String(bytes, at, Math.min(WINDOW, to - at), ISO_8859_1);
      for (int i = 0; i < OPENERS.length(); i++) {
        if (text.indexOf(OPENERS.charAt(i)) >= 0) {
          return true;
        }
      }
    }
    return false;
  }
}
