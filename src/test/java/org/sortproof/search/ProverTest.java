package org.sortproof.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortproof.Logs;
import org.sortproof.Paper;
import org.sortproof.Run;
import org.sortproof.audit.Verdict;
import org.sortproof.audit.Verifier;
import org.sortproof.io.Compression;

class ProverTest {
  private static final Map<Integer, Long> WIDEST_WITHOUT_REDUNDANCIES =
      Map.of(6, 457L, 7, 7_438L, 8, 253_243L);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6, 7, 8})
  void givesThePapersTablesAndALogThatVerifies(int channels) throws IOException {
    Path file = folder.resolve("log.zst");
    Proof proof = new Prover(channels).prove(file);
    assertEquals(Paper.SURVIVORS.get(channels), Paper.survivors(proof.levels()));
    long widest =
        proof.levels().stream()
            .mapToLong(level -> level.generated() - level.redundant())
            .max()
            .orElseThrow();
    assertTrue(channels < 6 || widest == WIDEST_WITHOUT_REDUNDANCIES.get(channels));
    assertTrue(channels < 8 || proof.lines() == 1_600_668);
    Verdict verdict = Logs.only(new Verifier().expectChannels(channels).verify(file));
    Logs.assertProves(channels, verdict);
    assertEquals(proof.levels(), verdict.log().orElseThrow().levels());
    assertEquals(proof.lines(), verdict.log().orElseThrow().witnesses());
    assertEquals(List.of("log.zst"), Run.names(folder));
  }

  @Test
  void givesThePapersFirstLevelsForNineChannels() throws IOException {
    Proof proof = new Prover(9).levels(9).prove(OutputStream.nullOutputStream(), Compression.NONE);
    assertEquals(Paper.SURVIVORS.get(9).subList(0, 9), Paper.survivors(proof.levels()));
    assertTrue(proof.network().isEmpty());
  }

  @Test
  void theRecordForNineChannelsHoldsThePapersTable() throws IOException {
    JsonObject record =
        JsonParser.parseString(Files.readString(Path.of("proofs/n9.json"))).getAsJsonObject();
    assertEquals(
        Paper.SURVIVORS.get(9),
        record.getAsJsonArray("levels").asList().stream()
            .map(level -> level.getAsJsonObject().get("survivors").getAsInt())
            .toList());
    assertEquals(123_599_000, record.get("witnesses").getAsLong());
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 11})
  void widerSearchesWriteTrueLevels(int channels) throws IOException {
    Proof proof = new Prover(channels).levels(7).prove(folder.resolve("log"));
    Verdict verdict = Logs.verify(folder.resolve("log"));
    assertEquals("S(" + channels + ") >= 9", verdict.claim().orElseThrow().toString());
    assertEquals(proof.levels(), verdict.log().orElseThrow().levels());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 8})
  void theLogDoesNotDependOnTheThreads(int threads) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new Prover(7).threads(threads).prove(out, Compression.NONE);
    assertArrayEquals(Logs.text(7).getBytes(UTF_8), out.toByteArray());
  }

  @ParameterizedTest
  @CsvSource({"log,NONE", "log.gz,GZIP", "log.BZ2,BZIP2", "log.xz,XZ", "log.zst,ZSTD"})
  void theSuffixPicksTheCompression(String name, Compression compression) throws IOException {
    new Prover(5).prove(folder.resolve(name));
    assertEquals(compression, Compression.ofBytes(Files.readAllBytes(folder.resolve(name))));
    Logs.assertProves(5, Logs.verify(folder.resolve(name)));
  }

  @Test
  void anExistingFileStaysUnlessForced() throws IOException {
    Path file = Files.writeString(folder.resolve("log"), "precious");
    Run.of("prove", 3, "-o", file).expect(2, "--force");
    assertEquals("precious", Files.readString(file));
    Run.of("prove", 3, "-o", file, "--force").expect(0, "3 comparators");
    assertEquals(Logs.text(3), Files.readString(file));
  }
}
