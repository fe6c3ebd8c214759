package org.sortproof.inspect;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sortproof.Run;
import org.sortproof.audit.Verdict;
import org.sortproof.audit.Verifier;

class BudgetLogWithSizeTest {
  private static final String LOG =
      """
      budgets(3,[],[],2).
      killed([c(0,2)],[c(0,1)],[0,2,1]).
      killed([c(1,2)],[c(0,1)],[1,2,0]).
      """;

  @TempDir Path folder;

  private static Run run(String log, Object... args) {
    return Run.withInput(log.getBytes(UTF_8), args);
  }

  @Test
  void explainCountsTheOutputsAndSaysWhenANetworkIsTooLong() {
    run(LOG, "explain", "-", "[(0,2),(0,2)]")
        .expect(0, "The survivor [(0,1)] of R_1")
        .expect(0, "6 outputs")
        .expect(0, "its size is 2");
    run(LOG, "explain", "-", "[(1,2),(0,1),(1,2)]")
        .expect(0, "The network is dropped: it is longer than the size")
        .expect(0, "the network has 3 comparators");
  }

  @Test
  void explainHoldsAWitnessToTheOutputs() {
    run(LOG.replace("[1,2,0]", "[0,1,2]"), "explain", "-", "[(1,2)]", "--network-base=0")
        .expect(1, "input:3");
  }

  @Test
  void convertWritesTheHeaderAndTheLinesOfATrueLogOnly() {
    String theirs = LOG.replace(",", ", ").replace("c(", "(");
    assertEquals(LOG, run(theirs, "convert", "-").expect(0, "verified").out());
    assertEquals("budgets(5,[2],[]).\n", run("budgets(5, [2], [])", "convert", "-").out());
    Path packed = folder.resolve("out.log.zst");
    run(LOG.replace("2).\n", "3).\n"), "convert", "-", "-o", packed).expect(1, "meets");
    assertFalse(Files.exists(packed));
    run(LOG, "convert", "-", "-o", packed).expect(0, "verified");
    Run.of("verify", packed).expect(0, "S(3) >= ");
  }

  @Test
  void twoBudgetLogsForOneNAreTwoProofs() throws IOException {
    Files.writeString(folder.resolve("a.log"), LOG);
    Files.writeString(folder.resolve("b.log"), LOG.replace("2).\n", "1).\n"));
    List<Verdict> verdicts = new Verifier().verify(folder);
    assertEquals(
        List.of(3, 2), verdicts.stream().map(v -> v.claim().orElseThrow().lowerBound()).toList());
    Run.of("explain", folder, "[(0,1)]").expect(2, "several logs");
  }
}
