package org.sortproof.check.log;

import java.util.function.IntPredicate;
import org.sortproof.log.BudgetHeader;
import org.sortproof.log.Spelling;
import org.sortproof.log.Terms;

/** Sees a log's lines in level order as they pass, for writing them out again. */
public interface LineListener {
  /** Sees nothing. */
  LineListener NONE = (terms, channels, spelling, killedByParent) -> {};

  /** A batch of one level. {@code killedByParent} tells the terms known to be redundancies. */
  void accept(Terms terms, int channels, Spelling spelling, IntPredicate killedByParent);

  /** A budget log's header, before any of its lines. */
  default void header(BudgetHeader header) {}

  /**
   * Before {@link #accept}, and even if a line is false: the numbers that the kernel got for the
   * batch.
   */
  default void numbered(
      Terms terms, int channels, Spelling spelling, int[] victims, int[] killers) {}

  /** The log is about to be read again from its start. */
  default void restart() {}
}
