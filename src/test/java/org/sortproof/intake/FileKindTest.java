package org.sortproof.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.sortproof.Logs.assertFault;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortproof.Logs;
import org.sortproof.Proofs;
import org.sortproof.Run;
import org.sortproof.audit.Status;
import org.sortproof.audit.Verdict;
import org.sortproof.audit.Verifier;
import org.sortproof.bundle.Bundle;
import org.sortproof.io.Compression;
import org.sortproof.io.Folders;
import org.sortproof.io.OutputFile;
import org.sortproof.log.Spelling;

class FileKindTest {
  private static final String FALSE_LINE = "killed([c(0,1)],[],[0,1,2,3,4]).\n";

  @TempDir Path folder;

  @BeforeEach
  void writeATrueLog() throws IOException {
    Files.writeString(folder.resolve("n3.log"), Logs.text(3));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace("|", "\n"));
  }

  @ParameterizedTest
  @CsvSource({
    "n5.log.bz2, '', is empty",
    "n5.LOG.GZ, <!DOCTYPE html>, error page",
    "logs.tar.zst, Not Found, is named as tar data",
    "logs.7z, version https://git-lfs.github.com/spec/v1|, Git LFS",
    "n5.log, version https://git-lfs.github.com/spec/v1|, Git LFS",
    "proof.bin, '', is empty",
    "n5.log, '', is empty",
    "LOGS_7, <html>, error page",
    "log_6_12, Killed (signal 9)|, is text",
    "n11.cert, Not Found, is text",
    "anything, SNOCERT2, container SNOCERT2",
    "proof.bin, some text, is text",
    "n5.log.lz, LZIP\1\14, lzip (.lz)",
    "run.txt, A title|  KILLED (|[c, expected a term",
    "0-w0-012.lrat, '', bundle"
  })
  void whatMayBeAProofIsRefusedAloneAndInAFolder(String name, String text, String cause)
      throws IOException {
    Run.of("verify", write(name, text)).expect(2, cause);
    Run.of("verify", folder).expect(2, cause).expect(2, name).expect(2, "S(3) = 3");
    Run.of("bounds", folder).expect(2, cause);
  }

  @ParameterizedTest
  @CsvSource({
    "README, 'Lines are like this:|killed([c(0,1)],[],[0,1]).'",
    "Notes.MD, '# Notes|killed([c(0,1)],[],[0,1]).'",
    "paper.tex, '%killed([|\\begin{verbatim}|killed([c(0,1)],[],[0,1]).'",
    "readme.txt, Killed (signal 9)|",
    "console.log, Killed (signal 9)|",
    "empty.log, ''",
    "n2.log, ''",
    "log_20261225, started|",
    "quote.txt, 'lines look like killed([c(0,1)],[],[0,1]).'",
    "photo.png, version https://git-lfs.github.com/spec/v1|",
    "n3.json, '{\"verdict\":\"verified\"}'"
  })
  void whatIsPlainlyNoProofIsListedAndCounted(String name, String text) throws IOException {
    write(name, text);
    for (String command : List.of("verify", "bounds")) {
      Run run = Run.of(command, folder, "--json", "--quiet").expect(0, "verified");
      assertEquals("[\"" + name + "\"]", run.json().get("passedOver").toString());
      assertEquals(
          List.of(folder + ": passed over 1 file that is no proof: " + name),
          run.err().lines().toList());
    }
  }

  @Test
  void aLogIsFoundHoweverLateItsFirstLineComes() throws IOException {
    String filler = "% a comment\n".repeat(100_000);
    for (Charset charset : List.of(UTF_8, StandardCharsets.UTF_16)) {
      Files.writeString(folder.resolve("late.bin"), filler + FALSE_LINE, charset);
      Run.of("verify", folder).expect(1, "late.bin:100001");
      Files.writeString(folder.resolve("late.bin"), "A title\n" + filler + FALSE_LINE, charset);
      Run.of("verify", folder).expect(2, "late.bin:1: expected a term");
    }
    Files.move(write("late.bin", "A title\n" + filler), folder.resolve("long.txt"));
    Run.of("verify", folder).expect(0, "no proof: long.txt");
  }

  @Test
  void aLogWhoseStartIsZeroedIsStillALog() throws IOException {
    write("n5.log", "\0".repeat(2 << 20) + Logs.text(5));
    Run.of("verify", folder).expect(2, "n5.log:1");
  }

  @Test
  void everyKindOfVerdictListsWhatWasPassedOver() throws IOException {
    write("notes.txt", "words");
    write("false.log", FALSE_LINE);
    write("broken.gz", "");
    Files.write(folder.resolve("a.bin"), Proofs.certificate(3));
    Files.write(folder.resolve("._a.bin"), new byte[] {0, 5, 0x16, 7, 0, 2, 0, 0});
    Proofs.write(folder, Proofs.bundle("bundle/"));
    List<Verdict> verdicts = new Verifier().verify(folder);
    assertEquals(
        List.of("n3.log", "false.log", "a.bin", "broken.gz", "bundle"),
        verdicts.stream().map(Verdict::file).toList());
    verdicts.forEach(
        verdict -> assertEquals(List.of("._a.bin", "notes.txt"), verdict.passedOver()));
  }

  @Test
  void linksAreFollowedOutwardsAndALoopIsNamed(@TempDir Path elsewhere) throws IOException {
    Files.createSymbolicLink(folder.resolve("latest"), Path.of("n3.log"));
    Files.createSymbolicLink(folder.resolve("gone"), Path.of("nowhere"));
    Run.of("verify", folder).expect(0, "no proofs: gone, latest");
    Files.writeString(elsewhere.resolve("false.log"), FALSE_LINE);
    Path outward = Files.createSymbolicLink(folder.resolve("more"), elsewhere);
    Run.of("verify", folder).expect(1, "rejected");
    Files.delete(outward);
    for (String target : List.of(".", "..", "loop")) {
      Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of(target));
      Run.of("verify", folder).expect(2, loop + ": cannot be read: it is part of a loop");
      Files.delete(loop);
    }
    Files.createSymbolicLink(folder.resolve("n9.log.zst"), Path.of("annex/absent"));
    Run.of("verify", folder).expect(2, "leads nowhere");
  }

  @Test
  void twoLogsForOneNAreSaidToBeMerged() throws IOException {
    write("a.log", Logs.text(5));
    Spelling other = new Spelling(1, 1, false, false);
    write(
        "b.log",
        Logs.join(Logs.lines(5).stream().map(line -> line.spell(other, "%d-%d")).toList()));
    Run.of("verify", folder)
        .expect(1, "merged from 2 files about the same n (a.log, b.log)")
        .expect(1, "check them apart");
    Run.of("verify", folder.resolve("a.log"), folder.resolve("b.log")).expect(0, "S(5) = 9");
  }

  @Test
  void aDamagedCopyOfALogSparesTheWholeOne() throws IOException {
    write("a.log", Logs.text(5) + "killed([c(0,");
    write("b.log", Logs.text(5));
    assertEquals(
        List.of("n3.log verified", "b.log verified", "a.log malformed"),
        new Verifier().verify(folder).stream().map(v -> v.file() + " " + v.status()).toList());
  }

  @Test
  void nothingFromADamagedArchiveIsVerified() throws IOException {
    Map<String, byte[]> files = Proofs.bundle("");
    files.put("a.bin", Proofs.certificate(3));
    files.put("a.log", Logs.text(4).getBytes(UTF_8));
    byte[] packed = Proofs.pack(Compression.GZIP, Proofs.archive("tar", files));
    assertEquals(3, new Verifier().verify(Logs.pipe(packed)).size());
    packed[packed.length - 6] ^= 1;
    assertFault(Status.MALFORMED, 0, "damaged", Logs.verify(packed));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tar", "zip", "7z"})
  void aBundleInAnArchiveHasTheHashOfItsFolder(String kind) throws IOException {
    Verdict verdict = Logs.verify(Proofs.archive(kind, Proofs.bundle("some/where/")));
    assertEquals("some/where S(5) >= 9", verdict.file() + " " + verdict.claim().orElseThrow());
    assertEquals(Logs.verify(Proofs.RELEASED_BUNDLE).sha256(), verdict.sha256());
  }

  @Test
  void aRecordIsNoProof() {
    Run.of("verify", "proofs/n9.json")
        .expect(2, "is a record")
        .expect(2, "sortproof network check");
  }

  @Test
  void boundsTakesTheNetworksInAFolder() throws IOException {
    write("four.txt", "[(0,1),(2,3),(0,2),(1,3),(1,2)]");
    Run.of("bounds", folder).expect(0, "S(4) = 5").expect(0, "network four.txt");
    Run.of("verify", folder).expect(0, "no proof: four.txt");
    write("four.txt", "[(0,1),(2,3),(0,2),(1,3)]");
    Run.of("bounds", folder).expect(1, "does not sort");
    Files.move(write("four.txt", "{\"N\":4,\"nw\":[[0,1],[2,3],[0,"), folder.resolve("four.json"));
    Run.of("bounds", folder).expect(2, "four.json");
  }

  @Test
  void windowsPathsGiveTheSameVerdicts() throws IOException {
    try (FileSystem windows = Jimfs.newFileSystem(Configuration.windows())) {
      Map<String, byte[]> files = Proofs.bundle("sat/five/");
      files.put("logs/n4.log", Logs.text(4).getBytes(UTF_8));
      files.put("logs/README.md", ("Like this:\n" + FALSE_LINE).getBytes(UTF_8));
      List<Verdict> verdicts =
          new Verifier().verify(Proofs.write(windows.getPath("C:\\My proofs"), files));
      assertEquals(
          List.of("logs/n4.log verified [logs/README.md]", "sat/five verified [logs/README.md]"),
          verdicts.stream().map(v -> v.file() + " " + v.status() + " " + v.passedOver()).toList());
      assertEquals(Logs.verify(Proofs.RELEASED_BUNDLE).sha256(), verdicts.get(1).sha256());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"README", "readme.cert.bin.zst", "paper.pdf", "notes.md"})
  void aDocumentsNameHidesNoBinaryProof(String name) throws IOException {
    Compression compression = Compression.ofSuffix(name).orElse(Compression.NONE);
    Files.write(folder.resolve(name), Proofs.pack(compression, Proofs.falseCertificate(3)));
    Run.of("verify", folder).expect(1, name);
    Files.write(
        folder.resolve(name), Proofs.archive("zip", Map.of("a", FALSE_LINE.getBytes(UTF_8))));
    Run.of("verify", folder).expect(1, name);
  }

  @Test
  void strictPassesNothingOver() throws IOException {
    write("three.txt", "[(0,1),(0,2),(1,2),(0,1)]");
    Run.of("verify", "--strict", folder).expect(0, "S(3) = 3");
    write("four.txt", "[(0,1),(2,3),(0,2),(1,3),(1,2)]");
    write("README", "words");
    Run run =
        Run.of("verify", "--strict", "--json", folder).expect(2, "four.txt").expect(2, "README");
    assertFalse(run.out().contains("passedOver"));
  }

  @Test
  void aPackedProofHasTheHashOfItsPlainBytes() throws IOException {
    for (byte[] plain : List.of(Proofs.certificate(3), Logs.text(7).repeat(2).getBytes(UTF_8))) {
      Optional<String> hash = Logs.verify(Files.write(folder.resolve("plain"), plain)).sha256();
      Path packed = Files.write(folder.resolve("packed"), Proofs.pack(Compression.ZSTD, plain));
      Verdict verdict = Logs.verify(packed);
      assertEquals(hash.filter(any -> verdict.log().isEmpty()), verdict.unpackedSha256());
      Run.of("verify", "--unpacked-hash", "--json", packed)
          .expect(0, "\"unpackedSha256\":\"" + hash.orElseThrow());
    }
  }

  @Test
  void noLineOfABundlesLogGoesUnchecked() throws IOException {
    Path bundle = folder.resolve("bundle");
    Run.of("sat", 6, 3, "-o", bundle).expect(0, "S(6) >= 4");
    String late = "killed([" + "c(0,1),".repeat(8) + "c(0,1)],[],[0,1,2,3,4,5]).\n";
    Files.write(bundle.resolve(Bundle.LOG), Logs.pack(Compression.ZSTD, late));
    Run.of("verify", bundle).expect(3, "1 line unchecked").expect(3, "S(6) >= 4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"readme-n5.log", "README", "n5.md", "n5.HTML", "n5.tex", "n5.pdf"})
  void whatBeginsAsALogIsCheckedWhateverItsName(String name) throws IOException {
    for (String start :
        List.of(
            "",
            "\uFEFF\r\n",
            "%PDF-1.4\n/* a\n note */ :- format(\"Done. \").\n",
            "% a comment\n".repeat(100_000))) {
      String log = start + FALSE_LINE;
      for (byte[] bytes :
          List.of(
              log.getBytes(UTF_8),
              log.getBytes(StandardCharsets.UTF_16),
              Logs.pack(Compression.ZSTD, log),
              Proofs.archive("tar", Map.of(name, log.getBytes(UTF_8))))) {
        Files.write(folder.resolve(name), bytes);
        Run.of("verify", folder).expect(1, name);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"killed([c(0,", ":- no_full_stop|killed([c(0,1)],[],[0,1]).", "budgets(5,[2"})
  void aBrokenLogIsNoDocument(String text) throws IOException {
    write("run.md", text);
    Run.of("verify", folder).expect(2, "run.md:1");
  }

  @Test
  void aDraftIsNoProofWhateverFollowsItsMark(@TempDir Path other) throws IOException {
    Files.writeString(other.resolve("n3.log"), Logs.text(3));
    try (OutputFile unfinished = new OutputFile(other.resolve("n6.log"), false)) {
      unfinished.stream().write(Logs.text(6).getBytes(UTF_8));
      unfinished.stream().flush();
      Path draft =
          Folders.entries(other).stream()
              .filter(f -> !f.endsWith("n3.log"))
              .findAny()
              .orElseThrow();
      Run.of("verify", other).expect(0, "passed over 1 file");
      Run.of("verify", draft).expect(2, "is the unfinished draft");
      Files.copy(draft, other.resolve("log_6"));
      Run.of("verify", other).expect(2, "is named as a proof, but is the unfinished draft");
    }
  }
}
