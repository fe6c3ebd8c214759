package org.sortproof.audit;

import java.util.Map;
import java.util.TreeMap;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Failures;
import org.sortproof.network.Network;

/**
 * Why a proof is not verified.
 *
 * @param file the file at fault, or empty
 * @param position where in it, by any of the names "line" (from 1), "level" and "step" (from 0)
 * @param rule the kernel's rule that is broken, or empty
 * @param reason the cause in words, with its evidence
 * @param text the false line, in our spelling, or empty
 * @param exhibits the networks that the reason speaks of, by their roles
 */
public record Fault(
    String file,
    Map<String, Long> position,
    String rule,
    String reason,
    String text,
    Map<String, Network> exhibits) {
  /** A fault with no line and no networks to show. */
  public Fault(String file, Map<String, Long> position, String rule, String reason) {
    this(file, position, rule, reason, "", Map.of());
  }

  /** A fault of a whole file. */
  public static Fault of(String file, String reason) {
    return new Fault(file, Map.of(), "", reason);
  }

  /** Whatever was thrown, as a fault. */
  public static Fault of(String file, Throwable thrown) {
    if (thrown instanceof BadInputException bad) {
      return new Fault(
          bad.file(), bad.line() > 0 ? Map.of("line", bad.line()) : Map.of(), "", bad.reason());
    }
    return of(file, Failures.explain(thrown));
  }

  /** The file and position in words, as in "n5.log:212, level 6". */
  public String where() {
    StringBuilder where = new StringBuilder(file);
    new TreeMap<>(position)
        .descendingMap()
        .forEach(
            (name, number) ->
                where.append(name.equals("line") ? ":" : ", " + name + " ").append(number));
    return where.toString();
  }
}
