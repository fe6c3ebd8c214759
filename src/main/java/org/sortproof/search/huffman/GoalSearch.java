package org.sortproof.search.huffman;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sortproof.certificate.Step;

/**
 * One thread's depth-first search for a witness that a goal needs a number of comparators.
 *
 * <p>The goals that successors alone lead to from the root are the root path. If one of them fails,
 * so does the root, so they are never given up on a hint: the path fails only by reaching a sorted
 * set, and the way there is a network. A premise of Huffman's rule may fail on any hint.
 */
final class GoalSearch {
  /** From this width on, a false goal costs more than a beam that finds it out. */
  private static final int BEAM_CHANNELS = 8;

  /** From this bound on, a goal takes thousands of steps, and a narrow beam often misses by two. */
  private static final int HIGH_BOUND = 21;

  final Estimator estimator;
  final RootPath path = new RootPath();
  private final SharedSteps shared;
  private final GoalsInProgress inProgress;
  private final StepFinder[] finders;

  GoalSearch(int channels, SharedSteps shared, GoalsInProgress inProgress) {
    this.shared = shared;
    this.inProgress = inProgress;
    estimator = new Estimator(channels, shared.memo);
    finders = new StepFinder[channels + 1];
    Arrays.setAll(finders, width -> new StepFinder(shared.ofWidth(width), shared.memo));
  }

  /** How far to go for a witness. */
  private enum Mode {
    /** Look at the memo and the steps used lately, and no further. */
    PROBE,
    PREMISE,
    ROOT_PATH
  }

  /**
   * A witness for the root. If there is none, the path holds a smaller network. Nothing permutes or
   * negates a certificate's last step, so a step that fits only that way is derived again for the
   * root as it lies, which its premises mostly make quick.
   */
  @Nullable Witness proveRoot(Goal goal, int bound) {
    Witness witness = prove(goal, bound, Mode.ROOT_PATH);
    if (witness == null || witness.fitsUnmoved(goal)) {
      return witness;
    }
    Step step = applyRules(goal, bound, Mode.ROOT_PATH);
    return step == null ? null : shared.record(goal, step);
  }

  @Nullable Witness provePremise(Goal goal, int bound) {
    return prove(goal, bound, Mode.PREMISE);
  }

  @Nullable Witness probe(Goal goal, int bound) {
    return prove(goal, bound, Mode.PROBE);
  }

  private @Nullable Witness prove(Goal goal, int bound, Mode mode) {
    if (bound > 0 && goal.isSorted()) {
      return null;
    }
    if (bound <= 1) {
      return Witness.trivial(goal, bound);
    }
    Goal.Settled settled = goal.settled;
    if (settled != null) {
      Witness rest = prove(settled.rest(), bound, mode);
      if (rest == null && mode == Mode.ROOT_PATH) {
        path.insertChannel(settled.channel());
      }
      return rest == null ? null : shared.lift(goal.cube, settled, rest);
    }
    StepFinder finder = finders[goal.cube.channels];
    Witness witness = finder.recent(bound).within(goal.set);
    if (witness != null) {
      return witness;
    }
    long entry = shared.memo.get(goal);
    if (Memo.upper(entry) < bound && mode != Mode.ROOT_PATH) {
      return null;
    }
    witness = finder.noted(goal, bound, entry);
    if (witness == null) {
      witness = finder.latelyUsed(goal, bound);
    }
    if (witness == null && mode != Mode.PROBE) {
      witness = finder.any(goal, bound);
      if (witness == null) {
        witness = derive(goal, bound, mode);
      }
    }
    if (witness != null) {
      finder.recent(bound).add(witness);
    }
    return witness;
  }

