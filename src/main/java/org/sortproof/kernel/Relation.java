package org.sortproof.kernel;

import static org.sortproof.kernel.common.Refusal.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sortproof.kernel.budget.BudgetLevel;

/**
 * S(n) is at least the least of its {@link #terms}. Every derived bound comes from one of these.
 */
public final class Relation implements Theorem {
  /** The n of S(n). */
  public final int channels;

  /** S(channels) + plus, where S(0) = 0. */
  public record Term(int channels, int plus) {}

  /** At least one, each on fewer than n channels. */
  public final List<Term> terms;

  /** Of a budget log's own relation: the budgets of each side that has any. Otherwise none. */
  private final List<int[]> sides;

  private Relation(int channels, List<Term> terms, List<int[]> sides) {
    this.channels = channels;
    this.terms = List.copyOf(terms);
    this.sides = sides;
  }

  /** Van Voorhis's theorem: S(n) &gt;= S(n-1) + ceil(log2 n). */
  public static Relation vanVoorhis(int channels) {
    require(channels >= 2, "a step of Van Voorhis leads to at least 2 channels");
    int ceilLog2 = Integer.SIZE - Integer.numberOfLeadingZeros(channels - 1);
    return new Relation(channels, List.of(new Term(channels - 1, ceilLog2)), List.of());
  }

  /** S(n) &gt;= S(n-2) + B, where the two-value table allows the two largest values no less. */
  public static Relation twoValues(int channels) {
    int cost = 0;
    while (TwoValueTable.heights(channels, cost).isEmpty()) {
      cost++;
    }
    return new Relation(channels, List.of(new Term(channels - 2, cost)), List.of());
  }

  /** What a budget log proves: every sorting network exceeds a budget for w marks, or the size. */
  public static Relation of(BudgetLevel level) {
    require(level.isRefuted(), "the level is empty");
    int[] ones = level.budgets(false);
    int[] zeros = level.budgets(true);
    List<Term> terms = new ArrayList<>();
    for (int w = 1; w <= Math.max(ones.length, zeros.length); w++) {
      int forOnes = w <= ones.length ? ones[w - 1] : Integer.MAX_VALUE;
      int forZeros = w <= zeros.length ? zeros[w - 1] : Integer.MAX_VALUE;
      terms.add(new Term(level.channels() - w, Math.min(forOnes, forZeros) + 1));
    }
    level.maxSize().ifPresent(size -> terms.add(new Term(0, size + 1)));
    List<int[]> sides = Stream.of(ones, zeros).filter(side -> side.length > 0).toList();
    return new Relation(level.channels(), terms, sides);
  }

  /**
   * A budget log's relation less its term for one value, if on each side a sorting network that
   * exceeds the budget for one value must also exceed that for two.
   */
  public Optional<Relation> withoutOneValue() {
    if (sides.isEmpty() || !sides.stream().allMatch(this::secondBudgetImpliesFirst)) {
      return Optional.empty();
    }
    return Optional.of(new Relation(channels, terms.subList(1, terms.size()), List.of()));
  }

  private boolean secondBudgetImpliesFirst(int[] side) {
    return side.length >= 2
        && TwoValueTable.heights(channels, side[1]).stream().allMatch(height -> height <= side[0]);
  }

  /** The bound on S(n) that follows from a bound for each term, in the terms' order. */
  public LowerBound apply(List<LowerBound> bounds) {
    int least = Integer.MAX_VALUE;
    boolean isAssumed = false;
    for (int i = 0; i < terms.size(); i++) {
      LowerBound bound = bounds.get(i);
      require(bound.channels == terms.get(i).channels(), "each term has a bound on its channels");
      least = Math.min(least, Math.addExact(bound.size, terms.get(i).plus()));
      isAssumed |= bound.isAssumed;
    }
    return new LowerBound(channels, least, isAssumed);
  }
}
