package org.sortproof.search.huffman;

import org.jspecify.annotations.Nullable;
import org.sortproof.search.subsumption.Matcher;
import org.sortproof.search.subsumption.growing.GrowingIndex;
import org.sortproof.search.subsumption.growing.IndexQuery;

/** Looks for a step that subsumes a goal of one width, the cheapest way first. One thread's own. */
final class StepFinder {
  /** How many witnesses {@link #addingFewest} chooses from. */
  private static final int CHOICES = 4;

  private final StepsOfWidth steps;
  private final Memo memo;
  private final Matcher matcher;
  private final IndexQuery query;

  /** By bound, each made on first use. */
  private final @Nullable RecentWitnesses[] recent = new RecentWitnesses[Memo.UNKNOWN];

  StepFinder(StepsOfWidth steps, Memo memo) {
    this.steps = steps;
    this.memo = memo;
    query = new IndexQuery(steps.cube.channels);
    matcher = new Matcher(steps.cube.sets);
  }

  RecentWitnesses recent(int bound) {
    RecentWitnesses witnesses = recent[bound];
    if (witnesses == null) {
      witnesses = new RecentWitnesses();
      recent[bound] = witnesses;
    }
    return witnesses;
  }

  /** The step that the goal's entry in the memo names, if it is strong enough and does fit. */
  @Nullable Witness noted(Goal goal, int bound, long entry) {
    int row = Memo.row(entry);
    if (Memo.lower(entry) < bound || row >= steps.rows || steps.bound(row) < bound) {
      return null;
    }
    Witness witness = steps.match(row, goal, 0, matcher);
    return witness != null ? witness : steps.match(row, goal, 1, matcher);
  }

  /** A witness among the steps used lately. */
  @Nullable Witness latelyUsed(Goal goal, int bound) {
    if ((goal.missedBounds >>> bound & 1) != 0) {
      return null;
    }
    StepsOfBound indexes = steps.ofBound(bound);
    Choice choice = new Choice(goal, goal.set, 1, 1);
    if (!choice.isFoundIn(indexes.young) && choice.isFoundIn(indexes.old)) {
      indexes.noteUse(choice.row);
    }
    if (choice.best == null) {
      goal.missedBounds |= 1L << bound;
    }
    return choice.note(bound);
  }

  /** A witness among all the steps. */
  @Nullable Witness any(Goal goal, int bound) {
    StepsOfBound indexes = steps.ofBound(bound);
    Choice choice = new Choice(goal, goal.set, 1, 1);
    if (choice.isFoundIn(indexes.all)) {
      indexes.noteUse(choice.row);
    }
    return choice.note(bound);
  }

  /**
   * Of a few witnesses used lately, the one with the fewest vectors that are not free, if below a
   * cost.
   */
  @Nullable Witness addingFewest(Goal goal, int bound, long[] free, int cost) {
    StepsOfBound indexes = steps.ofBound(bound);

    Choice choice = new Choice(goal, free, cost, CHOICES);
    if (!choice.isFoundIn(indexes.young)) {
      choice.isFoundIn(indexes.old);
    }
    if (choice.best != null) {
      indexes.noteUse(choice.row);
    }
    return choice.best;
  }

  /** Matches what an index offers, and keeps the witness with the fewest vectors not free. */
  private final class Choice implements IndexQuery.Listener {
    private final Goal goal;
    private final long[] free;
    private int cost;
    private int wanted;
    private @Nullable Witness best;
    private int row;

    Choice(Goal goal, long[] free, int cost, int wanted) {
      this.goal = goal;
      this.free = free;
      this.cost = cost;
      this.wanted = wanted;
    }

    boolean isFoundIn(GrowingIndex index) {
      return query.ask(index, goal.features(), this);
    }

    @Override
    public long prefetch(int member) {
      return steps.prefetch(member);
    }

    @Override
    public boolean offer(int member, int side) {
      Witness witness = steps.match(member, goal, side, matcher);
      if (witness == null) {
        return false;
      }
      int added = Cube.sizeOutside(witness.image(), free);
      if (added < cost) {
        cost = added;
        best = witness;
        row = member;
      }
      return --wanted == 0 || cost == 0;
    }

    @Nullable Witness note(int bound) {
      if (best != null) {
        memo.noteLower(goal, bound, row);
      }
      return best;
    }
  }
}
