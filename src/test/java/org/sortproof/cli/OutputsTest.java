package org.sortproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortproof.Logs;
import org.sortproof.Run;
import org.sortproof.io.Compression;

/** No output loses an input, or the work that it was to hold. */
class OutputsTest {
  @TempDir Path folder;
  private Path log;

  @BeforeEach
  void writeALog() throws IOException {
    log =
        Files.writeString(
            Files.createDirectory(folder.resolve("in")).resolve("n4.log"), Logs.text(4));
  }

  @ParameterizedTest
  @CsvSource({"verify, --report", "convert, -o"})
  void noNameOfAnInputMayBeWritten(String command, String option) throws IOException {
    Path in = log.getParent();
    List<Path> names =
        List.of(
            log,
            in.resolve("../in/./n4.log"),
            Files.createLink(folder.resolve("hard"), log),
            Files.createSymbolicLink(folder.resolve("soft"), log),
            Files.createSymbolicLink(folder.resolve("door"), in).resolve("n4.log"));
    for (Path name : names) {
      for (List<Path> pair : List.of(List.of(log, name), List.of(name, log), List.of(in, name))) {
        Run.of(command, pair.get(0), option, pair.get(1), "--force")
            .expect(2, "would replace the input");
      }
    }
    assertEquals(Logs.text(4), Files.readString(log));
  }

  @Test
  void norMayTheFileOnStandardInput() throws Exception {
    assumeTrue(Files.exists(Path.of("/dev/stdin")));
    Process process =
        Run.process(List.of(), "verify", "-", "--report", log, "--force")
            .redirectInput(log.toFile())
            .start();
    String said = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(2, process.waitFor(), said);
    assertTrue(said.contains("would replace the input on standard input"), said);
    assertEquals(Logs.text(4), Files.readString(log));
  }

  @ParameterizedTest
  @CsvSource({"verify, --report, <!", "convert, -o, killed"})
  void aLinkIsWrittenThrough(String command, String option, String opening) throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("target"));
    for (String when : List.of("before the target exists", "once it does")) {
      Run.of(command, log, option, link, "--force").expect(0, "verified");
      assertTrue(Files.isSymbolicLink(link), when);
      assertTrue(Files.readString(folder.resolve("target")).startsWith(opening), when);
    }
    assertEquals(List.of("in", "link", "target"), Run.names(folder));
  }

  @ParameterizedTest
  @DisabledOnOs(OS.WINDOWS)
  @ValueSource(
      strings = {
        "prove 4 -o",
        "certify 4 -o",
        "budget 4 --ones 1 -o",
        "convert LOG -o",
        "diagnose LOG --repair",
        "diagnose LOG --report",
        "verify LOG --report",
        "sat 3 2 --emit-cnf",
        "network find 4 -o",
        "network draw proofs/network9.json -o",
        "network convert proofs/network9.json -o"
      })
  void everyCommandReplacesAFileInTheSameWay(String command) throws IOException {
    Set<PosixFilePermission> mode = PosixFilePermissions.fromString("rw-r-----");
    Path out = Files.setPosixFilePermissions(Files.writeString(folder.resolve("out"), "old"), mode);
    Path twin = Files.createLink(folder.resolve("twin"), out);
    Path killed = Files.writeString(folder.resolve("out.17.draft"), "sortproof draft\n");
    assertTrue(killed.toFile().setLastModified(0));
    run(command, out).expect(2, "--force");
    run(command, out, "--force").expect(0, "");
    assertEquals(mode, Files.getPosixFilePermissions(out));
    assertEquals("old", Files.readString(twin), "the old file is never written to");
    assertNotEquals(-1, Files.mismatch(out, twin));
    assertEquals(List.of("in", "out", "twin"), Run.names(folder));
  }

  private Run run(String command, Object... more) {
    Stream<Object> words =
        Stream.of(command.split(" ")).map(word -> word.equals("LOG") ? log : word);
    return Run.of(Stream.concat(words, Stream.of(more)).toArray());
  }

  @Test
  void aReportThatCannotBeWrittenIsFoundBeforeTheWork() {
    // Not even root can make a file in /proc.
    for (Path page : List.of(folder.resolve("no/page.html"), folder, Path.of("/proc/page.html"))) {
      Run run = Run.of("verify", log, "--report", page);
      assertEquals("", run.out());
      assertTrue(run.code() != 0 && run.err().contains(page.toString()), run.err());
    }
  }

  @Test
  void aFullDiskIsBlamedOnTheOutput() {
    assumeTrue(Files.exists(Path.of("/dev/full")));
    Run run = Run.of("convert", log, "-o", "/dev/full").expect(4, "/dev/full");
    assertTrue(run.err().contains("disk space"), run.err());
    assertFalse(run.err().contains("n4.log"), run.err());
  }

  @ParameterizedTest
  @CsvSource({
    "prove 4 -o, n.lz4",
    "prove 4 -o, n.tar.gz",
    "certify 4 -o, c.ZIP",
    "budget 4 --ones 1 -o, b.7z",
    "convert LOG -o, n.br",
    "diagnose LOG --repair, n.tgz",
    "verify LOG --report, r.pdf",
    "sat 3 2 -o, bundle.zip",
    "sat 3 2 --emit-cnf, f.cnf.gz",
    "network find 4 -o, n.svg",
    "network draw proofs/network9.json -o, n9.png",
    "network draw proofs/network9.json -o, n9.svg.gz",
    "network convert proofs/network9.json -o, n9.json.xz"
  })
  void aSuffixThatPromisesOtherBytesIsRefused(String command, String name) throws IOException {
    run(command, folder.resolve(name)).expect(2, name + ": this command writes no .");
    assertEquals(List.of("in"), Run.names(folder));
  }

  @ParameterizedTest
  @CsvSource({"n.gzip, GZIP", "n.bz, BZIP2", "n.zstd, ZSTD", "n.txt, NONE", "zip, NONE"})
  void otherSuffixesGetWhatTheyPromise(String name, Compression promised) throws IOException {
    Run.of("prove", 4, "-o", folder.resolve(name)).expect(0, "wrote");
    assertEquals(promised, Compression.ofBytes(Files.readAllBytes(folder.resolve(name))));
  }
}
