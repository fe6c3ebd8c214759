package org.sortproof.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.input.ProxyInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sortproof.Logs;
import org.sortproof.Proofs;
import org.sortproof.Run;
import org.sortproof.check.Findings;
import org.sortproof.cli.Main;

class PageTest {
  private static final String MARKUP = "<img src=x onerror=alert(1)>&amp;<b>.log";

  @TempDir Path folder;

  private String page(String name, String log, int code) throws IOException {
    Path page = folder.resolve("page.html");
    assertEquals(
        code,
        Run.of("verify", Files.writeString(folder.resolve(name), log), "--report", page).code());
    return Files.readString(page);
  }

  @Test
  void aVerifiedPageStandsAlone() throws IOException {
    String html = page("log", Logs.text(5), 0);
    String hash = Logs.verify(Logs.text(5)).sha256().orElseThrow();
    for (String part :
        List.of("S(5) = 9", hash, "<table>", "9 comparators on 5 channels", "What is trusted")) {
      assertTrue(html.contains(part), part);
    }
    assertFalse(html.matches("(?s).*(<script|src=|href=).*"));
  }

  @Test
  void aRejectedPageDrawsBothNetworks() throws IOException {
    String html =
        page(
            "log",
            Logs.text(3) + "killed([c(0,1),c(0,2),c(1,2)],[c(0,1),c(0,2),c(0,1)],[0,1,2]).",
            1);
    assertEquals(2, html.split("<figure><svg", -1).length - 1);
    assertTrue(html.contains("log:9"));
  }

  @Test
  void severalProofsOpenWithASummaryInTheColourOfTheWorst() throws IOException {
    Path proofs = Files.createDirectory(folder.resolve("proofs"));
    Files.writeString(proofs.resolve("a.log"), Logs.text(3));
    Files.writeString(proofs.resolve("b.log"), Logs.join(Logs.lines(4).subList(0, 5)));
    Files.writeString(proofs.resolve("<i>.txt"), "notes");
    Path page = folder.resolve("page.html");
    Run.of("verify", proofs, "--report", page).expect(3, "incomplete");
    assertTrue(
        Files.readString(page)
            .contains(
                "<body>\n<header><h1 class=\"verdict incomplete\">2 proofs: 1 incomplete, 1 verified<"));
    Files.writeString(proofs.resolve("c.log"), "killed([c(0,1)],[],[0,1,2,3,4]).");
    Run.of("verify", proofs, "--report", page).expect(1, "rejected");
    String html = Files.readString(page);
    assertTrue(
        html.contains("<h1 class=\"verdict rejected\">3 proofs: 1 rejected, 1 incomplete"), html);
    assertTrue(html.contains("passed over 1 file that is no proof: &lt;i&gt;.txt"));
  }

  @Test
  void whatIsTrustedIsSaidInTheWordsOfTheManual() throws IOException {
    Path page = folder.resolve("page.html");
    Path certificate = Files.write(folder.resolve("a.bin"), Proofs.certificate(3));
    List<Path> proofs = List.of(Path.of("logs/n3.log.bz2"), certificate, Proofs.RELEASED_BUNDLE);
    for (Path proof : proofs) {
      Findings.Trust trust = Logs.verify(proof).findings().orElseThrow().trust();
      Run.of("verify", proof, "--report", page).expect(0, "verified");
      assertTrue(Files.readString(page).replace("&#39;", "'").contains(trust.theorems()));
      assertTrue(
          Files.readString(Path.of("docs/trust.md")).contains("| " + trust.theorems() + " |"),
          trust.theorems());
    }
  }

  @Test
  void logTextStaysText() throws IOException {
    assertTrue(page("log", "<script>alert(1)</script>", 2).contains("&lt;script&gt;"));
  }

  @Test
  void aFileThatIsNoReportIsKept() throws IOException {
    Path log = Files.writeString(folder.resolve("log"), Logs.text(3));
    Run.of("verify", log, "--report", log).expect(2, "would replace the input");
    Path notes = Files.writeString(folder.resolve("notes"), "precious");
    Run.of("verify", log, "--report", notes).expect(2, "use --force");
    assertEquals(Logs.text(3), Files.readString(log));
  }

  @Test
  void aBrowserShowsMarkupInAFileNameAsText() throws Exception {
    Run.assumeInstalled("chromium");
    page(MARKUP, Logs.text(4), 0);
    List<String> command =
        new ArrayList<>(
            List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                folder.resolve("page.html").toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      command.add(1, "--no-sandbox"); // As root, Chromium starts in no other way.
    }
    Path dom = folder.resolve("dom");
    Path errors = folder.resolve("errors");
    Process browser =
        new ProcessBuilder(command)
            .redirectOutput(dom.toFile())
            .redirectError(errors.toFile())
            .start();
    try {
      assertTrue(browser.waitFor(2, TimeUnit.MINUTES));
    } finally {
      browser.destroyForcibly();
    }
    assumeTrue(
        !Files.readString(errors).contains("No usable sandbox"), "Chromium cannot start here");
    String shown = Files.readString(dom);
    assertTrue(
        shown.contains("<dd>&lt;img src=x onerror=alert(1)&gt;&amp;amp;&lt;b&gt;.log</dd>"),
        Files.readString(errors));
    assertFalse(shown.contains("<img") || shown.contains("<b>"));
  }

  @Test
  void aFileThatAppearsDuringTheCheckIsKept() throws IOException {
    Path page = folder.resolve("page.html");
    InputStream log =
        new ProxyInputStream(new ByteArrayInputStream(Logs.text(3).getBytes(UTF_8))) {
          @Override
          protected void beforeRead(int count) throws IOException {
            Files.writeString(page, "precious");
          }
        };
    PrintStream unread = new PrintStream(OutputStream.nullOutputStream());
    String[] command = {"verify", "-", "--report", page.toString()};
    assertEquals(2, Main.run(command, log, unread, unread));
    assertEquals("precious", Files.readString(page));
  }
}
