package org.sortproof.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.apache.commons.io.function.Uncheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortproof.Logs;
import org.sortproof.Run;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Draft;
import org.sortproof.io.Folders;
import org.sortproof.io.Progress;

class ResumeTest {
  @TempDir Path folder;

  /** Leaves the files of a run on six channels that stopped during level 7. */
  private Path interrupted() {
    Path file = folder.resolve("n6.log");
    Progress stopper =
        (task, done, total) -> {
          if (task.startsWith("level 7")) {
            throw new CancellationException();
          }
        };
    assertThrows(
        CancellationException.class, () -> new Prover(6).force(true).progress(stopper).prove(file));
    return file;
  }

  @Test
  void aProcessKilledMidLevelEndsWithTheSameLog() throws Exception {
    Path file = folder.resolve("n8.log.zst");
    Process process = Run.process(List.of(), "prove", 8, "-o", file).start();
    try (BufferedReader messages = process.inputReader()) {
      assertTrue(messages.lines().anyMatch(line -> line.contains("level 11:")));
      process.destroyForcibly();
    }
    assertNotEquals(0, process.waitFor());
    assertFalse(Files.exists(file));
    Run.of("prove", 8, "-o", file, "--resume").expect(0, "resuming after level 1");
    new Prover(8).prove(folder.resolve("unbroken.zst"));
    assertEquals(-1, Files.mismatch(file, folder.resolve("unbroken.zst")));
    assertEquals(List.of("n8.log.zst", "unbroken.zst"), Run.names(folder));
  }

  @Test
  void aFullDiskIsExitFourAndCanBeResumed() throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")));
    Path file = folder.resolve("n7.log");
    ProcessBuilder limited = Run.process(List.of(), "prove", 7, "-o", file);
    limited.command().addAll(0, List.of("/bin/sh", "-c", "ulimit -f 2000 && exec \"$@\"", "sh"));
    Process process = limited.start();
    String messages = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(4, process.waitFor(), messages);
    assertTrue(
        messages.contains("n7.log.partial") && messages.contains("free some disk space"), messages);
    Run.of("prove", 7, "-o", file, "--resume").expect(0, "resuming");
    assertEquals(Logs.text(7), Files.readString(file));
  }

  @Test
  void aTornTailIsCutOff() throws IOException {
    Path file = interrupted();
    Files.writeString(folder.resolve("n6.log.partial"), "killed([c(0,", StandardOpenOption.APPEND);
    Run.of("prove", 6, "-o", file, "--resume").expect(0, "resuming after level 6");
    assertEquals(Logs.text(6), Files.readString(file));
  }

  @ParameterizedTest
  @CsvSource({
    "checkpoint,0,is no checkpoint",
    "checkpoint,24,has version",
    "checkpoint,900,checksum is wrong",
    "partial,900,is damaged"
  })
  void aDamagedFileIsRefusedByName(String suffix, int offset, String cause) throws IOException {
    Path file = interrupted();
    Path damaged = folder.resolve("n6.log." + suffix);
    byte[] bytes = Files.readAllBytes(damaged);
    bytes[offset] ^= 2;
    Files.write(damaged, bytes);
    Run.of("prove", 6, "-o", file, "--resume").expect(2, cause).expect(2, damaged.toString());
    assertArrayEquals(bytes, Files.readAllBytes(damaged));
  }

  @Test
  void anUnfinishedRunIsNeitherMixedUpNorLost() throws IOException {
    Path file = interrupted();
    Run.of("prove", 7, "-o", file, "--resume").expect(2, "belongs to another run");
    Run.of("prove", 6, "-o", file, "--resume", "--levels", 3).expect(2, "has reached level 6");
    Run.of("prove", 6, "-o", file).expect(2, "--resume");
    Run.of("prove", 5, "-o", file, "--force").expect(0, "9 comparators");
    assertEquals(Logs.text(5), Files.readString(file));
  }

  @Test
  void anotherProgramsPartialFileIsNotReplaced() throws IOException {
    Path download = Files.writeString(folder.resolve("n5.log.partial"), "theirs");
    Run.of("prove", 5, "-o", folder.resolve("n5.log"), "--resume").expect(2, "is in the way");
    assertEquals("theirs", Files.readString(download));
  }

  @Test
  void aFileThatAppearsIsKeptAndTheFinishedLogCanBeResumed() throws IOException {
    Path file = folder.resolve("n5.log");
    Progress intruder = (task, done, total) -> Uncheck.run(() -> Files.writeString(file, "theirs"));
    assertThrows(BadInputException.class, () -> new Prover(5).progress(intruder).prove(file));
    assertEquals("theirs", Files.readString(file));
    assertEquals(Logs.text(5), Files.readString(Draft.of(folder.resolve("n5.log.partial")).get(0)));
    Run.of("prove", 5, "-o", file, "--resume", "--force").expect(0, "resuming after level 8");
    assertEquals(Logs.text(5), Files.readString(file));
    assertEquals(List.of("n5.log"), Run.names(folder));
  }

  @Test
  void anUnfinishedRunIsNoProofAndNoMoreReadableThanItsTarget() throws IOException {
    assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
    Set<PosixFilePermission> mode = PosixFilePermissions.fromString("rw-------");
    Path file =
        Files.setPosixFilePermissions(
            Files.writeString(folder.resolve("n6.log"), Logs.text(3)), mode);
    interrupted();
    Run.of("verify", folder).expect(0, "passed over 2 files");
    for (Path left : Folders.entries(folder)) {
      assertEquals(mode, Files.getPosixFilePermissions(left));
    }
    Run.of("prove", 6, "-o", file, "--resume", "--force").expect(0, "resuming");
    assertEquals(mode, Files.getPosixFilePermissions(file));
  }

  @ParameterizedTest
  @ValueSource(strings = {"checkpoint-1", "checkpoint-2"})
  void aReleasedCheckpointResumesEvenIfItIsStoppedAgainAtOnce(String sample) throws IOException {
    for (String name : List.of("n5.log.checkpoint", "n5.log.partial")) {
      Files.copy(Path.of("src/test/resources/released", sample, name), folder.resolve(name));
    }
    Progress stopper =
        (task, done, total) -> {
          throw new CancellationException();
        };
    Prover stopped = new Prover(5).resume(true).progress(stopper);
    assertThrows(CancellationException.class, () -> stopped.prove(folder.resolve("n5.log")));
    Run.of("prove", 5, "-o", folder.resolve("n5.log"), "--resume")
        .expect(0, "resuming after level 4");
    Logs.assertProves(5, Logs.verify(folder.resolve("n5.log")));
  }
}
