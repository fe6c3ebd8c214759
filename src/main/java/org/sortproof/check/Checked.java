package org.sortproof.check;

/** A proof, and what came of checking it. */
public record Checked(Subject subject, Outcome outcome) {
  /** A proof that could not be read. */
  public static Checked unreadable(String name, Flaw flaw) {
    return new Checked(new Subject(name), Outcome.unreadable(flaw));
  }
}
