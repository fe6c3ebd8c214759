package org.sortproof.check.log;

import java.util.List;
import java.util.OptionalInt;
import org.sortproof.log.Spelling;

/**
 * How logs are to be checked.
 *
 * @param channels the n of a log with no lines
 * @param keptLevel the k of the R_k that is wanted, or -1
 * @param reachesKeptLevel whether levels with no lines are closed too, up to that k
 * @param patient whether lines are put in level order before any is checked
 * @param unpackedHash whether the plain bytes of a packed log are hashed too
 */
public record LogOptions(
    List<Spelling> spellings,
    OptionalInt channels,
    int keptLevel,
    boolean reachesKeptLevel,
    LineListener listener,
    boolean patient,
    boolean unpackedHash) {

  /** For a reading that keeps and shows nothing. */
  public LogOptions(List<Spelling> spellings, OptionalInt channels) {
    this(spellings, channels, -1, false, LineListener.NONE, false, false);
  }

  /** For the log in a bundle. */
  public LogOptions forPrefixes(int n, int level) {
    return new LogOptions(
        spellings, OptionalInt.of(n), level, true, LineListener.NONE, false, false);
  }

  /** For a second reading. */
  public LogOptions patiently() {
    return new LogOptions(
        spellings, channels, keptLevel, reachesKeptLevel, listener, true, unpackedHash);
  }
}
