package org.sortproof.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortproof.Line;
import org.sortproof.Logs;
import org.sortproof.Proofs;
import org.sortproof.Run;
import org.sortproof.check.certificate.CertificateFindings;

class PairingTest {
  private static final String FOUR = "[(0,1),(2,3),(0,2),(1,3),(1,2)]";

  @TempDir Path folder;
  private Path certificate;

  @BeforeEach
  void writeACertificate() throws IOException {
    certificate = Files.write(folder.resolve("four.bin"), Proofs.certificate(4));
  }

  private Path network(String text) throws IOException {
    return Files.writeString(folder.resolve("network.txt"), text);
  }

  @Test
  void aBoundAndANetworkOfItsSizeAreAWholeProof() throws IOException {
    Path network = network(FOUR);
    for (List<?> sources :
        List.of(
            List.of(certificate, network),
            List.of(network, certificate),
            List.of(folder),
            List.of(certificate, "-"))) {
      Object[] args = Stream.concat(Stream.of("verify", "--json"), sources.stream()).toArray();
      JsonObject json =
          Run.withInput(FOUR.getBytes(UTF_8), args).expect(0, "\"optimalSize\":5").json();
      assertEquals("[[0,1],[2,3],[0,2],[1,3],[1,2]]", json.get("network").toString());
      assertFalse(json.has("passedOver"));
    }
    Run.of("bounds", certificate, network).expect(0, "S(4) = 5");
  }

  @Test
  void theReportDrawsTheNetworkAndChartsTheSteps() throws IOException {
    Path page = folder.resolve("page.html");
    Run.of("verify", certificate, network(FOUR), "--report", page).expect(0, "S(4) = 5");
    for (String part :
        List.of("5 comparators on 4 channels", "Steps by width and rule", "network sorts")) {
      assertTrue(Files.readString(page).contains(part), part);
    }
    CertificateFindings findings =
        (CertificateFindings) Logs.verify(certificate).findings().orElseThrow();
    assertEquals(
        findings.steps(),
        findings.widths().values().stream().flatMap(List::stream).mapToLong(n -> n).sum());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[(0,1),(2,3),(0,2),(1,3),(0,3)]       | 1 | does not sort the input",
        "[(0,1),(2,3),(0,2),(1,3),(1,2),(0,1)] | 0 | but has 6 comparators",
        "[(0,1),(0,2),(1,2),(0,1),(1,2)]       | 2 | no bound for n = 3"
      })
  void anyOtherNetworkLeavesTheBoundAsItIs(String text, int code, String words) throws IOException {
    Run run =
        Run.of("verify", certificate, network(text)).expect(code, words).expect(code, "S(4) >= 5");
    assertFalse(run.out().contains("S(4) = "));
    // In a folder, a network for another n is no part of any proof.
    Run.of("verify", folder)
        .expect(code % 2, "S(4) >= 5")
        .expect(code % 2, code == 2 ? "no proof: network.txt" : words);
  }

  @Test
  void anIncompleteLogWhoseBoundIsMetHasProvedTheValue() throws IOException {
    List<Line> lines = Logs.lines(4).stream().filter(line -> line.level() <= 3).toList();
    Path log = Files.writeString(folder.resolve("short.log"), Logs.join(lines));
    Run.of("verify", log).expect(3, "incomplete: S(4) >= 5");
    Run.of("verify", log, network(FOUR)).expect(3, "incomplete: S(4) = 5");
    Run.of("verify", log, network(FOUR), "--size", 6).expect(1, "not the size 6 expected");
  }
}
