package org.sortproof.check;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sortproof.log.LevelCounts;
import org.sortproof.log.Spelling;

/** What was seen while a proof was checked. None of it is trusted. */
public interface Findings {
  /** The kind of proof, as JSON names it. */
  String kind();

  /**
   * For JSON, in order. A value is a number, a text, a level's counts, or a list or map of them.
   */
  Map<String, Object> keys();

  /** For people: labels and values. */
  List<Map.Entry<String, String>> facts();

  /** The levels that were checked, if the proof has any. */
  default List<LevelCounts> levels() {
    return List.of();
  }

  /** What else was counted, which a page shows as a chart and a table. */
  default Optional<Counts> counts() {
    return Optional.empty();
  }

  /** A table of counts. The first head is that of the rows' labels. */
  record Counts(String title, List<String> heads, Map<String, List<Long>> rows) {}

  /** How the proof numbers its channels, which is how its networks are shown. */
  default Spelling spelling() {
    return Spelling.OURS;
  }

  /** What a verdict on this kind of proof rests on. */
  Trust trust();

  /**
   * A row of the table in docs/trust.md, word for word.
   *
   * @param kernel the code that checks
   * @param theorems why its rules are sound: the theorems in proofs/coq
   */
  record Trust(String kernel, String theorems) {}
}
