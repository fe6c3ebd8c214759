package org.sortproof.audit;

import java.util.List;
import java.util.OptionalInt;
import org.sortproof.io.Progress;
import org.sortproof.io.Workers;
import org.sortproof.log.Spelling;

/**
 * What one check is to do.
 *
 * @param keptLevel the k of the R_k that is wanted, or -1
 * @param patient whether lines are put in level order before any is checked
 * @param reachesKeptLevel whether levels with no lines are closed too, up to that k
 */
record Settings(
    Workers workers,
    Progress progress,
    List<Spelling> spellings,
    OptionalInt channels,
    int keptLevel,
    Tap tap,
    boolean patient,
    boolean reachesKeptLevel) {
  /** For the log in a bundle. */
  Settings forPrefixes(int n, int level) {
    return new Settings(
        workers, progress, spellings, OptionalInt.of(n), level, Tap.NONE, false, true);
  }

  /** For trying a spelling on the first lines, with nothing shown or kept. */
  static Settings trial(Workers workers) {
    return new Settings(
        workers, Progress.SILENT, List.of(), OptionalInt.empty(), -1, Tap.NONE, false, false);
  }
}
