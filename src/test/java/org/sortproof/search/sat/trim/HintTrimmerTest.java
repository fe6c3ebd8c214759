package org.sortproof.search.sat.trim;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortproof.io.Compression;

class HintTrimmerTest {
  @TempDir Path folder;

  /** Clause 3 of the formula has this many literals, and the other three have one. */
  private int third = 1;

  private static byte[] binary(String words) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String word : words.split(" ")) {
      if (word.matches("[a-z]")) {
        bytes.write(word.charAt(0));
      } else if (!word.isEmpty()) {
        long code = 2 * Math.abs(Long.parseLong(word)) + (word.startsWith("-") ? 1 : 0);
        for (; code >= 0x80; code >>= 7) {
          bytes.write((int) code | 0x80);
        }
        bytes.write((int) code);
      }
    }
    return bytes.toByteArray();
  }

  private List<String> trimmed(String words) throws IOException {
    Path proof = Files.write(folder.resolve("proof"), binary(words));
    Path lrat =
        Trimmer.trim(
            2, 4, number -> IntBuffer.wrap(new int[] {1}, 0, number == 3 ? third : 1), proof);
    try (InputStream in = Compression.ZSTD.unpack(Files.newInputStream(lrat))) {
      return new String(in.readAllBytes(), UTF_8).lines().toList();
    }
  }

  @Test
  void onlyWhatTheEmptyClauseRestsOnIsKept() throws IOException {
    assertEquals(
        List.of("5 1 -2 0 1 2 0", "5 d 1 0", "300 0 5 2 4 0"),
        trimmed("a 5 1 -2 0 1 2 0 d 1 50 0 a 6 9 0 -3 0 a 300 0 5 2 4 0 a 301 1 0 300 0 d 5 0"));
  }

  @Test
  void hintsAreKnownByTheirBytes() throws IOException {
    assertTrue(trimmed("d 1 0 a 5 1 0 2 0 a 6 0 5 4 0").contains("6 0 5 4 0"));
  }

  @Test
  void lemmasMayBeLongerThanTheBuffer() throws IOException {
    String chain =
        IntStream.range(5, 30_000)
            .mapToObj(number -> "a " + number + " 1 0 " + (number - 1) + " 0 ")
            .collect(Collectors.joining());
    List<String> lines = trimmed(chain + "a 30000 0 " + "29999 ".repeat(40_000) + "0");
    assertEquals(2 * 29_995 + 1, lines.size());
    assertEquals("30000 0 " + "29999 ".repeat(40_000) + "0", lines.get(lines.size() - 1));
  }

  @Test
  void aFormulaWithTheEmptyClauseNeedsNoProof() throws IOException {
    third = 0;
    assertEquals(List.of("6 0 3 0"), trimmed("a 5 1 0 2 0"));
  }

  @ParameterizedTest
  @CsvSource({
    "a 5 1 0 2 0, ends before",
    "a 5 0 1 2, cut short",
    "a 5 0 1 -2 0, RAT",
    "a 5 3 0 0 a 6 0 5 0, added variables",
    "x 5 0, neither a nor d",
    "a 5 1 0 2 0 a 0 0, not positive",
    "a 5 1 0 2 0 a -5 0 0, not positive",
    "a 5 0 4294967297 0, out of range"
  })
  void aProofThatIsOfNoUseFails(String proof, String words) {
    String message = assertThrows(IOException.class, () -> trimmed(proof)).getMessage();
    assertTrue(message.contains(words), message);
  }
}
