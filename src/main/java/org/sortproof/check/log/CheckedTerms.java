package org.sortproof.check.log;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.sortproof.kernel.common.Refusal;
import org.sortproof.log.Spelling;
import org.sortproof.log.Terms;

/** A batch of terms, after the rules have seen each. */
public final class CheckedTerms {
  private static final int AHEAD = 64;

  public final Terms terms;

  /** The numbers that {@link Lookup} gave each term's networks. */
  public final int[] victims;

  public final int[] killers;

  /** The answer to the first false term. */
  @Nullable Refusal refusal;

  /** What was prefetched, so that the compiler keeps the loads. */
  int prefetched;

  private final Spelling spelling;
  private final @Nullable Runnable[] kills;

  CheckedTerms(Terms terms, LevelRules rules, Lookup lookup, Spelling spelling) {
    this.terms = terms;
    this.spelling = spelling;
    victims = new int[terms.count()];
    killers = new int[terms.count()];
    kills = new Runnable[terms.count()];
    lookup.number(terms, victims, killers);
    for (int term = 0; term < terms.count(); term++) {
      if (term % AHEAD == 0) {
        prefetch(rules.level(), term);
      }
      // Some producers let a redundant extension name itself; its parent has the same outputs.
      if (victims[term] >= 0
          && killers[term] == victims[term]
          && rules.isRedundant(victims[term])) {
        killers[term] = Lookup.PARENT;
      }
      try {
        kills[term] = rules.kill(victims[term], killers[term], images(term));
      } catch (Refusal refused) {
        refusal = refusal == null ? refused : refusal;
      }
    }
  }

  public boolean isTrue(int term) {
    return kills[term] != null;
  }

  /** A term's permutation, as images from 0. */
  public int[] images(int term) {
    return spelling.images(terms, term);
  }

  /** Removes a true term's victim. */
  void kill(int term) {
    requireNonNull(kills[term]).run();
  }

  /** Killers lie far apart in memory, and a short loop waits for several at once. */
  private void prefetch(NumberedLevel level, int from) {
    int comparators = level.comparators();
    for (int term = from; term < Math.min(killers.length, from + AHEAD); term++) {
      prefetched +=
          killers[term] < 0 ? 0 : level.parent().apply(killers[term] / comparators).length;
    }
  }
}
