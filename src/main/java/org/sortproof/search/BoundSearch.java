package org.sortproof.search;

import java.io.IOException;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.sortproof.certificate.Journal;
import org.sortproof.io.Progress;
import org.sortproof.io.Text;
import org.sortproof.io.Workers;
import org.sortproof.network.Prefix;
import org.sortproof.search.huffman.HuffmanSearch;

/**
 * Brings the bounds from below and from above together, or as far as the bound that was asked for.
 *
 * <p>Nobody knows beforehand whether the search after a prefix can finish, so there the bounds are
 * proved in rising order, and a stopped run has one to show. Each costs several times as much as
 * the one before, and uses its steps, so all but the last add little.
 */
final class BoundSearch {
  /** A bound rises by this part of what it lacks, since those far below the aim are quick. */
  private static final int PART = 8;

  /** A bound that took fewer steps is worth no line of its own. */
  private static final int STEPS_FOR_A_LINE = 1000;

  final SmallestNetwork upper;
  private final Prefix prefix;
  private final OptionalInt bound;
  private final Progress progress;
  private final Consumer<BestSoFar> listener;
  private volatile BestSoFar best;

  BoundSearch(
      Prefix prefix,
      OptionalInt bound,
      SmallestNetwork upper,
      Progress progress,
      Consumer<BestSoFar> listener) {
    this.prefix = prefix;
    this.bound = bound;
    this.upper = upper;
    this.progress = progress;
    this.listener = listener;
    best = new BestSoFar(0, prefix.further(upper.whole()), upper.whole());
    listener.accept(best);
  }

  /** The bound that was asked for, or else the one that the smallest network would meet. */
  int aim() {
    return bound.orElse(upper.further());
  }

  /** Whether a network shows that the bound asked for is too high. */
  boolean isRefuted() {
    return upper.further() < aim();
  }

  /** The number of a step that shows the aim, unless that is refuted. */
  int run(Journal journal, boolean resumed, Workers workers) throws IOException {
    HuffmanSearch search =
        new HuffmanSearch(prefix.network().channels(), journal, workers, withBounds());
    if (resumed) {
      search.resume();
    }
    announce();
    BitSet outputs = prefix.outputs();
    int earlier = journal.steps();
    int step = -1;
    while (!isRefuted() && (step < 0 || best.lower() < aim())) {
      int before = journal.steps();
      int next = next();
      HuffmanSearch.Outcome outcome = search.prove(outputs, next);
      if (outcome.smaller().isPresent()) {
        upper.offer(prefix.network().then(outcome.smaller().get().comparators()));
        update(best.lower());
        continue;
      }
      step = outcome.step();
      update(next);
      if (next < aim()) {
        if (journal.steps() - before >= STEPS_FOR_A_LINE) {
          progress.say("so far, " + range() + " comparators must follow the prefix");
        }
        upper.keepUpWith(journal.steps() - earlier, withBounds());
        update(next);
      }
    }
    return step;
  }

  private int next() {
    int lacking = aim() - best.lower();
    return prefix.size() == 0 || lacking == 0 ? aim() : best.lower() + Math.max(1, lacking / PART);
  }

  private void update(int lower) {
    BestSoFar old = best;
    best = new BestSoFar(lower, prefix.further(upper.whole()), upper.whole());
    if (!best.equals(old)) {
      listener.accept(best);
    }
    if (best.upper() < old.upper() && !isRefuted()) {
      announce();
    }
  }

  private void announce() {
    String claim =
        prefix.size() == 0
            ? "S(" + prefix.network().channels() + ") >= " + aim()
            : aim() + " must follow the prefix";
    String size = Text.count(upper.whole().size(), "comparator");
    progress.say("a network of " + size + " sorts; searching for a certificate that " + claim);
  }

  private String range() {
    return best.lower() + " to " + best.upper();
  }

  /** Progress that begins with the bounds so far, if there is a prefix. */
  private Progress withBounds() {
    return new Progress() {
      @Override
      public void advance(String task, long done, long total) {
        progress.advance(prefix.size() == 0 ? task : range() + " more; " + task, done, total);
      }

      @Override
      public void say(String message) {
        progress.say(message);
      }
    };
  }
}
