package org.sortproof.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.BufferedTokenStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.LexerNoViableAltException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.jspecify.annotations.Nullable;
import org.sortproof.grammar.KilledLogLexer;
import org.sortproof.grammar.KilledLogParser;
import org.sortproof.io.BadInputException;
import org.sortproof.io.BadInputException.Kind;
import org.sortproof.io.Text;

/**
 * Parses chunks with the grammar, and reads the numbers out of its tokens. One thread at a time.
 */
final class ChunkParser {

  /** The text of a header that begins a chunk, and its line there. */
  record Header(String text, int line) {}

  /** A chunk's header and terms up to its flaw, if it has one, and how many lines end in it. */
  record Parsed(
      @Nullable Header header, Terms terms, int lineEnds, @Nullable BadInputException flaw) {}

  /** Unwinds from the lexer or a limit. */
  private static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final int offset;

    Stop(int offset, @Nullable String limit) {
      super(limit, null, false, false);
      this.offset = offset;
    }
  }

  private static final String TOO_LONG =
      "this term is longer than the limit of " + Text.count(Limits.TERM_BYTES) + " bytes";
  private static final int MAX_NUMBERS = 2 * Limits.COMPARATORS;

  private final KilledLogLexer lexer =
      new KilledLogLexer(CharStreams.fromString("")) {
        @Override
        public void notifyListeners(LexerNoViableAltException failure) {
          throw new Stop(_input.index(), null);
        }
      };
  private final StrideSimulator simulator = new StrideSimulator(lexer);
  private final KilledLogParser parser = new KilledLogParser(new BufferedTokenStream(lexer));

  ChunkParser() {
    lexer.setInterpreter(simulator);
    parser.removeErrorListeners();
    parser.setErrorHandler(new BailErrorStrategy());
    parser.setBuildParseTree(false);
  }

  Parsed parse(Chunker.Chunk chunk) {
    Terms terms = new Terms(chunk.length() / 3 + 1024, chunk.bytes());
    simulator.open(chunk.bytes(), chunk.length());
    lexer.setLine(0);
    BufferedTokenStream tokens = new BufferedTokenStream(lexer);
    parser.setTokenStream(tokens);
    Header header = null;
    BadInputException flaw;
    try {
      // The rule "log", unrolled so that each term is dropped as soon as it has been read.
      if (tokens.LA(1) == KilledLogLexer.BLANKS) {
        tokens.consume();
      }
      if (tokens.LA(1) == KilledLogLexer.HEADER) {
        header = new Header(tokens.LT(1).getText(), tokens.LT(1).getLine());
        tokens.consume();
      }
      while (tokens.LA(1) != Token.EOF) {
        add(parser.term(), chunk.bytes(), terms);
      }
      flaw = chunk.overlong() ? flaw(Kind.LIMIT, 0, TOO_LONG) : null;
    } catch (Stop stop) {
      String limit = stop.getMessage();
      flaw =
          limit == null
              ? syntax(chunk, tokens.getTokens(), stop.offset)
              : flaw(Kind.LIMIT, lineOf(chunk, stop.offset), limit);
    } catch (ParseCancellationException e) {
      List<Token> accepted = tokens.getTokens().subList(0, tokens.index());
      flaw = syntax(chunk, accepted, tokens.LT(1).getStartIndex());
    }
    return new Parsed(header, terms, lexer.getLine(), flaw);
  }

  private void add(KilledLogParser.TermContext term, byte[] text, Terms terms) {
    int start = term.killed.getStartIndex();
    byte[] into = terms.reserve(Terms.HEADER + 3 * MAX_NUMBERS);
    int header = terms.length();
    int victim = header + Terms.HEADER;
    int killer = readNumbers(text, term.victim, into, victim, start);
    int permutation = readNumbers(text, term.killer, into, killer, start);
    int end = readNumbers(text, term.permutation, into, permutation, start);
    if (end - permutation > Limits.CHANNELS) {
      throw new Stop(
          start,
          "the permutation has "
              + (end - permutation)
              + " entries, and the limit is "
              + Limits.CHANNELS
              + " channels");
    }
    if (term.permutation.getStartIndex() - start > Limits.TERM_BYTES) {
      throw new Stop(start, TOO_LONG);
    }
    into[header] = (byte) ((killer - victim) / 2);
    into[header + 1] = (byte) ((permutation - killer) / 2);
    into[header + 2] = (byte) (end - permutation);
    terms.commit(term.killed.getLine(), start, term.permutation.getStopIndex() + 1);
  }

  /** Copies out the numbers of a token that the grammar has accepted, and returns their end. */
  private int readNumbers(byte[] text, Token token, byte[] into, int from, int termStart) {
    int count = simulator.copyNumbers(token, into, from);
    return count == StrideSimulator.UNKNOWN
        ? scanNumbers(text, token, into, from, termStart)
        : from + count;
  }

  private static int scanNumbers(byte[] text, Token token, byte[] into, int from, int termStart) {
    int to = from;
    // Tokens end in punctuation, so the inner loops stay inside them.
    for (int at = token.getStartIndex() + 1, end = token.getStopIndex(); at < end; at++) {
      int number = text[at] - '0';
      if (number < 0 || number > 9) {
        continue;
      }
      boolean inFunctor = text[at - 1] >= 'A' && text[at - 1] != '[';
      for (; isDigit(text[at + 1]); at++) {
        number = Math.min(100, 10 * number + text[at + 1] - '0');
      }
      if (inFunctor) {
        continue;
      }
      if (number > Limits.CHANNELS) {
        throw new Stop(
            termStart,
            "a number in this term is past the limit of " + Limits.CHANNELS + " channels");
      }
      if (to - from == MAX_NUMBERS) {
        throw new Stop(
            termStart,
            "a list in this term is past the limit of "
                + Limits.COMPARATORS
                + " comparators or "
                + Limits.CHANNELS
                + " channels");
      }
      into[to++] = (byte) number;
    }
    return to;
  }

  private static boolean isDigit(byte character) {
    return '0' <= character && character <= '9';
  }

  /** Blames the term that was open at the offset, or else the text there. */
  private BadInputException syntax(Chunker.Chunk chunk, List<Token> tokens, int offset) {
    int start = Math.min(offset, lexer._tokenStartCharIndex);
    boolean inTerm = false;
    for (int i = tokens.size() - 1;
        i >= 0 && !inTerm && tokens.get(i).getType() != KilledLogLexer.PERMUTATION;
        i--) {
      inTerm = tokens.get(i).getType() == KilledLogLexer.KILLED;
      start = inTerm ? tokens.get(i).getStartIndex() : start;
    }
    int line = lineOf(chunk, start);
    if (offset >= chunk.length() && chunk.overlong()) {
      return flaw(Kind.LIMIT, line, TOO_LONG);
    }
    if (!inTerm && excerpt(chunk, start).regionMatches(true, 1, "budgets", 0, 7)) {
      return flaw(Kind.SYNTAX, line, BudgetHeader.RULE + ", found " + excerpt(chunk, start));
    }
    if (!inTerm) {
      return flaw(
          Kind.SYNTAX,
          line,
          "expected a term killed(Victim,Killer,Permutation), found " + excerpt(chunk, start));
    }
    if (offset >= chunk.length()) {
      return flaw(
          Kind.SYNTAX,
          line,
          "the text ends inside this term: the file is damaged or was cut short");
    }
    return flaw(
        Kind.SYNTAX,
        line,
        "this term is not of the form killed([c(0,1),...],[c(0,1),...],[0,1,...]): it goes wrong at "
            + excerpt(chunk, offset));
  }

  /** Its line counts from 0 within the chunk, and it names no file yet. */
  private static BadInputException flaw(Kind kind, int line, String reason) {
    return new BadInputException(kind, "", line, reason);
  }

  private static int lineOf(Chunker.Chunk chunk, int offset) {
    return (int) IntStream.range(0, offset).filter(at -> chunk.bytes()[at] == '\n').count();
  }

  private static String excerpt(Chunker.Chunk chunk, int offset) {
    String text = new String(chunk.bytes(), offset, Math.min(40, chunk.length() - offset), UTF_8);
    return '"' + Text.printable(text.lines().findFirst().orElse("").strip()) + '"';
  }
}
