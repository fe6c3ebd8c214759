package org.sortproof.log;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sortproof.Logs.assertFault;
import static org.sortproof.Logs.assertProves;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortproof.Line;
import org.sortproof.Logs;
import org.sortproof.Run;
import org.sortproof.audit.Status;
import org.sortproof.audit.Verdict;

class SpellingTest {
  private static List<String> spelled(Spelling spelling, String comparator) {
    return new ArrayList<>(
        Logs.lines(6).stream().map(line -> line.spell(spelling, comparator)).toList());
  }

  static List<Spelling> spellings() {
    return Spelling.all();
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void isDetectedAndConvertedBack(Spelling spelling) {
    byte[] log = Logs.join(spelled(spelling, "%d-%d")).getBytes(UTF_8);
    Verdict verdict = Logs.verify(log);
    assertProves(6, verdict);
    assertEquals(spelling, verdict.log().orElseThrow().spelling());
    assertEquals(Logs.text(6), Run.withInput(log, "convert", "-").out());
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void noLineGetsASecondTry(Spelling spelling) {
    List<Line> lines = Logs.lines(6);
    int at =
        IntStream.range(2000, lines.size())
            .filter(i -> Logs.verify(Logs.join(inverted(lines, i))).status() == Status.REJECTED)
            .findFirst()
            .orElseThrow();
    String log =
        Logs.join(
            inverted(lines, at).stream().map(line -> line.spell(spelling, "c(%d,%d)")).toList());
    assertFault(Status.REJECTED, at + 1, "the witness is false", Logs.verify(log));
  }

  private static List<Line> inverted(List<Line> lines, int at) {
    List<Line> edited = new ArrayList<>(lines);
    edited.set(
        at, new Line(lines.get(at).victim(), lines.get(at).killer(), lines.get(at).inverse()));
    return edited;
  }

  @Test
  void optionsOverrideDetection() {
    byte[] log = Logs.join(spelled(new Spelling(1, 0, true, true), "c(%d,%d)")).getBytes(UTF_8);
    Run.withInput(
            log,
            "verify",
            "-",
            "--base=1",
            "--permutation-base=0",
            "--order=backward",
            "--direction=preimages")
        .expect(0, "verified");
    for (String wrong :
        List.of("--base=0", "--permutation-base=1", "--order=forward", "--direction=images")) {
      Run.withInput(log, "verify", "-", wrong).expect(1, "rejected");
    }
    Run.withInput(log, "verify", "-", "--base=2").expect(2, "0 or 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(%d,%d)",
        "[%d, %d]",
        "%d - %d",
        "Cmp_12( %d ,\t%d )",
        "c2(0%d,00%d)",
        "-(%d,%d)",
        "','(%d,%d)",
        "c(%d,\n%d)",
        "c(%d /* 9 */,%d) %% 9\n"
      })
  void comparatorsMayBeWrittenInManyWays(String comparator) {
    assertProves(6, Logs.verify(Logs.join(spelled(Spelling.OURS, comparator))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r", " % killed(\n", " /* .\tkilled( */\n"})
  void linesAreCountedWhateverEndsThem(String end) {
    String log = Logs.text(6).replace(".\n", end).toUpperCase(Locale.ROOT);
    assertProves(6, Logs.verify(log));
    assertFault(
        Status.MALFORMED, Logs.lines(6).size() + 1, "found \"oops\"", Logs.verify(log + "oops"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void unicodeIsReadWithOrWithoutAMark(String charset) {
    assertProves(5, Logs.verify(Logs.text(5).getBytes(Charset.forName(charset))));
    String marked = "\uFEFF% é\n" + Logs.text(5);
    assertProves(5, Logs.verify((marked + marked).getBytes(Charset.forName(charset))));
  }
}
