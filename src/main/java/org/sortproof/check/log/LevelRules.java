package org.sortproof.check.log;

import org.sortproof.log.Terms;

/**
 * What a {@link LevelDriver} leaves to its user: when a line is true, and what the next level is.
 * One level is open at a time. {@link #isRedundant} and {@link #kill} run on any thread, and all
 * else on the driver's own.
 */
public interface LevelRules {
  /** The open level. */
  NumberedLevel level();

  /** Whether a candidate has its parent's outputs, and so needs no line. */
  boolean isRedundant(int candidate);

  /**
   * Checks a line, and changes nothing. Running the result removes the victim.
   *
   * @throws org.sortproof.kernel.common.Refusal if the line is false
   */
  Runnable kill(int victim, int killer, int[] images);

  /** Whether {@link LevelKills#witness} will be asked for, which takes memory. */
  boolean keepsWitnesses();

  /** False once no more lines are to be checked. */
  default boolean goesOn() {
    return true;
  }

  /** Hears of lines before they are checked, and may then go on no more. */
  default void expect(Terms terms) {}

  /** Takes lines that go unchecked. */
  default void skip(Terms terms) {}

  /** Takes checked lines in their order. The true ones are among the kills already. */
  void see(CheckedTerms batch, LevelKills kills);

  /** Closes the open level, which has had its last line, and opens the next unless it stops. */
  void close(LevelKills kills);

  /** After the log's last line: whether the open level is to be closed though it has none. */
  boolean needsLevel();
}
