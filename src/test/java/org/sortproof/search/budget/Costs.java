package org.sortproof.search.budget;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.sortproof.network.Comparator;
import org.sortproof.network.Network;

/** Costs and budgets from their definitions alone: no Kraft, no focus and no subsumption. */
final class Costs {
  /** A vector of zeros and ones, and which of the two values it marks. */
  private record Marked(boolean zeros, long vector) {
    Marked after(Comparator comparator) {
      return new Marked(zeros, comparator.apply(vector));
    }

    int cost(Comparator comparator) {
      long marks = zeros ? ~vector : vector;
      return (int) ((marks >> comparator.min() | marks >> comparator.max()) & 1);
    }
  }

  /** What is left of each budget, and the outputs if there is a size. */
  private record State(Map<Marked, Integer> left, Set<Long> outputs) {
    State after(Comparator comparator) {
      State next = new State(new HashMap<>(), new TreeSet<>());
      left.forEach(
          (marked, budget) ->
              next.left.merge(
                  marked.after(comparator), budget - marked.cost(comparator), Math::min));
      outputs.forEach(output -> next.outputs.add(comparator.apply(output)));
      return next;
    }

    boolean isOverdrawn() {
      return left.values().stream().anyMatch(budget -> budget < 0);
    }

    boolean isMet(BudgetQuestion question) {
      return left.size() == question.ones().size() + question.zeros().size()
          && outputs.size() <= question.channels() + 1;
    }

    /** As text, since the hashes of such maps mostly collide. */
    String spelled() {
      char[] budgets = new char[2 << 5];
      left.forEach(
          (marked, budget) ->
              budgets[(int) marked.vector * 2 + (marked.zeros ? 1 : 0)] = (char) (budget + 1));
      return new String(budgets) + outputs;
    }
  }

  private Costs() {}

  private static List<Marked> inputs(int channels, boolean zeros, int weight) {
    List<Marked> inputs = new ArrayList<>();
    for (long vector = 0; vector < 1 << channels; vector++) {
      if (Long.bitCount(vector) == (zeros ? channels - weight : weight)) {
        inputs.add(new Marked(zeros, vector));
      }
    }
    return inputs;
  }

  /** The highest cost for each weight up to the last. The network must give each one output. */
  static List<Integer> of(Network network, boolean zeros, int weights) {
    List<Integer> costs = new ArrayList<>();
    for (int weight = 1; weight <= weights; weight++) {
      Set<Marked> outputs = new HashSet<>();
      TreeSet<Integer> spent = new TreeSet<>();
      for (Marked input : inputs(network.channels(), zeros, weight)) {
        Marked now = input;
        int cost = 0;
        for (Comparator comparator : network.comparators()) {
          cost += now.cost(comparator);
          now = now.after(comparator);
        }
        outputs.add(now);
        spent.add(cost);
      }
      if (outputs.size() != 1) {
        throw new AssertionError(network + " has several outputs: " + outputs);
      }
      costs.add(spent.last());
    }
    return costs;
  }

  /** Whether some network on up to 5 channels meets the budgets, by trying every comparator. */
  static boolean canBeMet(BudgetQuestion question) {
    Map<Marked, Integer> start = new HashMap<>();
    for (boolean zeros : new boolean[] {false, true}) {
      List<Integer> budgets = zeros ? question.zeros() : question.ones();
      for (int weight = 1; weight <= budgets.size(); weight++) {
        for (Marked input : inputs(question.channels(), zeros, weight)) {
          start.put(input, budgets.get(weight - 1));
        }
      }
    }
    Set<Long> outputs = new TreeSet<>();
    if (question.size().isPresent()) {
      LongStream.range(0, 1 << question.channels()).forEach(outputs::add);
    }
    Set<String> seen = new HashSet<>();
    List<State> level = List.of(new State(start, outputs));
    for (int size = 0; size <= question.size().orElse(size) && !level.isEmpty(); size++) {
      if (level.stream().anyMatch(state -> state.isMet(question))) {
        return true;
      }
      level =
          level.stream()
              .flatMap(state -> Comparator.all(question.channels()).stream().map(state::after))
              .filter(state -> !state.isOverdrawn() && seen.add(state.spelled()))
              .toList();
    }
    return false;
  }
}
