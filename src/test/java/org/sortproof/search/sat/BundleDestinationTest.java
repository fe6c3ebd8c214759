package org.sortproof.search.sat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordingFile;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.function.IORunnable;
import org.apache.commons.io.input.BrokenInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortproof.Logs;
import org.sortproof.Run;
import org.sortproof.bundle.Bundle;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Folders;
import org.sortproof.io.Progress;
import org.sortproof.io.Source;
import org.sortproof.search.sat.solver.Solver;
import org.sortproof.search.sat.trim.Trimmer;

/** Wherever {@code sat} is told to write, and however it was stopped, nothing is lost. */
@DisabledOnOs(OS.WINDOWS)
class BundleDestinationTest {
  private static final List<String> PARTS =
      List.of(Bundle.MANIFEST, Bundle.LOG, Bundle.REFUTATIONS);

  @TempDir Path folder;
  private Path log;
  private Path out;
  private Path partial;

  @BeforeEach
  void writeLog() throws IOException {
    folder = folder.toRealPath();
    log = Files.writeString(folder.resolve("n4.log"), Logs.text(4));
    out = folder.resolve("out");
    partial = folder.resolve("out.partial");
  }

  private static Object[] words(Object prefixes, Object... more) {
    return Stream.concat(
            Stream.of("sat", 4, 4, "--prefixes", prefixes, "--level", 2), Stream.of(more))
        .toArray();
  }

  private Run sat(Object... more) {
    return Run.of(words(log, more));
  }

  private void expectBundle(Path place) {
    Run.of("verify", place).expect(0, "S(4) >= 5");
    assertFalse(Files.exists(partial));
  }

  /** Leaves a run that lacks only its name, and returns one of its refutations. */
  private Path unfinished() throws IOException {
    sat("-o", out).expect(0, "unsatisfiable");
    return Folders.files(Files.move(out, partial).resolve(Bundle.REFUTATIONS)).get(1);
  }

  private static String finish(ProcessBuilder command) throws Exception {
    Process process = command.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return output + "exit " + process.waitFor();
  }

  @Test
  void theWorkingDirectoryIsFilledAndStaysTheSameFolder() throws Exception {
    Object before =
        Files.readAttributes(Files.createDirectory(out), BasicFileAttributes.class).fileKey();
    String output = finish(Run.process(List.of(), words(log, "-o", ".")).directory(out.toFile()));
    assertTrue(output.endsWith("exit 0"), output);
    sat("-o", out.resolve("."), "--force").expect(0, "unsatisfiable");
    assertEquals(before, Files.readAttributes(out, BasicFileAttributes.class).fileKey());
    expectBundle(out);
  }

