package org.sortproof.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnfinishedRunTest {
  @TempDir Path folder;

  private UnfinishedRun open(Path file, boolean resume, boolean force) throws IOException {
    return new UnfinishedRun(folder.resolve("out"), file, file, resume, force, Progress.SILENT);
  }

  @Test
  void anEarlierRunIsDroppedOnlyByForceAndNeverWhileItRuns() throws IOException {
    Path file = Files.writeString(folder.resolve("run"), "work");
    assertThrows(BadInputException.class, () -> open(file, false, false));
    try (UnfinishedRun run = open(file, true, true)) {
      assertThrows(BadInputException.class, () -> open(file, false, true));
      assertTrue(run.resumed);
      run.writeFrom(3).write('n');
    }
    assertEquals("worn", Files.readString(file));
    try (UnfinishedRun run = open(file, false, true)) {
      assertFalse(run.resumed);
      assertEquals(0, run.size());
    }
  }

  @Test
  void aRunThatNoLockShowsCannotWriteIntoItsSuccessor() throws IOException {
    Path file = Files.writeString(folder.resolve("run"), "work");
    try (OutputStream alive = Files.newOutputStream(file, StandardOpenOption.APPEND);
        UnfinishedRun run = open(file, true, false)) {
      run.writeFrom(run.size()).write('s');
      alive.write("and more".getBytes(UTF_8));
    }
    assertEquals("works", Files.readString(file));
  }

  @Test
  void aRunThatWasTakenOverLeavesItsSuccessorAlone() throws IOException {
    Path file = folder.resolve("run");
    try (UnfinishedRun run = open(file, false, false)) {
      DraftStream output = run.output(new byte[0]);
      Path successor = Files.writeString(folder.resolve("successor"), "theirs");
      Files.move(successor, file, StandardCopyOption.ATOMIC_MOVE);
      assertThrows(IOException.class, () -> run.saveCheckpoint(out -> out.write(1)));
      assertThrows(IOException.class, () -> run.commit(output, true));
      run.remove();
    }
    assertEquals("theirs", Files.readString(file));
    assertEquals(1, Folders.entries(folder).size());
  }
}
