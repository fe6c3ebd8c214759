package org.sortproof.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sortproof.Run;

class KilledBudgetTest {
  @TempDir Path folder;

  @Test
  void theDraftIsPassedOverUntilARerunRemovesIt() throws IOException, InterruptedException {
    Path file = folder.resolve("budgets.log.zst");
    Process search =
        Run.process(List.of(), "budget", 12, "--size", 38, "--threads", 1, "-o", file).start();
    try (BufferedReader progress = search.inputReader()) {
      assertTrue(progress.lines().anyMatch(line -> line.contains("level 1")));
      search.destroyForcibly().waitFor();
    } finally {
      search.destroyForcibly();
    }
    List<String> left = Run.names(folder);
    assertTrue(left.size() == 1 && left.get(0).endsWith(".draft"), left.toString());
    Files.copy(Path.of("logs/n4.log.bz2"), folder.resolve("n4.log.bz2"));
    Run.of("verify", folder).expect(0, "verified");
    Run.of("budget", 6, "--size", 11, "-o", file).expect(0, "wrote");
    assertEquals(List.of("budgets.log.zst", "n4.log.bz2"), Run.names(folder));
  }
}