  @Test
  void aLinkIsWrittenThroughEvenIfItLeadsNowhereYet() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("out"));
    sat("-o", link).expect(0, "unsatisfiable");
    sat("-o", link, "--force").expect(0, "unsatisfiable");
    assertTrue(Files.isSymbolicLink(link));
    expectBundle(out);
    sat("-o", Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"))).expect(2, "loop");
  }

  /** The mount exists only for the command. A run that lies beside it must be moved in first. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aMountPointIsFilled(boolean resumed) throws Exception {
    Run.assumeInstalled("unshare");
    assumeTrue(finish(new ProcessBuilder("unshare", "-rm", "true")).equals("exit 0"));
    if (resumed) {
      unfinished();
    }
    Path disk = Files.createDirectories(folder.resolve("disk/lost+found")).getParent();
    Files.createDirectory(out);
    ProcessBuilder command = Run.process(List.of(), words(log, "-o", out, "--resume"));
    command
        .command()
        .addAll(0, List.of("unshare", "-rm", "sh", "-c", "mount --bind disk out && \"$@\"", "sh"));
    command.directory(folder.toFile());
    if (resumed) {
      String refusal = finish(command);
      assertTrue(refusal.contains("move its files into") && refusal.endsWith("exit 2"), refusal);
      Files.move(partial, disk.resolve("bundle.partial"));
    }
    String output = finish(command);
    assertTrue(output.contains((resumed ? 0 : 3) + " solved") && output.endsWith("exit 0"), output);
    assertEquals(
        List.of(Bundle.MANIFEST, "lost+found", Bundle.LOG, Bundle.REFUTATIONS), Run.names(disk));
    expectBundle(disk);
  }

  @ParameterizedTest
  @ValueSource(strings = {"D:\\", "C:\\work\\new", "C:/work/new/.", "."})
  void windowsPathsServeToo(String name) throws IOException {
    Configuration drives = Configuration.windows().toBuilder().setRoots("C:\\", "D:\\").build();
    try (FileSystem windows = Jimfs.newFileSystem(drives)) {
      Path target = windows.getPath(name);
      for (boolean force : new boolean[] {false, true}) {
        SatQuestion question = new SatQuestion(3, 2, Optional.empty(), 0);
        new Decider(question, Solver.named("sat4j", 600), 0, 1, Progress.SILENT)
            .decide(new BundleDestination(target), false, force);
        assertEquals(PARTS, Run.names(target));
        assertEquals(List.of("0"), Run.names(target.resolve(Bundle.REFUTATIONS)));
      }
    }
  }

  @Test
  void anOutputThatCannotBeWrittenIsFoundBeforeTheLogIsRead() {
    Path absent = folder.resolve("absent.log");
    Run.of(words(absent, "-o", folder.resolve("no/such"))).expect(2, "folder does not exist");
    Run.of(words(absent, "-o", folder.resolve("x".repeat(250)))).expect(4, "cannot be written");
    Run.of(words(absent, "-o", log)).expect(2, "is a file");
    Run.of(words(absent, "--emit-cnf", log.resolve("cnf"))).expect(2, "is a file");
    assumeTrue(Files.isDirectory(Path.of("/proc/self")));
    Run.of(words(absent, "-o", "/proc/out")).expect(4, "cannot be written");
    Run.of(words(absent, "--emit-cnf", "/proc/out")).expect(4, "cannot be written");
  }

  @Test
  void noBundleReplacesItsInput() throws IOException {
    sat("-o", out).expect(0, "unsatisfiable");
    Path link = Files.createSymbolicLink(folder.resolve("link"), out.resolve(Bundle.LOG));
    for (Path input : List.of(out.resolve(Bundle.LOG), link)) {
      Run.of(words(input, "-o", out, "--force")).expect(2, "replace the input");
    }
    expectBundle(out);
    Files.move(out, partial);
    for (String option : List.of("--force", "--resume")) {
      Run.of(words(partial.resolve(Bundle.LOG), "-o", out, option)).expect(2, "replace the input");
    }
    for (String part : List.of(Bundle.LOG, Bundle.MANIFEST)) {
      Files.delete(partial.resolve(part));
      Files.createLink(partial.resolve(part), log);
      sat("-o", out, "--force").expect(2, "replace the input");
      Files.delete(partial.resolve(part));
      Files.createFile(partial.resolve(part));
    }
    assertEquals(Logs.text(4), Files.readString(log));
  }

  @Test
  void noFormulaReplacesAnInputOrIsWrittenBeforeAClashIsFound() throws IOException {
    sat("--emit-cnf", folder).expect(0, "3 formulas");
    List<String> names = Run.names(folder);
    Files.delete(folder.resolve(names.get(0)));
    sat("--emit-cnf", folder).expect(2, "--force");
    Files.delete(folder.resolve(names.get(2)));
    Files.createSymbolicLink(folder.resolve(names.get(2)), log);
    sat("--emit-cnf", folder, "--force").expect(2, "replace the input");
    Run.of("sat", 4, 4, "--solver", log, "--emit-cnf", log, "--force")
        .expect(2, "replace the input");
    assertEquals(names.subList(1, 4), Run.names(folder));
    assertEquals(Logs.text(4), Files.readString(log));
  }

  @Test
  void everyFileIsSyncedBeforeItHasItsName() throws IOException {
    Path events = folder.resolve("events.jfr");
    try (Recording recording = new Recording()) {
      recording.enable("jdk.FileForce").withoutThreshold();
      recording.start();
      sat("-o", out).expect(0, "unsatisfiable");
      recording.dump(events);
    }
    List<String> synced =
        RecordingFile.readAllEvents(events).stream()
            .map(event -> event.getString("path").replaceAll("run-\\w+", "run"))
            .toList();
    try (Stream<Path> paths = Files.walk(out)) {
      List<String> all =
          paths
              .map(path -> partial.resolve("run").resolve(out.relativize(path)).toString())
              .toList();
      assertTrue(all.size() == 8 && synced.containsAll(all), all + " " + synced);
    }
    assertEquals(folder.toString(), synced.get(synced.size() - 1));
  }

  @Test
  void clutterBlocksNothing() throws IOException {
    Path refutation = unfinished();
    for (Path place : List.of(partial, Files.createDirectory(out), refutation.getParent())) {
      for (String name :
          List.of(".DS_Store", "Thumbs.db", "desktop.ini", "._" + refutation.getFileName())) {
        Files.write(place.resolve(name), new byte[] {0, 5, 0x16, 7, 0, 2}); // AppleDouble's mark.
      }
    }
    sat("-o", out, "--resume").expect(0, "0 solved");
    expectBundle(out);
    sat("-o", out, "--force").expect(0, "3 solved");
    assertTrue(Files.exists(out.resolve(".DS_Store")));
  }

  @Test
  void aRefutationThatCannotBeReadIsKept() throws IOException {
    Path refutation = unfinished();
    Path away = Files.move(refutation, folder.resolve("away"));
    Files.createSymbolicLink(refutation, folder.resolve("back"));
    sat("-o", out, "--resume").expect(4, "cannot be read").expect(4, "it is kept");
    Files.move(away, folder.resolve("back"));
    sat("-o", out, "--resume").expect(0, "0 solved");
  }

  @Test
  void anErrorHalfwayIsNotACut() throws IOException {
    PrefixInstance instance = new PrefixInstance(new Bundle(4, 4, 0), 0, new byte[0]);
    Bundle.Entry entry =
        instance.decide(Solver.named("sat4j", 600), 0, folder, new SolverEffort()).entry();
    byte[] whole = Files.readAllBytes(folder.resolve(Trimmer.REFUTATION));
    byte[] half = Arrays.copyOf(whole, whole.length / 2);
    assertEquals(
        Optional.empty(),
        instance.recheck(entry, Source.of("cut", new ByteArrayInputStream(half))));
    InputStream failing =
        new SequenceInputStream(new ByteArrayInputStream(half), new BrokenInputStream());
    assertThrows(IOException.class, () -> instance.recheck(entry, Source.of("failing", failing)));
  }

  @Test
  void aFalseRefutationGoesOnlyOnceItIsReplaced() throws IOException {
    Path refutation = unfinished();
    Files.delete(refutation);
    Path other = Files.writeString(refutation.resolveSibling("1-w1-0123.lrat"), "9999 0 0\n");
    Path solver = Files.writeString(folder.resolve("broken"), "#!/bin/sh\nexit 9\n");
    assertTrue(solver.toFile().setExecutable(true));
    sat("-o", out, "--resume", "--solver", solver).expect(4, "cut or false");
    assertTrue(Folders.files(partial).toString().contains(other.getFileName().toString()));
    sat("-o", out, "--resume").expect(0, "1 solved");
    expectBundle(out);
  }

  @Test
  void aRunThatWasStoppedWhileFillingItsFolderIsResumed() throws IOException {
    unfinished();
    Files.createFile(partial.resolve("moving.draft"));
    Files.move(
        partial.resolve(Bundle.REFUTATIONS),
        Files.createDirectory(out).resolve(Bundle.REFUTATIONS));
    sat("-o", out, "--resume").expect(0, "0 solved");
    expectBundle(out);
  }

  /** Writes the bundle, and does something else once the first instance is refuted. */
  private void decide(boolean force, IORunnable meanwhile) throws IOException {
    SatQuestion question = new SatQuestion(4, 4, Optional.of(Source.of(log)), 2);
    Progress progress =
        (task, done, total) -> {
          if (task.equals("instances") && done == 1) {
            meanwhile.asRunnable().run();
          }
        };
    new Decider(question, Solver.named("sat4j", 600), 0, 1, progress)
        .decide(new BundleDestination(out), false, force);
  }

  @Test
  void anUnfinishedRunIsNoProof() throws IOException {
    decide(false, () -> Run.of("verify", folder).expect(0, "S(4) = 5"));
    expectBundle(out);
  }

  @Test
  void aBundleThatAppearsIsKeptAndSoIsTheWork() throws IOException {
    Path other = folder.resolve("other");
    Run.of("sat", 3, 2, "-o", other).expect(0, "unsatisfiable");
    Exception refusal =
        assertThrows(BadInputException.class, () -> decide(false, () -> Files.move(other, out)));
    assertTrue(refusal.getMessage().contains("is kept in " + partial), refusal.getMessage());
    Run.of("verify", out).expect(0, "S(3) >= 3");
    sat("-o", out, "--resume", "--force").expect(0, "0 solved");
    expectBundle(out);
  }

  @Test
  void aRunThatNoLockShowsStopsOnceItIsTakenOver() {
    IORunnable takeOver =
        () -> {
          Path question = partial.resolve(PartialBundle.QUESTION);
          byte[] bytes = Files.readAllBytes(question);
          Files.delete(question); // Its copy has no lock.
          Files.write(question, bytes);
          Run.of("sat", 3, 2, "-o", out, "--force").expect(0, "unsatisfiable");
        };
    Exception failure = assertThrows(IOException.class, () -> decide(true, takeOver));
    assertTrue(failure.getMessage().contains("taken it over"), failure.getMessage());
    Run.of("verify", out).expect(0, "S(3) >= 3");
  }

  @Test
  void aReplacedBundleKeepsItsModes() throws IOException {
    sat("-o", out).expect(0, "unsatisfiable");
    Set<PosixFilePermission> mode = PosixFilePermissions.fromString("rwx------");
    for (String part : PARTS) {
      Files.setPosixFilePermissions(out.resolve(part), mode);
    }
    decide(true, () -> assertEquals(mode, Files.getPosixFilePermissions(partial)));
    for (String part : PARTS) {
      assertEquals(mode, Files.getPosixFilePermissions(out.resolve(part)));
    }
  }

  @Test
  void anUnfinishedRunOfVersionTwoStillResumes() throws IOException {
    PathUtils.copyDirectory(
        Path.of("src/test/resources/released/sat-run-2"), Files.createDirectory(partial));
    sat("-o", out, "--resume").expect(0, "2 solved");
    expectBundle(out);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anInterruptSaysHowToResume(boolean kept) throws Exception {
    Path started = folder.resolve("slow.started");
    Path solver =
        Files.writeString(folder.resolve("slow"), "#!/bin/sh\n: >\"$0.started\"; sleep 600\n");
    assertTrue(solver.toFile().setExecutable(true));
    Path said = folder.resolve("said");
    Process process =
        Run.process(
                List.of(),
                kept ? words(log, "-o", out, "--solver", solver) : words(log, "--solver", solver))
            .redirectOutput(said.toFile())
            .start();
    while (process.isAlive() && !Files.exists(started)) {
      Thread.sleep(20);
    }
    process.destroy();
    process.waitFor();
    String advice = kept ? "with --resume" : "interrupted; the question is still open";
    assertTrue(Files.readString(said).contains(advice), Files.readString(said));
    sat("-o", out, "--resume").expect(0, "unsatisfiable");
  }
}
