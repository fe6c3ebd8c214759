package org.sortproof.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortproof.FileTree;
import org.sortproof.Logs;
import org.sortproof.Run;
import org.sortproof.kernel.Relation;
import org.sortproof.kernel.budget.BudgetLevel;
import org.sortproof.kernel.common.Refusal;

class BudgetLogsTest {
  @TempDir Path folder;

  private static String log(int channels, String ones, String zeros) {
    return Run.of("budget", channels, "--ones", ones, "--zeros", zeros, "-o", "-")
        .expect(0, "")
        .out();
  }

  private static Run verify(String text, Object... options) {
    return Run.withInput(
        text.getBytes(UTF_8),
        Stream.concat(Stream.of("verify", "-"), Stream.of(options)).toArray());
  }

  @Test
  void theVerdictIsTheRelation() throws IOException {
    String text = log(7, "3,6", "3");
    verify(text)
        .expect(0, "verified: S(7) >= min(S(6) + 4, S(5) + 7)")
        .expect(0, "at least S(6) + 4 or at least S(5) + 7");
    JsonObject json = verify(text, "--json").json();
    assertEquals(
        "[{\"channels\":6,\"plus\":4},{\"channels\":5,\"plus\":7}]", json.get("least").toString());
    assertEquals("4 budget", json.get("lowerBound") + " " + json.get("kind").getAsString());
    JsonObject made =
        Run.of("budget", 7, "--ones", "3,6", "--zeros", 3, "--json", "-o", folder.resolve("a"))
            .json();
    assertEquals(made.get("levels"), json.get("levels"));
    verify(text, "--channels", 8).expect(1, "not the 8 expected");
    verify(text, "--report", folder.resolve("page.html")).expect(0, "verified");
    assertTrue(Files.readString(folder.resolve("page.html")).contains("budgets_sound"));
  }

  @Test
  void eachTermTakesTheLowerOfTheTwoSides() {
    verify("budgets(8,[2,9],[7,3,20]).").expect(0, "S(8) >= min(S(7) + 3, S(6) + 4, S(5) + 21)");
    verify("budgets(5,[],[2]).").expect(0, "S(5) >= S(4) + 3");
    assertEquals(
        "the level is empty",
        assertThrows(
                Refusal.class,
                () ->
                    Relation.of(
                        BudgetLevel.first(4, new int[] {2}, new int[0], OptionalInt.empty())))
            .getMessage());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "killed([c(0,1)],[c(0,1)],[0,1,2,3,4,5,6]).               | a cycle of 1 network",
        "killed([c(0,2)],[],[0,1,2,3,4,5,6]).                     | it has 0 comparators",
        "killed([c(0,2)],[c(0,1)],[0,0,2,3,4,5,6]).               | not a permutation",
        "killed([c(0,2)],[c(0,1)],[6,5,4,3,2,1,0]).               | the witness is false",
        "killed([c(0,7)],[c(0,1)],[0,1,2,3,4,5,6]).               | (0,7) is not a standard comparator",
        "killed([c(0,1),c(0,1)],[c(0,1)],[0,1,2,3,4,5,6]).        | is not in N_2: its last comparator",
        "killed([c(0,2),c(0,1)],[c(0,1)],[0,1,2,3,4,5,6]).        | its parent is not in R_1"
      })
  void aFalseLineIsExplained(String line, String words) {
    String text = log(7, "3,6", "3");
    verify(text + line).expect(1, words).expect(1, "input:" + (text.lines().count() + 1));
  }

  @Test
  void aLogWithoutItsLinesIsFalseOrProvesNothing() {
    verify("budgets(4,[2],[]).").expect(1, "meets the budgets");
    verify("budgets(11,[4,8],[4,8]).")
        .expect(3, "incomplete: S(11) >= 0")
        .expect(3, "nothing is proved");
  }

  @Test
  void eachBudgetLogOfAFolderIsAProofOfItsOwn() throws IOException {
    new FileTree()
        .file("a", log(7, "3,6", "3"))
        .file("b", "budgets(7,[2],[]).")
        .file("c", Logs.text(7))
        .folder(folder);
    assertEquals(
        List.of(
            "verified: S(7) = 16",
            "verified: S(7) >= min(S(6) + 4, S(5) + 7)",
            "verified: S(7) >= S(6) + 3"),
        new Verifier().verify(folder).stream().map(Verdict::headline).toList());
  }
}
