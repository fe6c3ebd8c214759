package org.sortproof.search.budget;

import static org.sortproof.search.budget.StateEntry.ONES;
import static org.sortproof.search.budget.StateEntry.OUTPUTS;
import static org.sortproof.search.budget.StateEntry.ZEROS;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntLongBiConsumer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sortproof.log.BudgetAllowance;
import org.sortproof.log.Limits;
import org.sortproof.network.Comparator;
import org.sortproof.search.budget.BudgetQuestion.Layer;

/** How states begin, and what comparators make of them. One thread's own. */
final class StateRules {
  /** Kraft's sums are kept in units of 2^-40, so this is 1. */
  private static final long WHOLE = 1L << Limits.BUDGET;

  private static final int OVERDRAWN = -1;

  private final int channels;
  private final BudgetQuestion question;
  private final List<Layer> layers;
  private final List<Comparator> comparators;

  /** The state in the making. */
  private int[] made = {};

  /** Where a key lies in {@link #made}. It is never cleared, so what it says must be confirmed. */
  private final int[] places = new int[StateEntry.KEYS];

  /** For each key P, the sum of 2^-B(P+c). */
  private final long[] sums = new long[StateEntry.KEYS];

  StateRules(BudgetQuestion question) {
    channels = question.channels();
    this.question = question;
    layers = question.layers();
    comparators = Comparator.all(channels);
  }

  /** The state of the empty network, unless it is overdrawn. */
  Optional<int[]> start() {
    IntArrayList entries = new IntArrayList();
    for (int number = layers.size() - 1; number >= 0; number--) {
      Layer layer = layers.get(number);
      for (int marks = 0; marks < 1 << channels; marks++) {
        if (Integer.bitCount(marks) == layer.weight()) {
          entries.add(StateEntry.of(layer.side(), marks, number, layer.budget()));
        }
      }
    }
    made = entries.toIntArray();
    return tighten(made.length) ? Optional.of(made.clone()) : Optional.empty();
  }

  /** Whether each layer is down to one vector, so that the state's network meets the budgets. */
  boolean isMet(int[] state) {
    return state.length == layers.size();
  }

  /** What it costs the checker to extend a state. It keeps the empty vectors, and all outputs. */
  long work(int[] state) {
    boolean hasSize = question.size().isPresent();
    long vectors = hasSize ? 4 : 2; // Two are empty, and two outputs are constant.
    for (int entry : state) {
      int side = StateEntry.side(entry);
      int unmarked = channels - Integer.bitCount(StateEntry.marks(entry));
      boolean alsoOnOnes = side == ZEROS && unmarked <= question.ones().size();
      vectors += hasSize && side != OUTPUTS && !alsoOnOnes ? 2 : 1;
    }
    return BudgetAllowance.work(Integer.bitCount(focus(state)), vectors);
  }

  /** The state after a comparator that {@link #extensions} has offered. */
  int[] after(int[] state, int comparator) {
    int size = apply(state, 0, comparators.get(comparator));
    return Arrays.copyOf(made, size);
  }

  /** Offers each comparator that takes the state into the next level, in order, with its rank. */
  void extensions(int[] state, IntLongBiConsumer listener) {
    int open = focus(state);
    // Bit j of unordered[i] says that some vector has 1 on channel i and 0 on channel j.
    int[] unordered = new int[channels];
    IntArrayList weightStarts = new IntArrayList();
    for (int at = state.length - 1; at >= 0; at--) {
      int marks = StateEntry.marks(state[at]);
      int side = StateEntry.side(state[at]);
      int ones = side == ZEROS ? marks ^ ((1 << channels) - 1) : marks;
      for (int left = ones; left != 0; left &= left - 1) {
        unordered[Integer.numberOfTrailingZeros(left)] |= ~ones;
      }
      open &= side != OUTPUTS && StateEntry.budget(state[at]) == 0 ? ~marks : -1;
      if (at == 0
          || (side != OUTPUTS
              && Integer.bitCount(StateEntry.marks(state[at - 1])) > Integer.bitCount(marks))) {
        weightStarts.add(at);
      }
    }
    for (int number = 0; number < comparators.size(); number++) {
      Comparator comparator = comparators.get(number);
      int i = comparator.min();
      int j = comparator.max();
      if ((open >> i & open >> j & unordered[i] >> j & unordered[j] >> i & 1) != 0) {
        // Most comparators overdraw the few light vectors alone, so the heavy ones join late.
        int size = 0;
        for (int weight = 0; weight < weightStarts.size() && size != OVERDRAWN; weight++) {
          size = apply(state, weightStarts.getInt(weight), comparator);
        }
        if (size != OVERDRAWN) {
          listener.accept(number, StatePruner.rank(made, size));
        }
      }
    }
  }

