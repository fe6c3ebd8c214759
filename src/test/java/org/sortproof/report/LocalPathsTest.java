package org.sortproof.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortproof.Logs;
import org.sortproof.Proofs;
import org.sortproof.Run;

class LocalPathsTest {
  private static final String FALSE_LOG = Logs.text(4) + "killed([c(0,1)],[],[0,1,2,3]).\n";

  @TempDir Path top;

  private String page(Object... arguments) throws IOException {
    Run run = Run.of(arguments);
    String html = Files.readString(top.resolve("page.html"));
    assertFalse(html.contains("secret") || html.contains(top.getFileName().toString()), html + run);
    return html;
  }

  @ParameterizedTest
  @ValueSource(strings = {"secret", "a b/secret's <own> & (other) $1"})
  void noPageNamesAFolderAboveWhatWasGiven(String name) throws IOException {
    Path folder = Files.createDirectories(top.resolve(name).resolve("run"));
    Path log = Files.writeString(folder.resolve("n4.log"), FALSE_LOG);
    Path records = Files.writeString(folder.resolveSibling("records"), "{\"channels\":5}");
    Path prefix = Files.writeString(folder.resolveSibling("prefix"), "[(0,1),(2,3)]");
    String report = "--report=" + top.resolve("page.html");
    assertTrue(page("verify", log, report).contains("sortproof verify n4.log "));
    assertTrue(page("verify", folder + "/", report).contains(">run/n4.log:"));
    assertTrue(page("verify", folder + "/../run//gone", report).contains("gone: cannot be read"));
    assertTrue(page("verify", log, "--against", records, report).contains("records: no verdict"));
    assertTrue(page("verify", log, "--prefix", prefix, report).contains("the prefix in prefix"));
    Path above = Path.of("").toAbsolutePath().relativize(log);
    assertTrue(page("verify", above, report).contains("sortproof verify n4.log "));
    assertTrue(
        page("diagnose", log, "--repair", folder.resolveSibling("mended.log"), report)
            .contains("--repair mended.log"));
  }

  @Test
  void anArchiveMayHoldAbsoluteNames() throws IOException {
    byte[] zip = Proofs.archive("zip", Map.of("/home/secret/n4.log", FALSE_LOG.getBytes(UTF_8)));
    String html =
        page(
            "verify", Files.write(top.resolve("a.zip"), zip), "--report", top.resolve("page.html"));
    assertTrue(html.contains("a.zip/n4.log:"), html);
  }

  @ParameterizedTest
  @CsvSource({
    "user.home, ~/a b",
    "user.dir, ./a b",
    "java.io.tmpdir, $TMPDIR/a b",
  })
  void aMessageMayNameAFolderThatNoArgumentDoes(String property, String shown) {
    String message = "<p>" + Html.escape(Path.of(System.getProperty(property), "a b").toString());
    assertEquals("<p>" + shown, new LocalPaths(List.of()).hideInPage(message));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<p>logs/tmp/n5.log</p>",
        "<code>killed([c(0,1)] /* a/b */ ,/*c*/</code>",
        "<svg xmlns=\"http://www.w3.org/2000/svg\"><line x=\"1\" /><g/></svg>"
      })
  void whatIsNoAbsolutePathStays(String html) {
    assertEquals(html, new LocalPaths(List.of("/tmp/n5.log")).hideInPage(html));
  }
}
