package org.sortproof.log;

/** What a log may hold. Input past a limit is refused at once. */
public final class Limits {
  /** Channels, and so the largest number in a term. */
  public static final int CHANNELS = 16;

  /** Comparators in a network. */
  public static final int COMPARATORS = 127;

  /** Budgets in a header, on both sides together. */
  public static final int BUDGETS = 16;

  /** The largest budget. */
  public static final int BUDGET = 40;

  /** The largest size in a header. */
  public static final int SIZE = 255;

  /** Bytes in a term, with the blanks and comments inside it. */
  public static final int TERM_BYTES = 1 << 16;

  /** Bytes of blanks, comments and directives between two terms. */
  public static final int GAP_BYTES = 64 << 20;

  private Limits() {}
}
