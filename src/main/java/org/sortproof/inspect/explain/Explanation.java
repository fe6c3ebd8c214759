package org.sortproof.inspect.explain;

import java.util.List;
import java.util.Optional;
import org.sortproof.audit.Status;
import org.sortproof.log.Spelling;
import org.sortproof.network.Comparator;
import org.sortproof.network.Network;

/**
 * What a log does with one network. Networks and permutations count from 0, and sentences are in
 * the log's own spelling.
 *
 * @param network the one asked about, on the log's channels
 * @param survivor the one that stands for it, if every comparator could be followed
 * @param witness the image of each of the survivor's channels, or else empty. It moves the
 *     survivor's outputs, or its vectors with budgets, into the network's
 * @param summary the answer in one sentence
 * @param passedOver the files beside the log that are no logs
 */
public record Explanation(
    Network network,
    Spelling spelling,
    List<FollowedComparator> steps,
    Ending ending,
    Optional<Network> survivor,
    List<Integer> witness,
    String summary,
    List<String> notes,
    List<String> passedOver) {

  /** How the way ends. */
  public enum Ending {
    /** At a survivor, with every comparator followed. */
    SURVIVOR,
    /** At a network past the log's last level, which no line could have killed. */
    PAST_THE_LOG,
    /** At a candidate that the log neither kills nor extends. */
    GAP,
    /** At a comparator that a budget log's budgets cannot pay for. */
    OVERDRAWN,
    /** Where a budget log takes a comparator of the focus, and the network has none to offer. */
    OUTSIDE_THE_FOCUS,
    /** At a comparator past the size in a budget log's header. */
    LONGER_THAN_THE_SIZE,
    /** Where the checker gives up on a budget log, for want of lines. */
    PAST_THE_LIMIT,
    /** At once: the network, or its start, meets a budget log's header and so refutes the log. */
    MEETS_THE_HEADER,
    /** At a line that is false, or lies on a cycle. */
    FALSE_LINE
  }

  /**
   * One comparator of the network.
   *
   * @param place where it stands in the network, from 0
   * @param remark what it does to the survivor before it
   * @param survivor the one that stands for the comparators so far, unless the way ends here
   */
  public record FollowedComparator(
      int place,
      Comparator comparator,
      String remark,
      List<FollowedKill> kills,
      Optional<Network> survivor) {}

  /** A line that was followed from its victim to its killer. */
  public record FollowedKill(
      String file, long line, Network victim, Network killer, List<Integer> witness) {}

  /** The numbers of the lines that were followed, in that order. */
  public List<Long> lines() {
    return steps.stream().flatMap(step -> step.kills().stream()).map(FollowedKill::line).toList();
  }

  /** 1 if the log is shown to be false, 3 where it lacks lines, and otherwise 0. */
  public int exitCode() {
    return switch (ending) {
      case FALSE_LINE, MEETS_THE_HEADER -> Status.REJECTED.exitCode();
      case GAP, PAST_THE_LOG, PAST_THE_LIMIT -> Status.INCOMPLETE.exitCode();
      default -> 0;
    };
  }
}
