package org.sortproof.log;

import java.util.Optional;
import org.sortproof.io.Text;

/**
 * How much checking a budget log's lines pay for. A header alone could ask for hours and gigabytes,
 * so the allowance starts small, and only a line that kills a new victim raises it.
 *
 * <p>The unit of work is one vector taken through one comparator. It costs at most four bytes.
 */
public final class BudgetAllowance {
  private static final long SURVIVORS = 1_000;
  private static final long SURVIVORS_A_VICTIM = 50;
  private static final long WORK = 64_000_000;
  private static final long WORK_A_VICTIM = 20_000;

  private BudgetAllowance() {}

  /**
   * The work of extending one survivor by each comparator of its focus.
   *
   * @param vectors those of both sides, the two empty ones too, and the outputs
   */
  public static long work(int focusChannels, long vectors) {
    return focusChannels * (focusChannels - 1) / 2 * vectors;
  }

  /**
   * Why the level after this one is not built, if it is not.
   *
   * @param work that of extending the survivors of the levels from 1 to this one
   * @param victims the distinct ones of those levels
   */
  public static Optional<String> exceeded(int level, long survivors, long work, long victims) {
    if (survivors > SURVIVORS + SURVIVORS_A_VICTIM * victims) {
      return Optional.of(
          "level "
              + level
              + " leaves "
              + Text.count(survivors)
              + " networks standing"
              + limit(SURVIVORS, SURVIVORS_A_VICTIM, victims));
    }
    return exceeded("building level " + (level + 1), work, victims);
  }

  /** Why a task that would bring the work to so much is not begun, if it is not. */
  public static Optional<String> exceeded(String task, long work, long victims) {
    if (work <= WORK + WORK_A_VICTIM * victims) {
      return Optional.empty();
    }
    return Optional.of(
        task
            + " would bring the work to "
            + Text.count(work, "vector")
            + limit(WORK, WORK_A_VICTIM, victims));
  }

  private static String limit(long start, long each, long victims) {
    return ", past the limit of "
        + Text.count(start)
        + " and "
        + Text.count(each)
        + " more for each distinct victim so far, of which the log has "
        + Text.count(victims);
  }
}
