package org.sortproof.check.budget;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sortproof.check.Findings;
import org.sortproof.io.Text;
import org.sortproof.log.BudgetHeader;
import org.sortproof.log.LevelCounts;
import org.sortproof.log.Spelling;

/**
 * What was seen in a budget log.
 *
 * @param witnesses the lines checked
 * @param levels from 1 to the empty one, or as far as they were checked
 */
public record BudgetFindings(
    BudgetHeader header, Spelling spelling, long witnesses, List<LevelCounts> levels)
    implements Findings {

  @Override
  public String kind() {
    return "budget";
  }

  @Override
  public Map<String, Object> keys() {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("ones", header.ones());
    keys.put("zeros", header.zeros());
    header.size().ifPresent(size -> keys.put("size", size));
    keys.put("witnesses", witnesses);
    keys.put("levels", levels);
    return keys;
  }

  @Override
  public List<Map.Entry<String, String>> facts() {
    return List.of(
        Map.entry(
            "kind",
            "budget log, with "
                + header.ones()
                + " for ones and "
                + header.zeros()
                + " for zeros"
                + (header.size().isPresent() ? ", and the size " + header.size().getAsInt() : "")),
        Map.entry("spelling", spelling.toString()),
        Map.entry("witnesses", Text.count(witnesses) + " checked"));
  }

  @Override
  public Trust trust() {
    return new Trust(
        "The budget kernel, which rebuilds each level, and checks every witness, that no kills form a cycle, and that a level is empty",
        "Proved in Coq: budgets_sound, from pruning, Kraft's inequality and the focus");
  }
}
