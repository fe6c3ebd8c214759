package org.sortproof.audit.bounds;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sortproof.audit.Claim;
import org.sortproof.audit.Status;
import org.sortproof.audit.Verdict;
import org.sortproof.intake.NetworkFile;
import org.sortproof.io.BadInputException;
import org.sortproof.kernel.LowerBound;
import org.sortproof.kernel.Relation;
import org.sortproof.network.Network;

/**
 * The bounds on S(n) that follow from checked proofs and networks, and from assumptions.
 *
 * @param rows from n = 1 on; none unless every input is true
 */
public record Bounds(List<Inputs> inputs, Status status, List<Row> rows) {
  /** Unless a last row is asked for, the table runs to the widest input, and at least to this. */
  private static final int ROWS = 16;

  /** Makes the table. Assumptions that a network contradicts throw {@link BadInputException}. */
  public static Bounds of(List<Inputs> inputs, List<LowerBound> assumptions, OptionalInt upTo) {
    Status status = Status.ofAll(inputs.stream().flatMap(Inputs::statuses).toList());
    if (!status.isSound()) {
      return new Bounds(inputs, status, List.of());
    }
    List<Map.Entry<String, Claim>> claims = new ArrayList<>();
    UpperBounds upper = new UpperBounds();
    for (Inputs source : inputs) {
      for (Verdict verdict : source.verdicts()) {
        String file = verdict.file();
        Claim claim = verdict.claim().orElseThrow();
        claims.add(Map.entry(file, claim));
        claim.optimalNetwork().ifPresent(found -> upper.add(given(file, found)));
      }
      source.networks().forEach(checked -> upper.add(given(checked.file())));
    }
    // Rows that are not printed are made too, since one of them may contradict an assumption.
    int widestAssumed = assumptions.stream().mapToInt(bound -> bound.channels).max().orElse(1);
    int widest =
        IntStream.of(ROWS, upper.widest(), widestAssumed, upTo.orElse(1)).max().orElseThrow();
    upper.fill(widest);
    LowerBounds lower = new LowerBounds(claims, widest);
    List<Row> rows =
        IntStream.rangeClosed(1, widest).mapToObj(n -> row(n, lower, assumptions, upper)).toList();
    rows.forEach(Bounds::refuseContradiction);
    return new Bounds(inputs, status, rows.subList(0, upTo.orElse(widest)));
  }

  private static UpperBound given(String file, Network optimal) {
    return new UpperBound(optimal, "network in " + file, Set.of(file), Set.of());
  }

  private static UpperBound given(NetworkFile file) {
    String path = file.member().path();
    Set<String> assumes = file.assumes().map(Set::of).orElse(Set.of());
    return new UpperBound(file.network(), "network " + path, Set.of(path), assumes);
  }

  private static Row row(int n, LowerBounds lower, List<LowerBound> all, UpperBounds upper) {
    List<LowerBound> needed = lower.needed(n, all);
    Derivation best = lower.best(n, needed);
    // The terms are valued by the rows as they are printed, which use all the assumptions.
    List<Relation.Term> deciding =
        best.terms().stream()
            .filter(t -> lower.best(t.channels(), all).bound().size + t.plus() == best.bound().size)
            .toList();
    return new Row(best, needed, deciding, upper.get(n));
  }

  private static void refuseContradiction(Row row) {
    int least = row.lower().bound().size;
    if (row.upper().isEmpty() || least <= row.upper().get().size()) {
      return;
    }
    UpperBound smaller = row.upper().get();
    String clash =
        "S("
            + row.channels()
            + ") >= "
            + least
            + ", and "
            + smaller.source()
            + " sorts with "
            + smaller.size();
    if (row.assumptions().isEmpty()) {
      throw new IllegalStateException("the kernel has proved " + clash);
    }
    String options =
        row.assumptions().stream()
            .map(bound -> "--assume " + bound.channels + ":" + bound.size)
            .collect(Collectors.joining(" "));
    throw BadInputException.usage(options + " cannot hold: it gives " + clash);
  }
}
