package org.sortproof.log;

/**
 * What became of the candidates of one level.
 *
 * @param size k, the number of comparators
 * @param generated |N_k|
 * @param redundant the candidates whose last comparator changes nothing
 * @param survivors |R_k|
 */
public record LevelCounts(int size, long generated, long redundant, long survivors) {
  /** The candidates that are killed without being redundant. */
  public long subsumed() {
    return generated - redundant - survivors;
  }
}
