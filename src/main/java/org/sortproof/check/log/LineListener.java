package org.sortproof.check.log;

import java.util.function.IntPredicate;
import org.sortproof.log.BudgetHeader;
import org.sortproof.log.Terms;

/** Sees a log's lines in level order as they pass, for writing them out again. */
public interface LineListener {
  /** Sees nothing. */
  LineListener NONE = new LineListener() {};

  /** A budget log's header, before any of its lines. */
  default void header(BudgetHeader header) {}

  /** A batch of one level with the numbers that the kernel got, even if a line is false. */
  default void numbered(OpenLog log, CheckedTerms batch) {}

  /** Then, if none is false. {@code killedByParent} tells the terms known to be redundancies. */
  default void accept(OpenLog log, Terms terms, IntPredicate killedByParent) {}

  /** The log is about to be read again from its start. */
  default void restart() {}
}
