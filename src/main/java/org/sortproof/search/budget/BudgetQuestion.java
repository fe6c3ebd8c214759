package org.sortproof.search.budget;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Text;
import org.sortproof.log.Limits;

/**
 * Does some network meet these budgets? Budgets that no log may have are refused.
 *
 * @param ones the budgets of the vectors with one 1, two 1s, and so on
 * @param zeros the same for 0s
 * @param size if present, the network must also sort, with at most so many comparators
 */
public record BudgetQuestion(
    int channels, List<Integer> ones, List<Integer> zeros, OptionalInt size) {

  /** The vectors of one side and weight, and the budget that each has at the start. */
  record Layer(int side, int weight, int budget) {}

  /** Throws {@link BadInputException} if a number is out of range. */
  public BudgetQuestion {
    ones = List.copyOf(ones);
    zeros = List.copyOf(zeros);
    if (channels < 2 || channels > Limits.CHANNELS) {
      throw BadInputException.usage(
          "the number of channels must be from 2 to " + Limits.CHANNELS + ", not " + channels);
    }
    int count = ones.size() + zeros.size();
    int fewest = size.isPresent() ? 0 : 1;
    if (count < fewest || count > Limits.BUDGETS) {
      throw BadInputException.usage(
          "the ones and zeros together must have %d to %d budgets, not %d"
              .formatted(fewest, Limits.BUDGETS, count));
    }
    if (size.orElse(0) < 0 || size.orElse(0) > Limits.SIZE) {
      throw BadInputException.usage(
          "the size must be from 0 to " + Limits.SIZE + ", not " + size.getAsInt());
    }
    checkSide("ones", ones, channels);
    checkSide("zeros", zeros, channels);
  }

  private static void checkSide(String side, List<Integer> budgets, int channels) {
    if (budgets.size() >= channels) {
      throw BadInputException.usage(
          "on %d channels the %s can have at most %s, not %d"
              .formatted(channels, side, Text.count(channels - 1, "budget"), budgets.size()));
    }
    for (int budget : budgets) {
      if (budget < 0 || budget > Limits.BUDGET) {
        throw BadInputException.usage(
            "a budget of the " + side + " must be from 0 to " + Limits.BUDGET + ", not " + budget);
      }
    }
  }

  /**
   * The layers of a state, of which there are at most 16: the sides' from light to heavy, and then
   * the outputs'. A side's vectors are the outputs of their weights, so those are not kept twice.
   */
  List<Layer> layers() {
    List<Layer> layers = new ArrayList<>();
    for (int weight = 1; weight < channels; weight++) {
      if (weight <= zeros.size()) {
        layers.add(new Layer(StateEntry.ZEROS, weight, zeros.get(weight - 1)));
      }
      if (weight <= ones.size()) {
        layers.add(new Layer(StateEntry.ONES, weight, ones.get(weight - 1)));
      }
    }
    if (size.isPresent()) {
      for (int weight = ones.size() + 1; weight < channels - zeros.size(); weight++) {
        layers.add(new Layer(StateEntry.OUTPUTS, weight, 0));
      }
    }
    return layers;
  }

  /** The term that heads the log, such as {@code budgets(7,[3,6],[3])}. */
  @Override
  public String toString() {
    String last = size.isPresent() ? "," + size.getAsInt() : "";
    return ("budgets(" + channels + "," + ones + "," + zeros + last + ")").replace(" ", "");
  }
}