  /** Makes a new step. */
  private @Nullable Witness derive(Goal goal, int bound, Mode mode) {
    inProgress.enter(goal, bound, path);
    Step step = applyRules(goal, bound, mode);
    inProgress.leave(goal, bound);
    if (step == null) {
      shared.memo.noteUpper(goal, bound - 1, 0);
      return null;
    }
    // Another thread may have got there first.
    Witness other = finders[goal.cube.channels].noted(goal, bound, shared.memo.get(goal));
    return other != null ? other : shared.record(goal, step);
  }

  /** Most goals yield to Huffman's rule, so only the others are worth a beam of their own. */
  private @Nullable Step applyRules(Goal goal, int bound, Mode mode) {
    Step step = HuffmanRule.attempt(this, goal, bound);
    if (step != null || (mode != Mode.ROOT_PATH && isFoundFalse(goal, bound))) {
      return step;
    }
    return successors(goal, bound, mode);
  }

  /**
   * Looks for a smaller network: with a narrow beam if the goal has met none, and else with a wider
   * one if the bound is close to the estimate.
   */
  private boolean isFoundFalse(Goal goal, int bound) {
    if (goal.cube.channels < BEAM_CHANNELS) {
      return false;
    }
    long entry = shared.memo.get(goal);
    if (Memo.effort(entry) == 0) {
      return estimator.upper(goal) < bound;
    }
    boolean high = bound >= HIGH_BOUND;
    return Memo.effort(entry) == 1
        && Memo.upper(entry) <= bound + (high ? 1 : 0)
        && estimator.closerUpper(goal, high ? Beam.WIDEST : Estimator.WIDE) < bound;
  }

  /**
   * The successors rule. The smallest child goes first, since its steps serve the others. Those
   * that another thread is on are left to the end, when this one joins in.
   */
  private @Nullable Step successors(Goal goal, int bound, Mode mode) {
    Cube cube = goal.cube;
    int[] comparators = cube.successors(goal.set);
    Goal[] children = new Goal[comparators.length];
    int[] order = new int[comparators.length];
    for (int child = 0; child < children.length; child++) {
      children[child] = goal.after(comparators[child]);
      order[child] = children[child].size << 8 | child;
    }
    Arrays.sort(order);
    Step.Premise[] premises = new Step.Premise[children.length];
    RootPath.Level level = new RootPath.Level(children.length);
    if (mode == Mode.ROOT_PATH) {
      path.levels.add(level);
    }
    for (int turn = 0; turn < 2 * order.length; turn++) {
      int child = order[turn % order.length] & 0xFF;
      boolean mayWait = turn > 0 && turn < order.length;
      if (premises[child] != null || (mayWait && isTaken(children[child], bound - 1))) {
        continue;
      }
      Witness witness = prove(children[child], bound - 1, mode);
      if (witness == null) {
        if (mode == Mode.ROOT_PATH) {
          path.prepend(cube.sets.min[comparators[child]], cube.sets.max[comparators[child]]);
        }
        return null;
      }
      premises[child] = witness.premise(cube.channels);
      level.done++;
    }
    path.levels.remove(level);
    return new Step(cube.channels, bound, goal.set, Step.SUCCESSORS, Arrays.asList(premises));
  }

  /** Whether another thread is working on the goal. */
  boolean isTaken(Goal goal, int bound) {
    return goal.settled != null
        ? isTaken(goal.settled.rest(), bound)
        : inProgress.isTaken(goal, bound);
  }

  /**
   * A witness used lately with fewer than {@code cost} vectors that are not free, if there is one.
   */
  @Nullable Witness addingFewer(Goal goal, int bound, long[] free, int cost) {
    if (cost <= 0) {
      return null;
    }
    Goal.Settled settled = goal.settled;
    if (settled == null) {
      return finders[goal.cube.channels].addingFewest(goal, bound, free, cost);
    }
    long[] freeRest = goal.cube.pruned(free, settled.channel(), settled.bit());
    Witness rest = addingFewer(settled.rest(), bound, freeRest, cost);
    return rest == null ? null : shared.lift(goal.cube, settled, rest);
  }
}
