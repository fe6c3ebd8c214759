package org.sortproof.check.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sortproof.kernel.Refusal;
import org.sortproof.kernel.log.Level;
import org.sortproof.log.Spelling;
import org.sortproof.log.Terms;

/** A batch of terms, after the kernel has seen each. */
final class CheckedTerms {
  private static final int AHEAD = 64;

  final Terms terms;
  final int[] victims;
  final int[] killers;

  /** The kernel's word for each term before the first false one. */
  final List<Level.Kill> kills;

  /** The kernel's answer to the first false term. */
  final Optional<Refusal> refusal;

  /** How many terms are true, wherever they stand. */
  final int trueTerms;

  /** What was prefetched, so that the compiler keeps the loads. */
  int prefetched;

  CheckedTerms(Terms terms, Level level, Lookup lookup, Spelling spelling) {
    this.terms = terms;
    victims = new int[terms.count()];
    killers = new int[terms.count()];
    kills = new ArrayList<>(terms.count());
    lookup.number(terms, victims, killers);
    Refusal first = null;
    int accepted = 0;
    for (int term = 0; term < terms.count(); term++) {
      if (term % AHEAD == 0) {
        prefetch(level, term);
      }
      // Some producers let a redundant extension name itself; its parent has the same outputs.
      if (victims[term] >= 0
          && killers[term] == victims[term]
          && level.isRedundant(victims[term])) {
        killers[term] = Level.PARENT;
      }
      try {
        Level.Kill kill = level.kill(victims[term], killers[term], spelling.images(terms, term));
        if (accepted++ == term) {
          kills.add(kill);
        }
      } catch (Refusal refused) {
        first = first == null ? refused : first;
      }
    }
    refusal = Optional.ofNullable(first);
    trueTerms = accepted;
  }

  /** Killers lie far apart in memory, and a short loop waits for several at once. */
  private void prefetch(Level level, int from) {
    int comparators = level.channels() * (level.channels() - 1) / 2;
    for (int term = from; term < Math.min(killers.length, from + AHEAD); term++) {
      prefetched += killers[term] < 0 ? 0 : level.parent(killers[term] / comparators).length;
    }
  }
}
