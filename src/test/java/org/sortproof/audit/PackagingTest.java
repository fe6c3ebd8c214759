package org.sortproof.audit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortproof.Logs.assertFault;
import static org.sortproof.Logs.assertProves;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortproof.Line;
import org.sortproof.Logs;
import org.sortproof.Proofs;
import org.sortproof.Run;
import org.sortproof.io.Compression;
import org.sortproof.io.Source;

class PackagingTest {
  @TempDir Path folder;

  /** One file a level, in the shell's order 1, 10, 11, 2. */
  private static SortedMap<String, String> byLevel(int channels) {
    SortedMap<String, String> parts = new TreeMap<>();
    Logs.lines(channels).stream()
        .collect(Collectors.groupingBy(Line::level))
        .forEach((level, lines) -> parts.put("log_" + channels + "_" + level, Logs.join(lines)));
    return parts;
  }

  private static byte[] archive(String kind, Map<String, String> parts) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    parts.forEach((name, text) -> files.put(name, text.getBytes(UTF_8)));
    return Proofs.archive(kind, files);
  }

  @ParameterizedTest
  @EnumSource(names = {"GZIP", "BZIP2", "XZ", "ZSTD"})
  void joinedStreamsAreReadToTheirEndAndHashedAsStored(Compression compression) throws Exception {
    String text = Logs.text(5);
    byte[] bytes =
        Proofs.joined(
            Logs.pack(compression, text.substring(0, 999)),
            Logs.pack(compression, text.substring(999)));
    Verdict verdict = Logs.verify(Files.write(folder.resolve("misnamed.txt"), bytes));
    assertProves(5, verdict);
    assertEquals(
        HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes)),
        verdict.sha256().orElseThrow());
  }

  @ParameterizedTest
  @EnumSource(names = {"GZIP", "BZIP2", "XZ", "ZSTD"})
  void damageIsCalledDamage(Compression compression) throws IOException {
    byte[] whole = Logs.pack(compression, Logs.text(6));
    assertFault(
        Status.MALFORMED, 0, "damaged", Logs.verify(Proofs.joined(whole, "junk".getBytes(UTF_8))));
    for (int lost : new int[] {1, 4, 9, whole.length / 2}) {
      assertFault(
          Status.MALFORMED, 0, "damaged", Logs.verify(Arrays.copyOf(whole, whole.length - lost)));
    }
    for (int at = 200; at < whole.length - 50; at += whole.length / 12) {
      byte[] flipped = whole.clone();
      flipped[at] ^= 4;
      assertFault(Status.MALFORMED, 0, "damaged", Logs.verify(flipped));
    }
  }

  @Test
  void damageOutranksAnEarlierFalseLineOrSyntaxError() throws IOException {
    for (String first : List.of("killed([],[],[0,1,2,3,4,5,6]).\n", "oops\n")) {
      byte[] whole = Logs.pack(Compression.ZSTD, first + Logs.text(7));
      assertFault(
          Status.MALFORMED, 0, "damaged", Logs.verify(Arrays.copyOf(whole, whole.length - 1)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tar", "zip"})
  void anArchiveIsAProofInPartsForEachChannelCount(String kind) throws IOException {
    SortedMap<String, String> parts = byLevel(6);
    parts.putAll(byLevel(4));
    parts.put("README", "These are killed(...) logs.");
    byte[] bytes = archive(kind, parts);
    for (Source source :
        List.of(Logs.pipe(bytes), Source.of(Files.write(folder.resolve("all"), bytes)))) {
      List<Verdict> verdicts = new Verifier().verify(source);
      assertProves(4, verdicts.get(0));
      assertProves(6, verdicts.get(1));
      assertEquals(List.of("README"), verdicts.get(1).passedOver());
    }
    assertFault(
        Status.MALFORMED, 0, "damaged", Logs.verify(Arrays.copyOf(bytes, bytes.length - 1024)));
  }

  @Test
  void aZipMembersChecksumIsTested() throws IOException {
    byte[] bytes = archive("zip", Map.of("log", Logs.text(4)));
    bytes[new String(bytes, ISO_8859_1).lastIndexOf("PK\1\2") + 16] ^= 1;
    assertFault(Status.MALFORMED, 0, "damaged: zip: Checksum", Logs.verify(bytes));
  }

  @Test
  void aFaultInAFolderNamesItsFileAndSparesTheOtherLogs() throws IOException {
    for (Map.Entry<String, String> part : byLevel(5).entrySet()) {
      Files.write(folder.resolve(part.getKey()), Logs.pack(Compression.GZIP, part.getValue()));
    }
    Files.writeString(folder.resolve("n4.log"), Logs.text(4));
    assertEquals(9, new Verifier().verify(folder).get(1).log().orElseThrow().parts().size());
    Files.writeString(folder.resolve("extra"), "\nkilled([c(0,1)],[],[0,1,2,3,4]).");
    List<Verdict> verdicts = new Verifier().verify(folder);
    assertProves(4, verdicts.get(0));
    assertFault(Status.REJECTED, 2, "witness", verdicts.get(1));
    assertEquals(folder.resolve("extra").toString(), verdicts.get(1).fault().orElseThrow().file());
  }

  @Test
  void nestingIsLimited() throws IOException {
    byte[] bytes = Logs.text(3).getBytes(UTF_8);
    for (int depth = 0; depth < 8; depth++) {
      bytes = Compression.GZIP.pack(bytes, bytes.length);
    }
    assertProves(3, Logs.verify(bytes));
    assertFault(
        Status.MALFORMED, 0, "nested", Logs.verify(Compression.GZIP.pack(bytes, bytes.length)));
  }

  @Test
  void levelsInTheShellsOrderWorkOnAPipe() {
    assertProves(7, Logs.verify(String.join("", byLevel(7).values())));
  }

  @Test
  void aShuffledLogIsReadAgainFromAFileAndRefusedOnAPipe() throws IOException {
    List<Line> lines = Logs.lines(7);
    Collections.shuffle(lines, new Random(1));
    Path file = Files.writeString(folder.resolve("shuffled"), Logs.join(lines));
    assertProves(7, Logs.verify(file));
    assertTrue(
        Logs.verify(Logs.join(lines)).fault().orElseThrow().reason().contains("save the log"));
    Run.of("convert", file, "-o", folder.resolve("ordered.gz")).expect(0, "verified");
    assertProves(7, Logs.verify(Files.readAllBytes(folder.resolve("ordered.gz"))));
  }

  @Test
  void onlyALogOutOfOrderNeedsTheTemporaryFolderWhichIsRemoved() throws Exception {
    Path ordered = Files.writeString(folder.resolve("ordered"), Logs.text(7));
    Path repeated = Files.writeString(folder.resolve("repeated"), Logs.text(7).repeat(5));
    Path temporary = folder.resolve("temporary");
    List<String> options = List.of("-Djava.io.tmpdir=" + temporary);
    assertEquals(0, Run.process(options, "verify", ordered).start().waitFor());
    assertEquals(4, Run.process(options, "verify", repeated).start().waitFor());
    Files.createDirectory(temporary);
    assertEquals(0, Run.process(options, "verify", repeated).start().waitFor());
    assertEquals(List.of(), Run.names(temporary));
  }
}
