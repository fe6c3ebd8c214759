package org.sortproof.inspect.explain;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sortproof.check.budget.BudgetEvidence;
import org.sortproof.io.Text;
import org.sortproof.kernel.budget.BudgetState;
import org.sortproof.log.BudgetHeader;

/** Puts a budget log's reasons into words, with channels named as the network names them. */
record BudgetWords(Route route, BudgetHeader budgets) {
  /** What the header asks for, and whether the network is too long for that. */
  List<String> notes() {
    String header =
        "the log's budgets, for 1, 2, ... marks, are "
            + budgets.ones()
            + " for ones and "
            + budgets.zeros()
            + " for zeros"
            + (budgets.size().isPresent() ? ", and its size is " + budgets.size().getAsInt() : "");
    if (route.network.size() <= budgets.size().orElse(Integer.MAX_VALUE)) {
      return List.of(header);
    }
    String length = "the network has " + Text.count(route.network.size(), "comparator");
    return List.of(
        header,
        length + ", so it is longer than the size, and the log says nothing of it as a whole");
  }

  String met(int comparators) {
    return (comparators == route.network.size()
            ? "the network"
            : "the start of the network, up to its comparator " + comparators + ",")
        + " meets the header "
        + budgets.term()
        + ", which the log claims that no network does";
  }

  String tooLong() {
    return "it is longer than the size: the log follows networks of at most "
        + Text.count(budgets.size().orElseThrow(), "comparator");
  }

  String overdrawnAtOnce() {
    return "Kraft's inequality shows that no network at all meets the budgets";
  }

  /** The least budget of each number of marks, and with a size the number of outputs. */
  String left(BudgetState state) {
    return "; least budgets left: ones "
        + least(state, 0)
        + ", zeros "
        + least(state, BudgetState.ZEROS)
        + (budgets.size().isPresent()
            ? "; " + Text.count(state.outputs().vectors().count(), "output")
            : "");
  }

  private static List<Integer> least(BudgetState state, int side) {
    Map<Integer, Integer> byWeight = new TreeMap<>();
    state
        .vectors()
        .filter(vector -> (vector & BudgetState.ZEROS) == side && vector != side)
        .forEach(
            vector -> byWeight.merge(Integer.bitCount(vector), state.budget(vector), Math::min));
    return List.copyOf(byWeight.values());
  }

  String outsideFocus(BudgetState state) {
    return "a network that meets the budgets must join two of the channels "
        + channels(state.focus())
        + " before either meets another, so the log takes such a comparator next, and this network has none";
  }

  /** Why the comparator at a place of the network overdraws the survivor's state. */
  String overdrawn(BudgetState state, int place) {
    int min = route.renamed(place).min();
    int max = route.renamed(place).max();
    int both = 1 << min | 1 << max;
    String comparator = route.log.spelling().show(route.network.comparators().get(place));
    Map<Integer, Integer> after = new HashMap<>();
    for (int vector : state.vectors().toArray()) {
      int budget = state.budget(vector) - ((vector & both) == 0 ? 0 : 1);
      if (budget < 0) {
        return comparator + " meets " + marks(vector) + ", whose budget is 0 by then";
      }
      boolean moves = (vector & both) == 1 << (vector < BudgetState.ZEROS ? min : max);
      after.merge(moves ? vector ^ both : vector, budget, Math::min);
    }
    return "after " + comparator + ", " + kraft(after);
  }

  /** Tightens the budgets as the kernel does, to name the vector at which that fails. */
  private String kraft(Map<Integer, Integer> state) {
    for (int vector : state.keySet().stream().sorted(Comparator.reverseOrder()).toList()) {
      List<Integer> heavier =
          IntStream.range(0, budgets.channels())
              .map(channel -> vector | 1 << channel)
              .filter(more -> more != vector && state.containsKey(more))
              .boxed()
              .toList();
      List<Integer> terms = heavier.stream().map(state::get).sorted().toList();
      double sum = terms.stream().mapToDouble(budget -> Math.scalb(1.0, -budget)).sum();
      if (sum > 1) {
        int others = heavier.stream().reduce(0, (a, b) -> a | b) & ~vector;
        String mark = vector < BudgetState.ZEROS ? "one" : "zero";
        return "the vectors with "
            + (vector % BudgetState.ZEROS == 0 ? "a single " : marks(vector) + " and a further ")
            + mark
            + " on a channel of "
            + channels(others)
            + " must reach the same output within the budgets "
            + terms
            + ", and Kraft's inequality rules that out: the sum of 2^-budget is above 1";
      }
      state.computeIfPresent(vector, (same, budget) -> tightened(budget, sum));
    }
    throw new IllegalStateException("the kernel calls a state overdrawn that looks sound");
  }

  private static int tightened(int budget, double sum) {
    int tight = budget;
    while (Math.scalb(sum, tight) > 1) {
      tight--;
    }
    return tight;
  }

  private String marks(int vector) {
    return (vector < BudgetState.ZEROS ? "the ones on " : "the zeros on ") + channels(vector);
  }

  private String channels(int vector) {
    return new BudgetEvidence(route.log).channels(route.image(vector));
  }
}
