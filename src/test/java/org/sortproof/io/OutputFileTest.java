package org.sortproof.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.attribute.PosixFilePermissions.fromString;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortproof.Run;

class OutputFileTest {
  private static final String TEXT = "some bytes, and more of them than are held back";

  @TempDir Path folder;
  private Path target;

  @BeforeEach
  void nameTheTarget() {
    target = folder.resolve("out");
  }

  private OutputFile begin(boolean force) throws IOException {
    OutputFile file = new OutputFile(target, force);
    file.stream().write(TEXT.getBytes(UTF_8));
    return file;
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 15, 16, 17, 40})
  void theFirstBytesComeLast(int length) throws IOException {
    String text = TEXT.substring(0, length);
    try (OutputFile file = begin(false)) {
      file.rewind();
      for (byte next : text.getBytes(UTF_8)) {
        file.stream().write(next);
      }
      assertTrue(DraftStream.isMarked(Files.readAllBytes(Draft.of(target).get(0))));
      assertEquals(text, new String(file.written().readAllBytes(), UTF_8));
      file.commit();
    }
    assertEquals(text, Files.readString(target));
    assertEquals(List.of("out"), Run.names(folder));
  }

  @Test
  void aFileThatAppearsIsKeptAndSoIsTheWork() throws IOException {
    String message;
    try (OutputFile file = begin(false)) {
      Files.writeString(target, "theirs");
      message = assertThrows(BadInputException.class, file::commit).getMessage();
    }
    Path draft = Draft.of(target).get(0);
    assertTrue(message.contains("kept as " + folder.resolve(draft.getFileName())), message);
    assertEquals("theirs", Files.readString(target));
    begin(true).close();
    assertEquals(TEXT, Files.readString(draft), "only a run that takes its place removes it");
    OutputFile.write(target, true, new byte[0]);
    assertEquals(List.of("out"), Run.names(folder));
  }

  @Test
  void aFailedRenameKeepsTheDraftAndNamesIt() throws IOException {
    String message;
    try (OutputFile file = begin(true)) {
      Files.writeString(Files.createDirectory(target).resolve("old"), "theirs");
      message = assertThrows(IOException.class, file::commit).getMessage();
    }
    Path draft = Draft.of(target).get(0);
    assertTrue(message.endsWith(draft.getFileName().toString()), message);
    assertEquals(TEXT, Files.readString(draft));
  }

  @ParameterizedTest
  @DisabledOnOs(OS.WINDOWS)
  @ValueSource(strings = {"rw-------", "r--r-----", "rwxrwxrwx"})
  void aReplacedFileKeepsItsModeAndItsDraftIsPrivate(String mode) throws IOException {
    Files.setPosixFilePermissions(Files.createFile(target), fromString(mode));
    try (OutputFile file = begin(true)) {
      assertEquals(fromString("rw-------"), Files.getPosixFilePermissions(Draft.of(target).get(0)));
      file.commit();
    }
    assertEquals(fromString(mode), Files.getPosixFilePermissions(target));
  }

  @Test
  void onlyTheDraftsOfKilledRunsAreRemoved() throws IOException {
    Path killed = Files.writeString(Draft.nameFor(target), "sortproof draft\nand more");
    try (OutputFile alive = begin(true)) {
      begin(true).close();
      assertTrue(Files.notExists(killed));
      alive.commit();
    }
    assertEquals(TEXT, Files.readString(target));
  }

  @Test
  void aDraftThatChangesIsSparedThoughNoLockShowsItsRun() throws IOException {
    Path alive = Files.writeString(Draft.nameFor(target), "sortproof draft\n");
    assertTrue(alive.toFile().setLastModified(0));
    try (OutputFile file = begin(false)) {
      Files.writeString(alive, "sortproof draft\nand more");
      file.commit();
    }
    assertTrue(Files.exists(alive));
  }

  @Test
  void theDraftsOfLongNamesAreToldApart() throws IOException {
    Path own = folder.resolve("x".repeat(100) + "a");
    Files.createFile(Draft.nameFor(own));
    Files.createFile(Draft.nameFor(folder.resolve("x".repeat(100) + "b")));
    assertEquals(1, Draft.of(own).size());
  }
}