  /** Makes the state that follows from the entries from {@code first} on, and returns its size. */
  private int apply(int[] state, int first, Comparator comparator) {
    made = IntArrays.grow(made, state.length, 0);
    int[] entries = made;
    int low = 1 << comparator.min();
    int both = low | 1 << comparator.max();
    int size = 0;
    for (int at = first; at < state.length; at++) {
      int entry = state[at];
      int touched = entry & both;
      if (touched != 0) {
        int side = StateEntry.side(entry);
        int leaves = side == ZEROS ? both ^ low : low;
        entry ^= touched == leaves ? both : 0;
        entry -= side == OUTPUTS ? 0 : StateEntry.UNIT;
        int key = StateEntry.key(entry);
        int place = places[key];
        if (place < size && StateEntry.key(entries[place]) == key) {
          entries[place] = Math.min(entries[place], entry);
          continue;
        }
        places[key] = size;
      }
      entries[size++] = entry;
    }
    return tighten(size) ? size : OVERDRAWN;
  }

  /** Lowers the budgets of the state in the making by Kraft's inequality; false if overdrawn. */
  private boolean tighten(int size) {
    int[] entries = made;
    sums[StateEntry.key(ONES, 0)] = 0;
    sums[StateEntry.key(ZEROS, 0)] = 0;
    int first = size;
    while (first > 0 && StateEntry.side(entries[first - 1]) != OUTPUTS) {
      sums[StateEntry.key(entries[--first])] = 0;
    }
    for (int at = first; at < size; at++) {
      int key = StateEntry.key(entries[at]);
      int logarithm = Long.SIZE - Long.numberOfLeadingZeros(Math.max(sums[key], 1) - 1);
      int budget = Math.min(StateEntry.budget(entries[at]), Limits.BUDGET - logarithm);
      if (budget < 0) {
        return false;
      }
      entries[at] = StateEntry.withBudget(entries[at], budget);
      for (int left = StateEntry.marks(key); left != 0; left &= left - 1) {
        sums[key ^ (left & -left)] += WHOLE >> budget;
      }
    }
    return sums[StateEntry.key(ONES, 0)] <= WHOLE && sums[StateEntry.key(ZEROS, 0)] <= WHOLE;
  }

  /** The channels to which the next comparator may be confined, a bit each. */
  private int focus(int[] state) {
    for (int at = 0; at < state.length; at++) {
      places[StateEntry.key(state[at])] = at;
    }
    for (int side = ONES; side <= ZEROS; side++) {
      IntArrayList spent = IntArrayList.of(0);
      for (int entry : state) {
        if (StateEntry.side(entry) == side && StateEntry.budget(entry) == 0) {
          spent.add(StateEntry.marks(entry));
        }
      }
      spent.unstableSort(null);
      for (int i = 0; i < spent.size(); i++) {
        int focus = focusAbove(state, side, spent.getInt(i));
        if (focus != 0) {
          return focus;
        }
      }
    }
    return (1 << channels) - 1;
  }

  /** The focus that the vectors with one mark more than these give, or 0 if they give none. */
  private int focusAbove(int[] state, int side, int marks) {
    int[] byBudget = new int[Limits.BUDGET + 1];
    for (int channel = 0; channel < channels; channel++) {
      int key = StateEntry.key(side, marks ^ 1 << channel);
      int place = places[key];
      if ((marks >> channel & 1) == 0
          && place < state.length
          && StateEntry.key(state[place]) == key) {
        byBudget[StateEntry.budget(state[place])] |= 1 << channel;
      }
    }
    long below = 0;
    for (int d = 1; d <= Limits.BUDGET; d++) {
      long term = WHOLE >> (d - 1);
      below += term * Integer.bitCount(byBudget[d - 1]);
      if (below + term * Integer.bitCount(byBudget[d]) > WHOLE) {
        return byBudget[d];
      }
    }
    return 0;
  }
}
