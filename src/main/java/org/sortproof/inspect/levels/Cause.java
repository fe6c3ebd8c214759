package org.sortproof.inspect.levels;

import java.util.Locale;

/** Why a line of a killed log is false, or that one is missing. A line gets the first that fits. */
public enum Cause {
  STRANGER("The victim or the killer was never generated."),
  INVERSE("The inverse of the permutation is a witness."),
  WITNESS("Some other permutation is a witness."),
  SWAPPED("The victim subsumes the killer, and the killer does not subsume the victim."),
  MIRROR(
      "Neither subsumes the other, but the killer's reflection subsumes the victim. That is sound, though no killed log can state it."),
  FALSE("Neither network subsumes the other, even by reflection."),
  CYCLE("The line is true, but it closes a cycle of kills."),
  GAP("A candidate is neither killed nor extended.");

  private final String meaning;

  Cause(String meaning) {
    this.meaning = meaning;
  }

  /** What it means, in one sentence. */
  public String meaning() {
    return meaning;
  }

  /** Whether the killer does subsume the victim, so that only the permutation is wrong. */
  public boolean isSlip() {
    return this == INVERSE || this == WITNESS;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
