package org.sortproof.check.log;

import org.sortproof.log.Terms;

/** Takes a log's terms in level order, and makes something of them. */
public interface TermSink<T> {
  /** Takes a batch of one level, which is no lower than the last batch's. */
  void accept(Terms terms);

  /** The result, once every term was taken. */
  T finish();
}
