package org.sortproof.search;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortproof.Run;

/** What the two searches have in common. */
class SearchOutputsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"prove", "certify"})
  void aLinkIsWrittenThrough(String command) throws IOException {
    Path away = Files.createDirectory(folder.resolve("away"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("away/target"));
    for (int channels : new int[] {4, 5}) {
      Run.of(command, channels, "-o", link, "--force").expect(0, "wrote");
      assertTrue(Files.isSymbolicLink(link));
      Run.of("verify", away.resolve("target")).expect(0, "S(" + channels + ")");
    }
    assertEquals(List.of("away", "link"), Run.names(folder));
    assertEquals(List.of("target"), Run.names(away));
  }

  @ParameterizedTest
  @ValueSource(strings = {"prove", "certify"})
  void anOutputThatCannotBeWrittenIsFoundBeforeTheWork(String command) {
    Run.of(command, 11, "-o", folder.resolve("no/file")).expect(2, "folder does not exist");
    Run.of(command, 11, "-o", folder).expect(2, "is a folder");
  }

  /** SIGTERM stands in for Ctrl-C, which a process in the background ignores. */
  @ParameterizedTest
  @CsvSource({"prove, level 3:", "certify, searching for"})
  @Timeout(300)
  void anInterruptSaysHowToResume(String command, String begun) throws Exception {
    assumeTrue(ProcessHandle.current().supportsNormalTermination());
    Path file = folder.resolve("out");
    Process process = Run.process(List.of(), command, 11, "-o", file).start();
    try (BufferedReader messages = process.inputReader()) {
      assertTrue(messages.lines().anyMatch(line -> line.contains(begun)));
      process.toHandle().destroy();
      String rest = messages.lines().collect(joining("\n"));
      assertTrue(rest.contains("interrupted; to carry on") && rest.contains("--resume"), rest);
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertFalse(Files.exists(file));
    assertTrue(Files.exists(folder.resolve("out.checkpoint")));
  }

  @ParameterizedTest
  @CsvSource({"prove, out.checkpoint.17.draft", "certify, out.17.draft"})
  void resumingRemovesTheDraftsOfAKilledRunAndNoOthers(String command, String draft)
      throws IOException {
    for (String name : List.of(draft, "out.draft", "outer.17.draft")) {
      Files.createFile(folder.resolve(name));
    }
    Run.of(command, 4, "-o", folder.resolve("out"), "--resume").expect(0, "wrote");
    assertEquals(List.of("out", "out.draft", "outer.17.draft"), Run.names(folder));
  }
}
