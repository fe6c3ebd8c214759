package org.sortproof.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.sortproof.search.CertifierTest.assertShows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortproof.Run;
import org.sortproof.certificate.Journal;
import org.sortproof.certificate.Step;
import org.sortproof.io.Progress;
import org.sortproof.io.UnfinishedRun;

@Timeout(600)
class CertifierResumeTest {
  private static final Path RELEASED =
      Path.of("src/test/resources/released/steps-1/n7.cert.bin.checkpoint");

  @TempDir Path folder;
  private Path file;
  private Path checkpoint;

  @BeforeEach
  void nameTheFiles() {
    file = folder.resolve("c.bin");
    checkpoint = folder.resolve("c.bin.checkpoint");
  }

  private static String fails(ProcessBuilder command) throws Exception {
    Process process = command.start();
    String messages = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(4, process.waitFor(), messages);
    return messages;
  }

  /** The steps of a run for 35 serve any bound, and this one is quickly finished. */
  private void assertElevenResumes() {
    assertFalse(Files.exists(file));
    Run run = Run.of("certify", 11, "--bound", 33, "-o", file, "--resume");
    assertFalse(run.expect(0, "resuming after").err().contains("after 0 steps"), run.err());
    assertShows(11, 33, file);
  }

  @Test
  void aKilledProcessIsResumed() throws Exception {
    Process process = Run.process(List.of(), "certify", 11, "-o", file, "--quiet").start();
    try {
      while (!Files.exists(checkpoint) || Files.size(checkpoint) < 2_200_000) {
        assertTrue(process.isAlive());
        Thread.sleep(20);
      }
      Run.of("certify", 11, "-o", file, "--resume").expect(2, "another run");
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertElevenResumes();
  }

  @Test
  void aFullHeapIsExitFourAndCanBeResumed() throws Exception {
    List<String> small = List.of("-Xmx40m", "-XX:+UseParallelGC");
    String messages = fails(Run.process(small, "certify", 11, "-o", file));
    assertTrue(messages.contains("out of memory") && !messages.contains("\tat "), messages);
    assertElevenResumes();
  }

  @Test
  void aFullDiskIsExitFourAndCanBeResumed() throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")));
    ProcessBuilder limited = Run.process(List.of(), "certify", 9, "-o", file);
    limited.command().addAll(0, List.of("/bin/sh", "-c", "ulimit -f 2200 && exec \"$@\"", "sh"));
    String messages = fails(limited);
    assertTrue(messages.contains(checkpoint + ": ") && messages.contains("disk space"), messages);
    Run.of("certify", 9, "-o", file, "--resume").expect(0, "resuming after");
    assertShows(9, 25, file);
  }

  @Test
  void aCheckpointOfVersionOneStillResumes() throws IOException {
    Files.copy(RELEASED, checkpoint);
    Run.of("certify", 7, "-o", file, "--resume").expect(0, "resuming after 38 steps\n");
    assertShows(7, 16, file);
    assertEquals(List.of("c.bin"), Run.names(folder));
  }

  @Test
  void aTornBlockIsCutOff() throws IOException {
    byte[] whole = Files.readAllBytes(RELEASED);
    for (int length : new int[] {25, 36, 100, whole.length - 1}) {
      Files.write(checkpoint, Arrays.copyOf(whole, length));
      Run.of("certify", 7, "-o", file, "--resume", "--force").expect(0, "no whole block");
      assertShows(7, 16, file);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0,is no checkpoint",
    "16,has version 3",
    "20,belongs to another run",
    "25,wrong checksum",
    "100,wrong checksum"
  })
  void aDamagedCheckpointIsRefusedByName(int offset, String cause) throws IOException {
    byte[] bytes = Files.readAllBytes(RELEASED);
    bytes[offset] ^= 2;
    Files.write(checkpoint, bytes);
    Run.of("certify", 7, "-o", file, "--resume").expect(2, cause).expect(2, checkpoint.toString());
    assertArrayEquals(bytes, Files.readAllBytes(checkpoint));
  }

  @Test
  void anUnfinishedRunIsNotLost() throws IOException {
    Files.copy(RELEASED, checkpoint);
    Run.of("certify", 7, "-o", file).expect(2, "--resume");
    Run.of("certify", 7, "-o", file, "--resume", "--bound", 17).expect(1, "is false");
    UnfinishedRun held =
        new UnfinishedRun(file, checkpoint, checkpoint, true, false, Progress.SILENT);
    Run.of("certify", 7, "-o", file, "--force").expect(2, "another run");
    held.close();
    assertEquals(-1, Files.mismatch(RELEASED, checkpoint));
    Run.of("certify", 5, "-o", file, "--force").expect(0, "S(5) >= 9");
  }

  @Test
  void aWeakerBoundKeepsTheCheckpointOfALongerRun() throws IOException {
    Files.copy(RELEASED, checkpoint);
    Run.of("certify", 7, "-o", file, "--resume", "--bound", 5).expect(0, checkpoint + " is kept");
    assertShows(7, 5, file);
    Run run = Run.of("certify", 7, "-o", file, "--resume", "--force").expect(0, "resuming after");
    assertTrue(Integer.parseInt(run.err().replaceAll("(?s).*after (\\d+) .*", "$1")) >= 38);
    assertEquals(List.of("c.bin"), Run.names(folder));
  }

  /** Makes a step, and stops the JVM as Ctrl-C does, long before a block is due. */
  static final class Stopped {
    public static void main(String[] args) throws IOException {
      Path path = Path.of(args[0]);
      Journal journal =
          new Journal(new UnfinishedRun(path, path, path, false, false, Progress.SILENT), 2);
      journal.append(
          new Step(2, 1, new long[] {15}, Step.SUCCESSORS, List.of(Step.Premise.TRIVIAL)), false);
      System.exit(4);
    }
  }

  @Test
  void anInterruptSavesTheLastSteps() throws Exception {
    ProcessBuilder command = Run.process(List.of(), checkpoint);
    command.command().set(command.command().size() - 2, Stopped.class.getName());
    assertEquals("", fails(command));
    Run.of("certify", 2, "-o", file, "--resume").expect(0, "resuming after 1 step\n");
  }

  @Test
  void aHeapInWhichTheSearchOnlyCreepsIsExitFour() throws Exception {
    List<String> tiny =
        List.of("-Xmx16m", "-XX:+UseParallelGC", "-XX:NewRatio=11", "-XX:-UseGCOverheadLimit");
    String messages = fails(Run.process(tiny, "certify", 9, "-o", file));
    assertTrue(messages.contains("out of memory") && !messages.contains("\tat "), messages);
  }
}
