package org.sortproof.search.sat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortproof.Logs;
import org.sortproof.Paper;
import org.sortproof.Run;
import org.sortproof.io.Progress;
import org.sortproof.io.Source;
import org.sortproof.network.Network;
import org.sortproof.network.SortingCheck;
import org.sortproof.search.sat.solver.Solver;

class DeciderTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void everySmallQuestionGetsTheRightAnswer(int channels) throws IOException {
    int optimal = Paper.optimalSize(channels);
    for (int size = 0; size <= optimal + 2; size++) {
      for (int level : new TreeSet<>(List.of(0, optimal / 3, optimal))) {
        for (int window : new TreeSet<>(List.of(0, channels - 1))) {
          Optional<Source> log =
              level == 0
                  ? Optional.empty()
                  : Optional.of(Logs.pipe(Logs.text(channels).getBytes(UTF_8)));
          Decider.Outcome outcome =
              new Decider(
                      new SatQuestion(channels, size, log, level),
                      Solver.named("sat4j", 600),
                      window,
                      2,
                      Progress.SILENT)
                  .decide(Optional.empty());
          String name = List.of(size, level, window).toString();
          if (size < optimal) {
            assertEquals(OptionalInt.of(size + 1), outcome.lowerBound(), name);
          } else {
            Network network = outcome.network().orElseThrow();
            assertTrue(network.size() <= size && SortingCheck.of("", network).sorts(), name);
          }
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"9, 24, 0, 4", "9, 24, 11, 4", "9, 24, 12, 0", "8, 18, 3, 3", "4, 4, 0, 0"})
  void longPrefixesStartWithAllInputs(int channels, int size, int level, int window) {
    Optional<Source> log = Optional.of(Logs.pipe(new byte[0]));
    assertEquals(
        window, PrefixInstance.usualWindow(new SatQuestion(channels, size, log, level).bundle));
  }

  @Test
  void twelveComparatorsSortSixChannels() {
    JsonObject json = Run.of("sat", 6, 12, "--json").expect(0, "\"satisfiable\":true").json();
    assertEquals(12, json.getAsJsonArray("network").size());
  }

  @Test
  void aSampleClaimsNothingAndFollowsItsSeed() {
    byte[] log = Logs.text(6).getBytes(UTF_8);
    Object[] args = {"sat", 6, 11, "--prefixes", "-", "--level", 7, "--sample", 5, "--json"};
    JsonObject json = Run.withInput(log, args).expect(0, "projectedSeconds").json();
    assertFalse(json.has("satisfiable") || json.has("lowerBound"));
    assertEquals("5 53", json.get("solved") + " " + json.get("prefixes"));
    assertEquals(json.get("clauses"), Run.withInput(log, args).json().get("clauses"));
  }

  @Test
  void formulasAreWrittenAsDimacs() throws IOException {
    List<String> lines =
        Run.of("sat", 4, 4, "--emit-cnf", "-").expect(0, "p cnf").out().lines().toList();
    assertTrue(lines.get(0).endsWith(" " + (lines.size() - 1)));
    Run.withInput(
            Logs.text(4).getBytes(UTF_8),
            "sat",
            4,
            4,
            "--prefixes",
            "-",
            "--level",
            2,
            "--emit-cnf",
            folder)
        .expect(0, "3 formulas");
    assertTrue(Run.names(folder).get(2).matches("2-w0-[0-3]{4}\\.cnf"));
  }

  @Test
  void prefixesComeOnlyFromATrueLogOfTheSameChannels() throws IOException {
    String log = Logs.text(4);
    Object[] args = {"sat", 4, 4, "--prefixes", "-", "--level", 3, "-o", folder.resolve("out")};
    Run.withInput(
            (log + "killed([c(0,1),c(0,2),c(1,2),c(0,1),c(0,1)],[],[0,1,2,3]).").getBytes(UTF_8),
            args)
        .expect(1, "rejected");
    Run.withInput(Logs.text(5).getBytes(UTF_8), args).expect(1, "5 channels");
    Run.withInput(Logs.join(Logs.lines(4).subList(0, 5)).getBytes(UTF_8), args)
        .expect(2, "no level 3");
    assertEquals(List.of(), Run.names(folder));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 1",
        "13 1",
        "4 -1",
        "4 4 --level 1",
        "4 4 --resume",
        "4 4 --window 5",
        "4 4 --solver absent",
        "4 4 --sample 0",
        "4 4 --time-limit 0"
      })
  void wrongUsageIsMalformed(String words) {
    Run.of((Object[]) ("sat " + words).split(" ")).expect(2, "malformed");
  }
}
