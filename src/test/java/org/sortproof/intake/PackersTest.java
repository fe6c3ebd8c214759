package org.sortproof.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.sortproof.Logs.assertFault;
import static org.sortproof.Logs.assertProves;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortproof.Logs;
import org.sortproof.Proofs;
import org.sortproof.Run;
import org.sortproof.audit.ProofKinds;
import org.sortproof.audit.Status;
import org.sortproof.io.Compression;
import org.sortproof.io.Progress;
import org.sortproof.io.Source;
import org.sortproof.io.Tools;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.LZMAOutputStream;

/** Packaging as the usual programs make it. */
class PackersTest {
  private static final String LONG_NAME = "long".repeat(20) + "/" + "name".repeat(15);

  private static final boolean IN_CI = "true".equals(System.getenv("CI"));

  @TempDir Path folder;

  private String run(String... command) throws Exception {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String said = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), said);
    return said;
  }

  /** A missing program skips a test, but not in CI: there, starting it fails the test. */
  private static void need(String program) {
    if (!IN_CI) {
      Run.assumeInstalled(program);
    }
  }

  private void needGnuTar() throws Exception {
    need("tar");
    assumeTrue(IN_CI || run("tar", "--version").contains("GNU tar"), "GNU tar is not installed");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--format=ustar",
        "--format=gnu --label=proofs",
        "--format=pax --label=proofs",
        "--format=gnu --listed-incremental=snapshot",
        "--format=pax --listed-incremental=snapshot",
        "--format=gnu --sparse",
        "--format=pax --sparse-version=0.0",
        "--format=pax --sparse-version=0.1",
        "--format=pax --sparse-version=1.0"
      })
  void everyDialectOfTarGivesTheSameFiles(String options) throws Exception {
    needGnuTar();
    Path run = Proofs.write(folder.resolve("run"), Map.of(LONG_NAME, Logs.text(4).getBytes(UTF_8)));
    // ustar has no room for a long target.
    Files.createSymbolicLink(
        run.resolve("latest"), Path.of(options.endsWith("ustar") ? "long" : LONG_NAME));
    try (RandomAccessFile holes = new RandomAccessFile(run.resolve("holes").toFile(), "rw")) {
      for (int stretch = 1; stretch < 30; stretch++) {
        holes.seek(stretch * 20_000L);
        holes.write(stretch);
      }
      holes.setLength(700_000);
    }
    run(("tar -cf all.tar " + options + " run").split(" "));
    Set<String> seen = new TreeSet<>();
    Source tar = Source.of(folder.resolve("all.tar"));
    try (Tools tools = new Tools(1, Progress.SILENT);
        Intake intake = new Intake(tar, tools, ProofKinds.formats());
        FileWalk walk = new FileWalk(List.of(Member.stored(tar, "")), intake)) {
      for (OpenFile file = walk.next(); file != null; file = walk.next()) {
        if (walk.unpack()) {
          assertArrayEquals(
              Files.readAllBytes(folder.resolve(file.member.path())), file.bytes().readAllBytes());
          seen.add(file.member.path());
        }
      }
      assertEquals(
          List.of("run/latest"), walk.links.stream().map(link -> link.file().path()).toList());
      assertEquals(List.of(), intake.inventory.proofs());
    }
    assertEquals(Set.of("run/" + LONG_NAME, "run/holes"), seen);
  }

  @ParameterizedTest
  @CsvSource({
    "gnu, 7, 0, no proof: image",
    "pax, 1, 0, no proof: image",
    "gnu, 20, 2, a sparse file of gigabytes",
    "pax, 3, 2, a sparse file of gigabytes"
  })
  @EnabledOnOs(value = OS.LINUX, disabledReason = "not every file system has holes")
  void aHugeSparseFileIsLeaptOrNamed(String format, long gigabytes, int code, String words)
      throws Exception {
    needGnuTar();
    Files.writeString(folder.resolve("n4.log"), Logs.text(4));
    try (RandomAccessFile image = new RandomAccessFile(folder.resolve("image").toFile(), "rw")) {
      image.setLength(gigabytes << 30);
    }
    run("tar", "-cSf", "all.tar", "--format=" + format, "image", "n4.log");
    Run run = Run.of("verify", folder.resolve("all.tar")).expect(code, words);
    assertFalse(run.err().contains("damaged"), run.err());
  }

  @Test
  void aTarWithNoMarkIsToldByItsChecksum() throws Exception {
    needGnuTar();
    Files.writeString(folder.resolve("n4.log"), Logs.text(4));
    run("tar", "-cf", "old", "--format=v7", "n4.log");
    assertProves(4, Logs.verify(folder.resolve("old")));
  }

  @ParameterizedTest
  @EnumSource(names = {"GZIP", "BZIP2", "XZ"})
  void zerosMayPadACompressedTar(Compression compression) throws IOException {
    byte[] packed =
        Proofs.pack(
            compression, Proofs.archive("tar", Map.of("log", Logs.text(4).getBytes(UTF_8))));
    byte[] padded = Arrays.copyOf(packed, 10_240);
    assertProves(4, Logs.verify(padded));
    padded[9_000] = 1;
    assertFault(Status.MALFORMED, 0, "damaged", Logs.verify(padded));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lzma", "lz4-framed"})
  void olderAndRarerCompressionsAreToldByTheirBytes(String format) throws Exception {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream(format, packed)) {
      out.write(Logs.text(4).getBytes(UTF_8));
    }
    assertProves(4, Logs.verify(packed.toByteArray()));
    assertFault(
        Status.MALFORMED,
        0,
        "damaged",
        Logs.verify(Arrays.copyOf(packed.toByteArray(), packed.size() - 9)));
    packed.write("killed([".getBytes(UTF_8));
    assertFault(Status.MALFORMED, 0, "damaged", Logs.verify(packed.toByteArray()));
  }

  /** Nine bits a byte and no phrases, which is valid for a text of under 255 bytes. */
  @Test
  void compressIsRead() {
    byte[] text = "killed([c(0,1),c(0,1)],[c(0,1)],[0,1]).\n".getBytes(UTF_8);
    BitSet codes = new BitSet();
    for (int bit = 0; bit < 8 * text.length; bit++) {
      codes.set(bit / 8 * 9 + bit % 8, (text[bit / 8] >> bit % 8 & 1) == 1);
    }
    ByteBuffer packed = ByteBuffer.allocate(3 + (9 * text.length + 7) / 8);
    packed.put(new byte[] {0x1F, (byte) 0x9D, (byte) 0x90}).put(codes.toByteArray());
    assertProves(2, Logs.verify(packed.array()));
  }

  @Test
  void lzmaWithUnusualSettingsIsReadOrNamed() throws IOException {
    byte[] text = Logs.text(4).getBytes(UTF_8);
    LZMA2Options options = new LZMA2Options(0);
    options.setLcLp(0, 4);
    for (long size : new long[] {-1, text.length}) {
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (OutputStream out = new LZMAOutputStream(packed, options, size)) {
        out.write(text);
      }
      String name = size < 0 ? "unnamed" : "run.lzma";
      Run.of("verify", Files.write(folder.resolve(name), packed.toByteArray()))
          .expect(size < 0 ? 0 : 2, size < 0 ? "S(4) = 5" : "unusual settings");
    }
  }

  @Test
  void lz4MayBeginWithASkippableFrame() throws Exception {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    packed.write(Arrays.copyOf(HexFormat.of().parseHex("532a4d1800100000"), 8 + 4_096));
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream("lz4-framed", packed)) {
      out.write(Logs.text(4).getBytes(UTF_8));
    }
    assertProves(4, Logs.verify(packed.toByteArray()));
  }

  /** Randomising changes nothing in a block's first 600 bytes, so setting the flag is enough. */
  @Test
  void randomisedBlocksOfBzip2AreReadAmongOthers() throws IOException {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    String text = Logs.text(4);
    for (int at = 0; at < text.length(); at += 100) {
      byte[] stream =
          Logs.pack(Compression.BZIP2, text.substring(at, Math.min(text.length(), at + 100)));
      stream[14] |= (byte) (at % 300 == 0 ? 0 : 0x80);
      all.write(stream);
    }
    assertProves(4, Logs.verify(all.toByteArray()));
    byte[] flipped = Logs.pack(Compression.BZIP2, text);
    flipped[14] |= (byte) 0x80;
    assertFault(Status.MALFORMED, 0, "damaged", Logs.verify(flipped));
  }

  @Test
  void theIndexOfPixzMayFollowATar() throws IOException {
    byte[] tar = Proofs.archive("tar", Map.of("a", Logs.text(4).getBytes(UTF_8)));
    byte[] index =
        Arrays.copyOf(HexFormat.of().parseHex("a64c322ed614aedb6100" + "07".repeat(8) + "00"), 27);
    assertProves(4, Logs.verify(Proofs.joined(tar, index)));
    assertFault(
        Status.MALFORMED, 0, "junk", Logs.verify(Proofs.joined(Proofs.joined(tar, index), index)));
  }

  @ParameterizedTest
  @CsvSource({
    "7z a -m0=PPMd all.7z n4.log, all.7z, PPMd",
    "7z a -mf=BCJ2 all.7z n4.log, all.7z, BCJ2",
    "7z a -mm=PPMd all.zip n4.log, all.zip, method 98",
    "7z a -psecret all.7z n4.log, all.7z, encrypted",
    "7z a -v200b all.7z n4.log, all.7z.001, split",
    "lz4 -l n4.log all.lz4, all.lz4, legacy"
  })
  void aSoundFileThatIsNotReadHasItsMethodNamed(String command, String file, String method)
      throws Exception {
    need(command.split(" ")[0]);
    Files.writeString(folder.resolve("n4.log"), Logs.text(4));
    run(command.split(" "));
    Run run = Run.of("verify", folder.resolve(file)).expect(2, method);
    assertFalse(run.err().contains("damaged"), run.err());
  }
}
