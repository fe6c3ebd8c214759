package org.sortproof.kernel.common;

/** A kernel's answer to a step that breaks one of its rules. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private Refusal(String rule) {
    super(rule, null, false, false);
  }

  /** Refuses, naming the rule, unless it holds. */
  public static void require(boolean holds, String rule) {
    if (!holds) {
      throw new Refusal(rule);
    }
  }
}
