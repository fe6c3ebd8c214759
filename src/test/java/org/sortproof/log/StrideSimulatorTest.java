package org.sortproof.log;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Token;
import org.junit.jupiter.api.Test;
import org.sortproof.grammar.KilledLogLexer;

/** ANTLR's own simulator is the reference, on true text and on text with errors. */
class StrideSimulatorTest {
  private static final List<String> SHAPES =
      List.of("c(%d,%d)", "%d-%d", "[%d, %d]", "( %d ,\n%d )", "cmp2(%d,%d)", "'_7'(%d,%d)");
  private static final Pattern NUMBER = Pattern.compile("\\b[0-9]+");

  private final Random random = new Random(1);
  private final Lexer stock = new KilledLogLexer(CharStreams.fromString(""));
  private final Lexer ours = new KilledLogLexer(CharStreams.fromString(""));
  private final StrideSimulator simulator = new StrideSimulator(ours);

  @Test
  void tokensLinesAndNumbersAreThoseOfTheStockLexer() {
    ours.setInterpreter(simulator);
    int remembered = 0;
    // Enough rounds to fill the memory of strides, and have it cleared.
    for (int round = 0; round < 1500; round++) {
      byte[] text = text().getBytes(ISO_8859_1);
      if (round % 3 == 0) {
        text[random.nextInt(text.length)] = (byte) random.nextInt(256);
      }
      simulator.open(text, text.length);
      stock.setInputStream(CharStreams.fromString(new String(text, ISO_8859_1)));
      List<? extends Token> tokens = tokens(ours);
      assertEquals(describe(tokens(stock)), describe(tokens));
      for (Token token : tokens) {
        byte[] numbers = new byte[Byte.MAX_VALUE];
        int count = simulator.copyNumbers(token, numbers, 0);
        if (count != StrideSimulator.UNKNOWN) {
          remembered += count;
          assertEquals(
              NUMBER.matcher(token.getText()).results().map(MatchResult::group).toList(),
              IntStream.range(0, count).mapToObj(i -> Byte.toString(numbers[i])).toList());
        }
      }
    }
    assertTrue(remembered > 100_000);
  }

  private static List<? extends Token> tokens(Lexer lexer) {
    lexer.removeErrorListeners();
    return lexer.getAllTokens();
  }

  private static List<List<Integer>> describe(List<? extends Token> tokens) {
    return tokens.stream()
        .map(t -> List.of(t.getType(), t.getStartIndex(), t.getStopIndex(), t.getLine()))
        .toList();
  }

  private String text() {
    String shape = SHAPES.get(random.nextInt(SHAPES.size()));
    int channels = random.nextInt(4) == 0 ? 13 : 10;
    StringBuilder text = new StringBuilder(" ".repeat(random.nextInt(9)));
    List<String> last = new ArrayList<>();
    for (int term = 0; term < 10; term++) {
      text.append("killed(").append(network(shape, channels, last));
      text.append(network(shape, channels, random.nextBoolean() ? last : new ArrayList<>(last)));
      text.append(
          random
              .ints(channels, 0, channels)
              .mapToObj(Integer::toString)
              .collect(Collectors.joining(",", "[", "]).\n")));
    }
    return text.toString();
  }

  /** The next network keeps some of the first comparators of the last. */
  private String network(String shape, int channels, List<String> comparators) {
    comparators.subList(random.nextInt(comparators.size() + 1), comparators.size()).clear();
    for (int left = random.nextInt(random.nextInt(20) == 0 ? 140 : 12); left > 0; left--) {
      comparators.add(shape.formatted(random.nextInt(channels), random.nextInt(channels)));
    }
    return "[" + String.join(",", comparators) + "],";
  }
}
