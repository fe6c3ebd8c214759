package org.sortproof.search.sat.trim;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.io.InputStream;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortproof.io.Compression;

class TrimmerTest {
  /** Every clause on three variables. Unit propagation alone finds nothing. */
  private static final List<int[]> CUBE =
      IntStream.range(0, 8)
          .mapToObj(
              bits ->
                  IntStream.rangeClosed(1, 3)
                      .map(v -> (bits >> (v - 1) & 1) == 0 ? v : -v)
                      .toArray())
          .toList();

  @TempDir Path folder;

  private List<String> lemmas(String drat) throws IOException {
    Path proof = Files.write(folder.resolve("drat"), drat.replace("|", "\n").getBytes(ISO_8859_1));
    Path lrat = Trimmer.trim(4, CUBE.size(), number -> IntBuffer.wrap(CUBE.get(number - 1)), proof);
    try (InputStream in = Compression.ZSTD.unpack(Files.newInputStream(lrat))) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.contains("d"))
          .toList();
    }
  }

  @Test
  void textBinaryAndFratGiveTheSameRefutation() throws IOException {
    List<String> text = lemmas("c hello|1 2 0|d 3 2 1 0|1 0|2 0|0|");
    assertTrue(text.get(text.size() - 1).matches("\\d+ 0 [\\d ]+ 0"), text.toString());
    assertEquals(text, lemmas("a\2\4\0d\6\4\2\0a\2\0a\4\0a\0"));
    assertEquals(
        text, lemmas("o 1 1 2 3 0|a 9 1 2 0 l 1 5 0|d 1 3 2 1 0|a 10 1 0|a 11 2 0|f 11 2 0|"));
  }

  @Test
  void whatTheConflictDoesNotNeedIsLeftOut() throws IOException {
    assertEquals(
        lemmas("1 2 0|1 0|2 0|").size(), lemmas("4 0|1 -1 0|99 0|1 2 2 0|d 4 1 0|1 0|2 0|").size());
  }

  @ParameterizedTest
  @CsvSource({
    "0, RAT",
    "1 0|2 0, RAT",
    "1 2 0|d 1 2 0|1 0|2 0, RAT",
    "1 2 0, ends before",
    "'', writes no proof",
    "5 1 0|-5 2 0, added variables",
    "5 1 0|1 0|2 0, added variables",
    "0, --no-factor",
    "1 2, cut short",
    "x, neither a nor d",
    "1 x 0, a number is expected",
    "1.5 0, out of range",
    "pseudo-Boolean proof, 'must be DRAT, binary LRAT or text FRAT, but it begins \"pseudo-Boolean'",
    "9 1 0 2 3 0|10 0 9 4 0, it is text LRAT",
    "9 0 2 3 0, it is text LRAT",
    "8 d 1 0|9 0 2 3 0, it is text LRAT",
    "4294967297 0, out of range"
  })
  void aProofThatCannotBeHintedFails(String drat, String words) {
    String message = assertThrows(IOException.class, () -> lemmas(drat)).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void linesKeepTheirOrderAcrossBlocks() throws IOException {
    int count = 500_000;
    LratWriter writer = new LratWriter();
    for (int number = count; number > 0; number--) {
      writer.lemma(number, IntList.of(-number), IntList.of());
    }
    writer.finish(folder.resolve("lrat"));
    try (InputStream in = Compression.ZSTD.unpack(Files.newInputStream(folder.resolve("lrat")))) {
      List<String> lines = new String(in.readAllBytes(), UTF_8).lines().toList();
      assertEquals(count, lines.size());
      assertTrue(
          IntStream.rangeClosed(1, count)
              .allMatch(i -> lines.get(i - 1).equals(i + " -" + i + " 0 0")));
    }
  }
}
