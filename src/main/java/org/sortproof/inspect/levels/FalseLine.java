package org.sortproof.inspect.levels;

import org.sortproof.log.Terms;

/**
 * A false line, and why it is false.
 *
 * @param term its number among the terms
 * @param hasKnownVictim whether the victim was generated
 * @param witness the permutation that shows the cause, if one does
 */
public record FalseLine(Terms terms, int term, Cause cause, boolean hasKnownVictim, long witness) {
  /** Its {@link org.sortproof.log.LinePosition}. */
  public long place() {
    return terms.place(term);
  }
}
