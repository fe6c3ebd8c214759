package org.sortproof.audit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sortproof.Logs;
import org.sortproof.Proofs;
import org.sortproof.Run;

/** What source code assumes reaches every answer, and a file in doubt never passes as checked. */
class AssumptionsTest {
  private static final String LOSSY = "#define S(i,j) if (a[i] > a[j]) a[i] = a[j]\n";
  private static final String FOUR = "S(0,1); S(2,3); S(0,2); S(1,3); S(1,2);\n";

  @TempDir Path folder;
  private Path certificate;

  @BeforeEach
  void writeACertificate() throws IOException {
    certificate = Files.write(folder.resolve("four.bin"), Proofs.certificate(4));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void aHelperThatIsNotUnderstoodIsRefusedBesideAProof() throws IOException {
    Path code = write("net.c", LOSSY + FOUR);
    for (String command : List.of("verify", "bounds")) {
      Run.of(command, certificate, code).expect(2, "--trust-calls");
      Run.of(command, code, certificate).expect(2, "--trust-calls");
      Run.of(command, folder).expect(2, "--trust-calls");
    }
    Verdict trusted = new Verifier().trustCalls(true).verify(folder).get(0);
    assertEquals(Status.VERIFIED, trusted.status());
    assertTrue(trusted.headline().startsWith("verified: S(4) = 5; assumes that in net.c, each"));
  }

  @Test
  void aLogWithANetworkOfItsOwnSaysItToo() throws IOException {
    Path log = write("n4.log", Logs.join(Logs.lines(4)));
    Path code = write("net.c", FOUR);
    Run.of("verify", "--quiet", log, code).expect(0, "S(4) = 5; assumes that in net.c");
    Run.of("verify", "--json", log, code).expect(0, "\"assumes\":\"in net.c");
  }

  @Test
  void aNetworkThatIsPartOfNoProofIsPassedOver() throws IOException {
    write("other.c", LOSSY + "S(0,5); S(1,2);");
    Run.of("verify", folder).expect(0, "no proof: other.c");
  }

  @Test
  void theExpectedChannelsSettleAWidthInDoubt() throws IOException {
    Path network = write("sort5.txt", FOUR);
    Run.of("verify", folder).expect(2, "--channels");
    Run.of("bounds", folder).expect(2, "a file that states it");
    Run.of("verify", "--channels", 4, folder).expect(0, "S(4) = 5");
    Files.delete(network);
    write("sort4.txt", "(0,1),(1,2),(0,1)");
    Run.of("verify", folder).expect(2, "--channels");
    Run.of("verify", "--channels", 4, folder).expect(1, "does not sort");
  }

  @Test
  void aPrefixTakesItsWidthFromTheCommand() throws IOException {
    Run.of("network", "find", 4, "--prefix", write("start4.txt", "(0,1),(1,2)"))
        .expect(0, "sorts: 4");
    Path code = write("start.c", LOSSY + "S(0,1); S(1,2);");
    Run.of("network", "find", 4, "--prefix", code).expect(2, "--trust-calls");
    Run.of("network", "find", 4, "--prefix", code, "--trust-calls", "--json")
        .expect(0, "\"assumes\":\"in the prefix");
  }

  @Test
  void theLabelOfABranchSuggestsAWidth() throws IOException {
    String code =
        "void pair(int *a) { S(0,1); }\nvoid sort(int *a, int n) { switch (n) {\n"
            + "case 2: pair(a); break;\ncase 5: "
            + FOUR
            + "break; } }";
    Run.of("network", "check", "--each", write("a.c", code)).expect(2, "suggests 5");
    Run.of("network", "check", "--each", write("a.c", code.replace("5:", "4:")))
        .expect(0, "sorts: 4");
  }

  @Test
  void aConversionKeepsAnUnusedChannel() throws IOException {
    Path copy = folder.resolve("copy.txt");
    Run.of("network", "convert", "--channels", 5, write("a.txt", FOUR), "-o", copy).expect(0, "");
    Run.of("network", "check", copy).expect(1, "does not sort: 5 channels");
  }

  @Test
  void aConversionSaysWhatItAssumesEvenIfQuiet() throws IOException {
    Run.of("network", "convert", "--quiet", write("net.c", FOUR)).expect(0, "assumes that each S");
  }
}
