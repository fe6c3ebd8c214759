package org.sortproof.check;

import java.util.Map;
import java.util.Optional;
import org.sortproof.io.BadInputException;
import org.sortproof.kernel.common.Refusal;
import org.sortproof.network.Network;

/**
 * What is wrong with a proof, or missing from it, explained. A check may throw it to stop early.
 */
public final class Flaw extends RuntimeException {
  private static final long serialVersionUID = 1;

  /**
   * A kernel's rule that does not hold.
   *
   * @param sentence in the kernel's words, by which programs may know it
   * @param words what went wrong, for people
   */
  public record Rule(String sentence, String words) {
    /** Looks a refusal up among lines of the form "rule | what went wrong". */
    public static Rule of(Refusal refusal, String table) {
      String sentence = String.valueOf(refusal.getMessage());
      Optional<String> row =
          table.lines().filter(line -> line.startsWith(sentence + " | ")).findFirst();
      return new Rule(
          sentence,
          row.map(line -> line.split(" \\| ", 2)[1]).orElse("this does not hold: " + sentence));
    }
  }

  /** The file at fault, or empty. */
  public final String file;

  /** Where in it, by any of the names "line" (from 1), "level" and "step" (from 0). */
  public final transient Map<String, Long> position;

  public final transient Optional<Rule> rule;

  /** The cause in words, with its evidence. */
  public final String reason;

  /** The false line as it stands in its file, or empty. */
  public final String text;

  /** The networks that the reason speaks of, by their roles. */
  public final transient Map<String, Network> exhibits;

  /** A flaw with all its evidence. */
  public Flaw(
      String file,
      Map<String, Long> position,
      Optional<Rule> rule,
      String reason,
      String text,
      Map<String, Network> exhibits) {
    super(reason, null, false, false);
    this.file = file;
    this.position = position;
    this.rule = rule;
    this.reason = reason;
    this.text = text;
    this.exhibits = exhibits;
  }

  /** A flaw that breaks no rule of a kernel, and has nothing to show. */
  public static Flaw of(String file, Map<String, Long> position, String reason) {
    return new Flaw(file, position, Optional.empty(), reason, "", Map.of());
  }

  /** The same, of a whole file. */
  public static Flaw of(String file, String reason) {
    return of(file, Map.of(), reason);
  }

  /** Input that cannot be read. */
  public static Flaw of(BadInputException bad) {
    return of(bad.file(), bad.line() > 0 ? Map.of("line", bad.line()) : Map.of(), bad.reason());
  }

  /** The same flaw, with more said of it. */
  public Flaw adding(String words) {
    return new Flaw(file, position, rule, reason + words, text, exhibits);
  }
}
