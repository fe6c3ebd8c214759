package org.sortproof.search.budget;

import org.sortproof.log.Limits;

/**
 * A state is an array of entries: the outputs, and then the two sides with the heaviest vectors
 * first. An entry packs a vector of marks, its side, its layer and its budget into an int. The
 * budget is on top, so the smaller of two entries for one vector has the smaller budget, and an
 * overdrawn entry is negative.
 */
final class StateEntry {
  static final int ONES = 0;
  static final int ZEROS = 1;

  /** The outputs are kept as a third side, which marks the ones and never pays its budget of 0. */
  static final int OUTPUTS = 2;

  /** The places of a table that {@link #key} indexes. */
  static final int KEYS = (OUTPUTS + 1) << Limits.CHANNELS;

  /** One unit of budget. */
  static final int UNIT = 1 << 24;

  private static final int LAYER_SHIFT = 20;

  private StateEntry() {}

  static int of(int side, int marks, int layer, int budget) {
    return budget * UNIT | layer << LAYER_SHIFT | key(side, marks);
  }

  /** A vector and its side as one number. */
  static int key(int side, int marks) {
    return side << Limits.CHANNELS | marks;
  }

  static int key(int entry) {
    return entry & ((1 << LAYER_SHIFT) - 1);
  }

  static int side(int entry) {
    return key(entry) >> Limits.CHANNELS;
  }

  static int marks(int entry) {
    return entry & ((1 << Limits.CHANNELS) - 1);
  }

  /** The place of the entry's side and weight among {@link BudgetQuestion#layers}. */
  static int layer(int entry) {
    return entry >> LAYER_SHIFT & 15;
  }

  static int budget(int entry) {
    return entry >> 24;
  }

  static int withBudget(int entry, int budget) {
    return budget * UNIT | (entry & (UNIT - 1));
  }
}
