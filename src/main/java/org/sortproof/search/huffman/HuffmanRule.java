package org.sortproof.search.huffman;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sortproof.certificate.Step;

/**
 * One try at Huffman's rule, on the ones of a goal or on its zeros. The rule reaches b exactly when
 * the sum of 2^bound over the premises is above 2^(b-1).
 *
 * <p>What the sum has beyond that is its surplus, which lets premises be proved for less than they
 * need. To reach 6 the sum must be 33. Premises that need 5, 4 and 4 give 64, a surplus of 31.
 * Lowering the costliest to 4 leaves 48, and lowering the next to 3 leaves 40.
 */
final class HuffmanRule {
  /** A pruned set, with the most that it may need, the bound to show, and a witness for that. */
  private static final class Premise {
    final int channel;
    final Goal goal;
    int upper;
    int bound;
    @Nullable Witness witness;

    Premise(int channel, Goal goal, int upper) {
      this.channel = channel;
      this.goal = goal;
      this.upper = upper;
    }

    long[] image() {
      return requireNonNull(witness).image();
    }
  }

  private final GoalSearch search;
  private final Cube cube;
  private final int bit;
  private final int bound;
  private final List<Premise> premises = new ArrayList<>();

  private HuffmanRule(GoalSearch search, Goal goal, int bit, int bound) {
    this.search = search;
    this.bit = bit;
    this.bound = bound;
    cube = goal.cube;
    for (int left = cube.loneChannels(goal.set, bit); left != 0; left &= left - 1) {
      int channel = Integer.numberOfTrailingZeros(left);
      Goal pruned = goal.pruned(channel, bit);
      premises.add(new Premise(channel, pruned, Math.min(bound, search.estimator.upper(pruned))));
    }
  }

  static int rule(int bit) {
    return bit == 1 ? Step.ON_ONES : Step.ON_ZEROS;
  }

  /** A Huffman step for part of the goal, by the side that looks cheaper, if either reaches. */
  static @Nullable Step attempt(GoalSearch search, Goal goal, int bound) {
    HuffmanRule zeros = new HuffmanRule(search, goal, 0, bound);
    HuffmanRule ones = new HuffmanRule(search, goal, 1, bound);
    while (true) {
      HuffmanRule first = ones.estimatedSurplus() > zeros.estimatedSurplus() ? ones : zeros;
      HuffmanRule second = first == ones ? zeros : ones;
      if (first.estimatedSurplus() < 0) {
        return null;
      }
      double cost = first.plan();
      HuffmanRule chosen =
          cost > 0 && second.estimatedSurplus() >= 0 && second.plan() < cost ? second : first;
      if (chosen.carryOut()) {
        chosen.weaken();
        return chosen.step();
      }
    }
  }

  private long estimatedSurplus() {
    long sum = 0;
    for (Premise premise : premises) {
      sum += 1L << premise.upper;
    }
    return sum - (1L << (bound - 1)) - 1;
  }

  private long surplus() {
    long sum = 0;
    for (Premise premise : premises) {
      sum += 1L << premise.bound;
    }
    return sum - (1L << (bound - 1)) - 1;
  }

  private boolean canLower(Premise premise) {
    return premise.bound > 0 && surplus() >= 1L << (premise.bound - 1);
  }

  /** Lowers the open premises while the sum allows, and guesses what proving them costs. */
  private double plan() {
    for (Premise premise : premises) {
      if (premise.witness == null || premise.bound < premise.upper) {
        premise.bound = premise.upper;
        premise.witness = search.probe(premise.goal, premise.bound);
      }
    }
    for (Premise next = costliest(); next != null; next = costliest()) {
      next.witness = search.probe(next.goal, --next.bound);
    }
    double cost = 0;
    for (Premise premise : premises) {
      if (premise.witness == null) {
        // A bound more is about four times the work, a comparator to spare an eighth, and twice the
        // vectors a sixteenth.
        int spare = premise.upper - premise.bound;
        cost += Math.scalb(StrictMath.pow(premise.goal.size, -4), 2 * premise.bound - 3 * spare);
      }
    }
    return cost;
  }

  /** Of the open premises that can be lowered, the highest, and of those the smallest set. */
  private @Nullable Premise costliest() {
    Premise costliest = null;
    for (Premise premise : premises) {
      if (premise.witness == null
          && canLower(premise)
          && (costliest == null
              || premise.bound > costliest.bound
              || (premise.bound == costliest.bound && premise.goal.size < costliest.goal.size))) {
        costliest = premise;
      }
    }
    return costliest;
  }

  /** Proves the open premises, those that no other thread is on first. One that fails ends it. */
  private boolean carryOut() {
    for (int pass = 0; pass < 2; pass++) {
      for (Premise premise : premises) {
        if (premise.witness == null
            && (pass == 1 || !search.isTaken(premise.goal, premise.bound))) {
          premise.witness = search.provePremise(premise.goal, premise.bound);
          if (premise.witness == null) {
            premise.upper = premise.bound - 1;
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Fewer, weaker and overlapping premises make a smaller set, which subsumes more later goals. */
  private void weaken() {
    for (Premise least = weakest(); surplus() >= 1L << least.bound; least = weakest()) {
      premises.remove(least);
    }
    for (Premise premise : premises) {
      // With a bound of 0, a premise rests on no vector at all.
      if (surplus() >= (1L << premise.bound) - 1) {
        premise.bound = 0;
        premise.witness = Witness.trivial(premise.goal, 0);
      }
    }
    for (boolean lowered = true; lowered; ) {
      lowered = false;
      for (Premise premise : premises) {
        if (premise.bound > 2 && canLower(premise)) {
          Witness weaker = search.provePremise(premise.goal, premise.bound - 1);
          if (weaker != null) {
            premise.witness = weaker;
            premise.bound--;
            lowered = true;
          }
        }
      }
    }
    for (Premise premise : premises) {
      if (premise.bound > 1) {
        long[] free = cube.pruned(core(premise), premise.channel, bit);
        int cost = Cube.sizeOutside(premise.image(), free);
        Witness addingFewer = search.addingFewer(premise.goal, premise.bound, free, cost);
        premise.witness = addingFewer != null ? addingFewer : premise.witness;
      }
    }
  }

  private Premise weakest() {
    return Collections.min(
        premises, (a, b) -> a.bound != b.bound ? a.bound - b.bound : a.goal.size - b.goal.size);
  }

  /** The lone vectors, and those that the premises rest on, but for one premise if it is given. */
  private long[] core(@Nullable Premise without) {
    long[] core = new long[cube.words];
    for (Premise premise : premises) {
      cube.addLone(core, premise.channel, bit);
      if (premise != without) {
        cube.addUnpruned(core, premise.image(), premise.channel, bit);
      }
    }
    return core;
  }

  private Step step() {
    List<Step.Premise> cited = new ArrayList<>();
    for (Premise premise : premises) {
      cited.add(requireNonNull(premise.witness).premise(cube.channels - 1));
    }
    return new Step(cube.channels, bound, core(null), rule(bit), cited);
  }
}
