package org.sortproof.check.budget;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sortproof.check.log.OpenLog;
import org.sortproof.io.Text;
import org.sortproof.kernel.budget.BudgetState;
import org.sortproof.kernel.common.Permutation;
import org.sortproof.log.BudgetHeader;
import org.sortproof.network.Comparator;
import org.sortproof.network.Network;

/** Works out states again, to say why a budget log's rules refuse something. */
public record BudgetEvidence(OpenLog log) {
  /** The state after a network, unless it is overdrawn. */
  public Optional<BudgetState> state(Network network) {
    BudgetHeader header = log.header().orElseThrow();
    Optional<BudgetState> state =
        BudgetState.of(
            log.channels(), header.budgets(false), header.budgets(true), header.size().isPresent());
    for (Comparator next : network.comparators()) {
      state = state.flatMap(before -> before.after(next.min(), next.max()));
    }
    return state;
  }

  /** Whether a comparator does nothing to a state, or only exchanges its two channels. */
  public static boolean isIdle(BudgetState state, Comparator comparator) {
    return !state.has10(comparator.min(), comparator.max())
        || !state.has10(comparator.max(), comparator.min());
  }

  /** Why a survivor's extension is not in the next level. */
  String whyNotGenerated(Network network) {
    int most = log.header().orElseThrow().size().orElse(Integer.MAX_VALUE);
    if (network.size() > most) {
      return "the header's size allows only " + Text.count(most, "comparator");
    }
    Comparator last = network.comparators().get(network.size() - 1);
    BudgetState state = state(network.first(network.size() - 1)).orElseThrow();
    if (((1 << last.min() | 1 << last.max()) & ~state.focus()) != 0) {
      return "its last comparator is outside its parent's focus";
    }
    return isIdle(state, last)
        ? "its last comparator does nothing, or only exchanges its channels"
        : "its last comparator overdraws the budgets";
  }

  /** A vector or an output of the killer that does not fit the victim when it is moved. */
  String strayVector(BudgetState victim, BudgetState killer, int[] images) {
    for (int vector : killer.vectors().toArray()) {
      int moved = (vector & BudgetState.ZEROS) | Permutation.move(vector, images);
      if (victim.budget(moved) > killer.budget(vector)) {
        return "the killer has "
            + marks(vector)
            + " with the budget "
            + killer.budget(vector)
            + ", which the permutation moves to "
            + marks(moved)
            + (victim.budget(moved) == BudgetState.ABSENT
                ? ", and the victim has no such vector"
                : ", where the victim has the larger budget " + victim.budget(moved));
      }
    }
    int output =
        killer
            .outputs()
            .vectors()
            .filter(v -> !victim.outputs().has(Permutation.move(v, images)))
            .findFirst()
            .orElseThrow();
    return "the killer has the output with "
        + marks(output)
        + ", which the permutation moves to "
        + marks(Permutation.move(output, images))
        + ", and the victim has no such output";
  }

  private String marks(int vector) {
    return (vector < BudgetState.ZEROS ? "ones on " : "zeros on ") + channels(vector);
  }

  /** As in "{0,3}". */
  public String channels(int vector) {
    return IntStream.range(0, log.channels())
        .filter(channel -> (vector >> channel & 1) == 1)
        .mapToObj(channel -> Integer.toString(channel + log.spelling().channelBase()))
        .collect(Collectors.joining(",", "{", "}"));
  }
}
