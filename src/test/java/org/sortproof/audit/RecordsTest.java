package org.sortproof.audit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortproof.FileTree;
import org.sortproof.Logs;
import org.sortproof.Proofs;
import org.sortproof.Run;

class RecordsTest {
  @TempDir Path folder;
  private Path proofs;
  private String records;

  @BeforeEach
  void recordTwoProofs() throws IOException {
    proofs =
        new FileTree()
            .file("n4.log", Logs.text(4))
            .file("three.bin", Proofs.certificate(3))
            .folder(folder.resolve("proofs"));
    records = Run.of("verify", "--json", proofs).out();
  }

  private Run against(String text) throws IOException {
    return Run.of(
        "verify", proofs, "--against", Files.writeString(folder.resolve("records"), text));
  }

  @Test
  void recordsThatComeOutAgainChangeNothing() throws IOException {
    against(records).expect(0, "S(4) = 5");
    against("\uFEFF" + records.replace(",", ",\r\n ").replace("n4.log", "moved.log"))
        .expect(0, "S(4) = 5");
    Run.of(
            "verify",
            "logs/n3.log.bz2",
            "logs/n4.log.bz2",
            "--against",
            "proofs/n3.json",
            "--against",
            "proofs/n4.json")
        .expect(0, "S(4) = 5");
  }

  @ParameterizedTest
  @CsvSource({
    "'sha256\":\"', 'sha256\":\"0'",
    "verified, incomplete",
    "'channels\":4', 'channels\":5'",
    "'lowerBound\":5', 'lowerBound\":6'",
    "'\"optimalSize\":5,', ''"
  })
  void eachKeyMustMatch(String old, String edited) throws IOException {
    against(records.replace(old, edited)).expect(1, "no verdict matches the record of n4.log");
  }

  @Test
  void aReleasedRecordOfTheProvedCheckerStillMatches() {
    Run.of(
            "verify",
            "proofs/n7.cert.bin.zst",
            "--against",
            "src/test/resources/released/coq-record-1/n7.coq.json")
        .expect(0, "S(7) >= 16");
  }

  @ParameterizedTest
  @ValueSource(strings = {"n9", "n11"})
  void bothRecordsOfALargeProofAreOfOneFile(String name) throws IOException {
    JsonObject java = stored(name + ".json");
    JsonObject coq = stored(name + ".coq.json");
    for (String key : List.of("verdict", "channels", "lowerBound", "sha256")) {
      assertEquals(java.get(key).toString(), coq.get(key).toString());
    }
  }

  @Test
  void theExtractedCheckerReadTheCertificateThatJavaUnpacked() throws IOException {
    assertEquals(
        stored("n11.json").get("unpackedSha256").getAsString(),
        stored("n11.coq.json").get("inputSha256").getAsString());
  }

  private static JsonObject stored(String name) throws IOException {
    return JsonParser.parseString(Files.readString(Path.of("proofs", name))).getAsJsonObject();
  }

  @Test
  void aProofThatIsGoneIsRejected() throws IOException {
    Files.delete(proofs.resolve("three.bin"));
    against(records).expect(1, "three.bin");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{}", "[1]", "{\"verdict\":\"verified\"} {\"verdict\":", "words"})
  void whatHoldsNoRecordsIsMalformed(String text) throws IOException {
    against(text).expect(2, "records");
  }
}
