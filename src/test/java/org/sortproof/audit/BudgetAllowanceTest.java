package org.sortproof.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortproof.Run;

class BudgetAllowanceTest {
  private static final String LINE =
      "killed([c(0,2)],[c(0,1)],[0,2,1,3,4,5,6,7,8,9,10,11,12,13,14,15]).\n";

  private static Run verify(String log) {
    return Run.withInput(log.getBytes(UTF_8), "verify", "-", "--json");
  }

  @ParameterizedTest
  @ValueSource(strings = {"budgets(16,[40,40,40,40,40],[40]).", "budgets(16,[],[],255)."})
  void aHeaderAloneStopsBeforeALargeLevelIsBuilt(String header) {
    Run run = verify(header).expect(3, "building level 2 would bring the work to");
    assertEquals(1, run.json().getAsJsonArray("levels").size());
  }

  @Test
  void explainAndConvertStopWhereVerifyDoes() {
    byte[] log = "budgets(16,[],[],255).".getBytes(UTF_8);
    String limit = "building level 2 would bring the work to";
    Run.withInput(log, "explain", "-", "[(0,1),(2,3),(0,2)]").expect(3, limit);
    Run.withInput(log, "convert", "-").expect(3, limit);
  }

  @Test
  void aRepeatedLineBuysNoSurvivors() {
    verify("budgets(16,[40],[]).\n" + LINE.repeat(500))
        .expect(3, "level 2 leaves")
        .expect(3, "of which the log has 1;");
  }

  @Test
  void repeatedLinesAreWorkToo() {
    verify("budgets(16,[],[],255).\n" + LINE.repeat(5_000))
        .expect(3, "the lines of level 1 that repeat a victim");
  }

  @Test
  void theLastLevelOfALogWithASizeCostsNoWork() {
    verify("budgets(16,[],[],1).").expect(0, "\"plus\":2");
  }
}
