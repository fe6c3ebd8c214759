package org.sortproof.intake;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortproof.FileTree;
import org.sortproof.Logs;
import org.sortproof.Proofs;
import org.sortproof.Run;
import org.sortproof.io.Compression;

/** A tar must give what the folder that it was made from gives. */
class LinksTest {
  private static final String FALSE_LOG = "killed([c(0,1)],[],[0,1,2,3,4]).\n";

  @TempDir Path folder;
  private final FileTree entries = new FileTree().file("n3.log", Logs.text(3));

  private void expect(int code, String words) throws IOException {
    Run.of("verify", entries.folder(folder.resolve("all"))).expect(code, words);
    byte[] packed = Proofs.pack(Compression.GZIP, entries.tar());
    Run.of("verify", Files.write(folder.resolve("all.tgz"), packed)).expect(code, words);
    byte[] nested = Proofs.archive("zip", Map.of("inner.tgz", packed));
    Run.of("verify", Files.write(folder.resolve("all.zip"), nested)).expect(code, words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"absent", "../../n5.log", "/no/such/file", "/dev/null", "gone/../n3.log/x"})
  void aLinkToNothingUnderAProofsNameIsMalformed(String target) throws IOException {
    entries.symbolicLink("run/n5.log", target);
    expect(2, "n5.log: is a link that leads nowhere");
  }

  @Test
  void linksThatAddNothingArePassedOver() throws IOException {
    entries
        .symbolicLink("a/n4.log.zst", "../store/key")
        .symbolicLink("gone", "nowhere")
        .file("objects/key", Logs.pack(Compression.ZSTD, Logs.text(4)))
        .symbolicLink("store", "objects");
    expect(0, "passed over 3 files");
  }

  @Test
  void aLinksNameMayPromiseWhatItsFileIsNot() throws IOException {
    entries.symbolicLink("n5.log", "latest").symbolicLink("latest", "out").file("out", "");
    expect(2, "n5.log: is named as a proof, but is empty");
  }

  @Test
  void aHardLinkIsTheFileThatItNames() throws IOException {
    String name = "long".repeat(30) + ".md";
    entries.file(name, "Notes\n" + FALSE_LOG).hardLink("run.txt", name);
    expect(2, "run.txt:1");
    Run.withInput(entries.tar(), "verify", "-").expect(2, "a pipe cannot be read twice");
  }

  @Test
  void aBundleMayBeMadeOfLinks() throws IOException {
    Proofs.bundle("a/").forEach(entries::file);
    Proofs.bundle("").keySet().forEach(name -> entries.hardLink("b/" + name, "a/" + name));
    expect(0, "b\nsha256");
  }

  @Test
  void aHardLinkToACheckedProofNeedsNoSecondReadingOfAPipe() throws IOException {
    Run.withInput(entries.hardLink("log_3", "n3.log").tar(), "verify", "-")
        .expect(0, "no proof: log_3");
  }
}
