package org.sortproof.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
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
import org.sortproof.io.Compression;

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
    "'optimalSize\":5', 'optimalSize\":null'",
    "'kind\":\"log', 'kind\":\"budget'",
    "'\"kind\"', '\"aClaimOfALaterRelease\":1,\"kind\"'"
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

  @Test
  void theExtractedCheckerReadTheStoredCertificateForTheHypercube() throws IOException {
    JsonObject verdict = Run.of("verify", "--json", "proofs/hypercube16.cert.bin.zst").json();
    JsonObject record = stored("hypercube16.coq.json");
    assertEquals(verdict.get("unpackedSha256"), record.get("inputSha256"));
    assertEquals(verdict.get("lowerBound"), record.get("lowerBound"));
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
  @ValueSource(
      strings = {
        "",
        "{}",
        "{\"file\":\"x\",\"steps\":3}",
        "{\"sha256\":null,\"size\":null}",
        "[1]",
        "{\"verdict\":\"verified\"} {\"verdict\":",
        "words"
      })
  void whatHoldsNoRecordsIsMalformed(String text) throws IOException {
    against(text).expect(2, "records");
  }

  /** Each key that is not named as changeable must be compared, and be named if it differs. */
  private void assertClaims(Set<String> changeable, Object... command) throws IOException {
    List<Object> verify = new ArrayList<>(List.of(command));
    verify.addAll(0, List.of("verify", "--json"));
    JsonObject record = Run.of(verify.toArray()).json();
    record.remove("unpackedSha256");
    verify.addAll(List.of("--against", "-"));
    for (String key : record.keySet()) {
      JsonObject edited = record.deepCopy();
      edited.addProperty(key, "other");
      Run run = Run.withInput(edited.toString().getBytes(UTF_8), verify.toArray());
      if (changeable.contains(key)) {
        run.expect(0, "verified");
      } else {
        run.expect(1, ", where " + key + " is ");
      }
    }
  }

  @Test
  void everyClaimOfEveryKindOfProofIsCompared() throws IOException {
    assertClaims(
        Set.of("file", "network", "spelling", "witnesses", "levels"), proofs.resolve("n4.log"));
    assertClaims(
        Set.of("file", "prefixLevel", "refutations", "steps", "levels"), Proofs.RELEASED_BUNDLE);
    Path budgets = folder.resolve("budgets.log");
    Run.of("budget", 5, "--ones", "2,4", "-o", budgets);
    assertClaims(Set.of("file", "witnesses", "levels"), budgets);
    Path prefix = Files.writeString(folder.resolve("prefix"), "[(0,1),(2,3)]");
    Path certificate = folder.resolve("prefix.bin");
    Run.of("certify", 4, "--prefix", prefix, "-o", certificate);
    assertClaims(Set.of("file", "steps"), certificate, "--prefix", prefix);
  }

  @Test
  void aRecordWithoutHashesServesAProofMadeAfresh() throws IOException {
    Files.writeString(proofs.resolve("n4.log"), Logs.text(4).repeat(2));
    against(records).expect(1, "\"n4.log\", where sha256 is");
    against(records.replaceAll("\"sha256\":\"\\w+\",", "")).expect(0, "S(4) = 5");
    against("{\"channels\":3,\"lowerBound\":3,\"optimalSize\":null}").expect(0, "S(3) >= 3");
    against("{\"channels\":3,\"optimalSize\":3}").expect(1, "optimalSize is absent");
  }

  @Test
  void theHashOfThePlainBytesOutlastsPacking() throws IOException {
    Path log = Files.write(proofs.resolve("n4.log"), Logs.pack(Compression.GZIP, Logs.text(4)));
    String packed = Run.of("verify", "--json", "--unpacked-hash", log).out();
    Files.write(log, Logs.pack(Compression.XZ, Logs.text(4)));
    against(packed).expect(0, "S(4) = 5");
    Files.writeString(log, Logs.text(4));
    against(packed).expect(0, "S(4) = 5");
    Files.writeString(log, Logs.text(4) + "\n");
    against(packed).expect(1, "unpackedSha256 is absent");
  }
}
