package org.sortproof.search.sat.trim;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.RandomAccessFile;
import java.io.StreamTokenizer;
import java.nio.channels.Channels;
import java.util.regex.Pattern;
import org.apache.commons.io.input.UnsynchronizedBufferedReader;

/**
 * Reads a solver's proof as lists of numbers that each end in 0: text or binary DRAT, binary LRAT,
 * or CryptoMiniSat's text FRAT.
 */
final class DratReader {
  private static final int PAGE = 1 << 16;

  /** A clause's number, and then a deletion or two lists. */
  private static final Pattern TEXT_LRAT = Pattern.compile("\\d+ (d|([-\\d ]* )?0 \\d)[-\\d\\s]*");

  /** The first list of the step just read. In LRAT, a lemma's number comes before its literals. */
  final IntArrayList literals = new IntArrayList();

  /** Where a binary proof is read next. It may be set back. */
  long position;

  private final RandomAccessFile file;
  private final byte[] page = new byte[PAGE];
  private long pageStart = -1;
  private int pageLength;
  private final StreamTokenizer words;
  private final boolean binary;
  private final String firstLine;
  private long steps;
  private int mark;

  DratReader(RandomAccessFile file) throws IOException {
    this.file = file;
    InputStream in = Channels.newInputStream(file.getChannel());
    String head = new String(in.readNBytes(PAGE), ISO_8859_1);
    file.seek(0);
    firstLine = head.split("(?<=\n)", 2)[0];
    binary = head.contains("\0"); // Each binary step ends in a zero byte, which no text holds.
    if (TEXT_LRAT.matcher(firstLine).matches()) {
      throw flaw("it is text LRAT, so take --no-binary or --lrat from the solver's options");
    }
    words =
        new StreamTokenizer(
            new UnsynchronizedBufferedReader(new InputStreamReader(in, ISO_8859_1)));
    words.ordinaryChars('!', 255);
    words.parseNumbers();
    words.commentChar('c');
  }

  /**
   * Whether the proof is in fact binary LRAT. There a lemma begins with its number, which comes
   * after those of the formula's clauses, and so is too large for a literal.
   */
  boolean isBinaryLrat(int lastOriginal) throws IOException {
    boolean found = binary && nextLemma();
    position = 0;
    steps = 0;
    return found && !literals.isEmpty() && literals.getInt(0) > lastOriginal;
  }

  /** Whether the proof has no bytes at all. */
  boolean isEmpty() {
    return firstLine.isEmpty();
  }

  /** Whether the step just read deletes its clause. */
  boolean isDeletion() {
    return mark == 'd';
  }

  /** Reads the next step, and returns false if there is none. */
  boolean next() throws IOException {
    steps++;
    mark = binary ? nextByte() : textMark();
    if (mark == -1) {
      return false;
    }
    if (mark != 'a' && mark != 'd') {
      throw flaw("it begins with neither a nor d");
    }
    read(literals);
    return true;
  }

  /** The same, past any deletions. */
  boolean nextLemma() throws IOException {
    while (next()) {
      if (!isDeletion()) {
        return true;
      }
    }
    return false;
  }

  /** Reads a list, up to its 0. */
  IntArrayList read(IntArrayList list) throws IOException {
    list.clear();
    for (int number = number(); number != 0; number = number()) {
      list.add(number);
    }
    return list;
  }

  /** Passes over a binary list. A zero byte only ever ends one. */
  void skipList() throws IOException {
    int next = nextByte();
    while (next > 0) {
      next = nextByte();
    }
  }

  /** Reads up to a step's literals, and returns its letter, which DRAT leaves out of a lemma. */
  private int textMark() throws IOException {
    int word = words.nextToken();
    if (firstLine.startsWith("o")) {
      // In FRAT only a and d matter: the rest restates clauses, or gives hints of its own.
      while (word != 'a' && word != 'd' && word != StreamTokenizer.TT_EOF) {
        word = words.nextToken();
      }
      words.nextToken(); // The clause's number.
    } else if (word == StreamTokenizer.TT_NUMBER) {
      words.pushBack();
      return 'a';
    }
    return word;
  }

  private int number() throws IOException {
    if (binary) {
      return binaryNumber();
    }
    if (words.nextToken() != StreamTokenizer.TT_NUMBER) {
      throw flaw(
          words.ttype == StreamTokenizer.TT_EOF ? "it is cut short" : "a number is expected");
    }
    int number = (int) words.nval;
    if (number != words.nval || number == Integer.MIN_VALUE) {
      throw flaw("a number is out of range");
    }
    return number;
  }

  /** Seven bits a byte, the lowest first, of twice the size plus the sign. */
  private int binaryNumber() throws IOException {
    long code = 0;
    for (int shift = 0, next = 0x80; next >= 0x80; shift += 7) {
      next = nextByte();
      if (next < 0) {
        throw flaw("it is cut short");
      }
      code |= (next & 0x7FL) << shift;
      if (shift > 28 || code >> 1 > Integer.MAX_VALUE) {
        throw flaw("a number is out of range");
      }
    }
    return (int) ((code & 1) == 0 ? code >> 1 : -(code >> 1));
  }

  /** Whole pages are read, so that going back lemma by lemma is as quick as going on. */
  private int nextByte() throws IOException {
    int at = (int) position & (PAGE - 1);
    if (position - at != pageStart) {
      pageStart = position - at;
      file.seek(pageStart);
      pageLength = (int) Math.min(PAGE, file.length() - pageStart);
      file.readFully(page, 0, Math.max(0, pageLength));
    }
    position++;
    return at < pageLength ? page[at] & 0xFF : -1;
  }

  IOException flaw(String reason) {
    String start = firstLine.substring(0, Math.min(firstLine.length(), 24));
    return new IOException(
        "the solver's proof must be DRAT, binary LRAT or text FRAT, but it begins \""
            + start.strip().replaceAll("[^ -~]", "?")
            + "\", and step "
            + Math.max(1, steps)
            + " is none of these: "
            + reason);
  }
}
