package org.sortproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortproof.Logs;
import org.sortproof.Proofs;
import org.sortproof.Run;

/** The command as someone at a terminal meets it. */
class UsageTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "verfy x, verify",
    "Verify x, verify",
    "bound logs, bounds",
    "network chekc x, check",
    "verify --chanels 3 x, --channels",
    "verify --jsno, --json",
    "prove 5 --thraeds=2, --threads",
    "prove 5 --res, --resume",
    "network check --quite x, --quiet"
  })
  void aMistypedWordGetsASuggestion(String command, String meant) {
    Run.of((Object[]) command.split(" ")).expect(2, "Did you mean '" + meant + "'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xyzzy", "verify --xyzzy x", "verify -x x", "prove 5 6"})
  void aWordLikeNoOtherGetsNone(String command) {
    assertFalse(Run.of((Object[]) command.split(" ")).expect(2, "--help").err().contains("mean"));
  }

  @Test
  void optionsMayStandBeforeTheInnerCommand() {
    String file = "proofs/network9.json";
    assertTrue(Run.of("network", "--json", "check", file).json().get("sorts").getAsBoolean());
    assertEquals(Run.of("network", "check", "-q", file), Run.of("network", "-q", "check", file));
  }

  @Test
  void helpSaysWhatItsWordsMean() {
    String help = Run.of("--help").out().replaceAll("\\s+", " ");
    for (String words : new String[] {"R_k is", "A killed log lists", "A kernel, the small part"}) {
      assertTrue(help.contains(words), help);
    }
  }

  @Test
  void completionLeavesFileNamesToTheShell() throws Exception {
    Run.assumeInstalled("bash");
    Path script = Files.writeString(folder.resolve("script"), Run.of("completion").out());
    String tab =
        "compopt() { echo \"compopt $*\"; }; source \"$0\"; COMP_WORDS=(sortproof verify lo); COMP_CWORD=2; COMP_LINE='sortproof verify lo'; _complete_sortproof; echo \"[${COMPREPLY[*]}]\"";
    Process bash = new ProcessBuilder("bash", "-c", tab, script.toString()).start();
    assertEquals(
        "compopt -o default\n[]\n", new String(bash.getInputStream().readAllBytes(), UTF_8));
  }

  @Test
  void jsonEscapesWhatCouldSteerATerminal() throws IOException {
    String name = "a" + new String(new int[] {0x9b, 0x7f, 0x202e, 0x2066, 0x2028, 0xe0001}, 0, 6);
    byte[] zip =
        Proofs.archive("zip", Map.of("n3.log", Logs.text(3).getBytes(UTF_8), name, new byte[] {1}));
    Run run = Run.withInput(zip, "verify", "--json", "-").expect(0, "verified");
    assertTrue((run.out() + run.err()).matches("[ -~\\r\\n]*"), run.out());
    JsonObject verdict = run.json();
    assertEquals(name, verdict.getAsJsonArray("passedOver").get(0).getAsString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "verify", "network", "network draw"})
  void helpIsACommandToo(String command) {
    Run asked =
        Run.of((Object[]) ("help " + command).split(" ")).expect(0, "Usage: sortproof " + command);
    assertEquals(Run.of((Object[]) (command + " --help").strip().split(" ")), asked);
  }

  @Test
  void helpOnAnUnknownCommandIsRefused() {
    Run.of("help", "verfy").expect(2, "Did you mean 'verify'");
  }
}
