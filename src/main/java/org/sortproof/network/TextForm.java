package org.sortproof.network;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.sortproof.grammar.NetworksLexer;
import org.sortproof.grammar.NetworksParser;
import org.sortproof.io.BadInputException;

/** Reads the text formats through their grammar. */
final class TextForm {
  private final String file;
  private final List<Written.Pair> pairs = new ArrayList<>();

  private TextForm(String file) {
    this.file = file;
  }

  /** Bare numbers could be anything, so without a header they are read only if {@code layers}. */
  static Written read(String file, String text, boolean layers) {
    TextForm form = new TextForm(file);
    NetworksParser.NetworkContext tree = form.parse(text);
    OptionalInt channels = form.channels(tree.headers);
    if (!tree.numbers.isEmpty() && channels.isEmpty() && !layers) {
      throw form.flaw(
          tree.numbers.get(0),
          "these are bare numbers; if each line is a layer of comparators, give --format layers");
    }
    form.addNumbers(tree.numbers);
    form.addComparators(tree);
    return new Written(channels, form.pairs);
  }

  private NetworksParser.NetworkContext parse(String text) {
    NetworksParser parser =
        new NetworksParser(new CommonTokenStream(new NetworksLexer(CharStreams.fromString(text))));
    parser.removeErrorListeners();
    parser.addErrorListener(
        new BaseErrorListener() {
          @Override
          public void syntaxError(
              Recognizer<?, ?> recognizer,
              Object symbol,
              int line,
              int column,
              String message,
              @Nullable RecognitionException cause) {
            Token token = (Token) symbol;
            throw flaw(
                token,
                token.getType() == Token.EOF
                    ? "the text ends inside a comparator or a list"
                    : "expected comparators such as (0,1), [0,1] or 0:1, found "
                        + Written.excerpt(token.getText())
                        + " in column "
                        + (column + 1));
          }
        });
    return parser.network();
  }

  private OptionalInt channels(List<Token> headers) {
    OptionalInt channels = OptionalInt.empty();
    for (Token header : headers) {
      String[] parts = header.getText().split(":", 2);
      if (parts[0].equalsIgnoreCase("Inputs")) {
        if (channels.isPresent()) {
          throw flaw(header, "this is a second Inputs header");
        }
        channels = OptionalInt.of(Written.number(parts[1].strip(), file, header.getLine()));
      }
    }
    if (channels.isEmpty() && !headers.isEmpty()) {
      // Passing over it could drop comparators, as in "layer1: (0,1)".
      throw flaw(headers.get(0), "this line is read as a header, but no header is \"Inputs: N\"");
    }
    return channels;
  }

  private void addNumbers(List<Token> numbers) {
    for (int i = 0; i < numbers.size(); i += 2) {
      if (i + 1 == numbers.size() || numbers.get(i).getLine() != numbers.get(i + 1).getLine()) {
        throw flaw(numbers.get(i), "this line has an odd number of channels");
      }
      add(numbers.get(i), numbers.get(i + 1));
    }
  }

  private void addComparators(ParserRuleContext tree) {
    if (tree instanceof NetworksParser.ComparatorContext comparator) {
      add(comparator.min, comparator.max);
    } else {
      tree.getRuleContexts(ParserRuleContext.class).forEach(this::addComparators);
    }
  }

  private void add(Token min, Token max) {
    pairs.add(
        new Written.Pair(
            Written.number(min.getText(), file, min.getLine()),
            Written.number(max.getText(), file, max.getLine()),
            min.getLine()));
  }

  private BadInputException flaw(Token token, String reason) {
    return new BadInputException(BadInputException.Kind.SYNTAX, file, token.getLine(), reason);
  }
}
