package org.sortproof.audit.bounds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sortproof.audit.Claim;
import org.sortproof.kernel.LowerBound;
import org.sortproof.kernel.Relation;
import org.sortproof.kernel.TwoValueTable;

/** Has the kernel derive the highest lower bounds from claims, for any choice of assumptions. */
final class LowerBounds {
  /** A relation, with the words of a {@link Derivation}. */
  private record Step(Relation relation, String source, boolean cited, Set<String> restsOn) {}

  private final List<Derivation> proved = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private final int widest;
  private final Map<List<LowerBound>, List<Derivation>> tables = new HashMap<>();

  /** Takes each claim with the name of its file. */
  LowerBounds(List<Map.Entry<String, Claim>> claims, int widest) {
    this.widest = widest;
    claims.forEach(claim -> add(claim.getKey(), claim.getValue()));
    for (int n = 2; n <= widest; n++) {
      steps.add(new Step(Relation.vanVoorhis(n), "Van Voorhis (cited)", true, Set.of()));
      if (n <= TwoValueTable.MAX_CHANNELS) {
        steps.add(new Step(Relation.twoValues(n), "the two-value table", true, Set.of()));
      }
    }
  }

  private void add(String file, Claim claim) {
    Set<String> files = Set.of(file);
    proved.add(new Derivation(claim.bound(), "proof " + file, List.of(), false, files));
    claim.relation().ifPresent(own -> steps.add(new Step(own, file, false, files)));
    claim
        .relation()
        .flatMap(Relation::withoutOneValue)
        .ifPresent(
            less -> steps.add(new Step(less, file + " and the two-value table", true, files)));
  }

  /** The best bound on S(n) under these assumptions. */
  Derivation best(int channels, List<LowerBound> assumptions) {
    return tables.computeIfAbsent(List.copyOf(assumptions), this::table).get(channels);
  }

  /**
   * Leaves out each assumption without which S(n) keeps its bound. The widest go first, so where
   * either of two would do, the one on fewer channels is named.
   */
  List<LowerBound> needed(int channels, List<LowerBound> assumptions) {
    int bound = best(channels, assumptions).bound().size;
    List<LowerBound> needed = assumptions;
    Comparator<LowerBound> widestFirst = Comparator.comparingInt(a -> -a.channels);
    for (LowerBound assumption : assumptions.stream().sorted(widestFirst).toList()) {
      List<LowerBound> others = needed.stream().filter(a -> !a.equals(assumption)).toList();
      if (best(channels, others).bound().size == bound) {
        needed = others;
      }
    }
    return needed;
  }

  /** The bounds from n = 0 on. A step needs only narrower rows, so one pass is enough. */
  private List<Derivation> table(List<LowerBound> assumptions) {
    List<Derivation> table = new ArrayList<>();
    for (int n = 0; n <= widest; n++) {
      table.add(highest(n, table, assumptions));
    }
    return table;
  }

  /** Of equal bounds the first stays: a proof before a step, and a step before an assumption. */
  private Derivation highest(int n, List<Derivation> narrower, List<LowerBound> assumptions) {
    List<Derivation> found = new ArrayList<>();
    found.add(
        new Derivation(LowerBound.trivial(n), "one channel is sorted", List.of(), false, Set.of()));
    proved.stream().filter(proof -> proof.bound().channels == n).forEach(found::add);
    steps.stream()
        .filter(step -> step.relation().channels == n)
        .forEach(step -> found.add(apply(step, narrower)));
    assumptions.stream().filter(a -> a.channels == n).forEach(a -> found.add(assumed(a)));
    return found.stream().reduce((a, b) -> b.bound().size > a.bound().size ? b : a).orElseThrow();
  }

  private static Derivation apply(Step step, List<Derivation> narrower) {
    List<Relation.Term> terms = step.relation().terms;
    List<Derivation> premises = terms.stream().map(term -> narrower.get(term.channels())).toList();
    Set<String> restsOn = new HashSet<>(step.restsOn());
    premises.forEach(premise -> restsOn.addAll(premise.restsOn()));
    return new Derivation(
        step.relation().apply(premises.stream().map(Derivation::bound).toList()),
        step.source(),
        terms,
        step.cited() || premises.stream().anyMatch(Derivation::cited),
        restsOn);
  }

  private static Derivation assumed(LowerBound bound) {
    String words = "assumed S(" + bound.channels + ") >= " + bound.size;
    return new Derivation(bound, words, List.of(), false, Set.of(words));
  }
}
