package org.sortproof.inspect.explain;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sortproof.check.log.LevelKills;
import org.sortproof.check.log.LineTests;
import org.sortproof.check.log.OpenLog;
import org.sortproof.inspect.explain.Explanation.Ending;
import org.sortproof.inspect.explain.Explanation.FollowedComparator;
import org.sortproof.inspect.explain.Explanation.FollowedKill;
import org.sortproof.kernel.common.Permutation;
import org.sortproof.log.LinePosition;
import org.sortproof.network.Comparator;
import org.sortproof.network.Network;

/**
 * The way so far from a network to the survivor that stands for it.
 *
 * <p>Invariant: the witness moves the survivor's outputs into those of the comparators that were
 * taken. The next comparator is renamed to the survivor's channels and added to it. If it then
 * stands upside down it is turned over, and the witness exchanges its two channels. A kill replaces
 * the survivor, and its permutation goes before the witness.
 */
final class Route {
  final Network network;
  final OpenLog log;

  /** The places of the comparators that were not taken yet. */
  final IntList waiting;

  private final List<FollowedComparator> steps = new ArrayList<>();
  private final List<FollowedKill> kills = new ArrayList<>();
  private Network survivor;
  private List<Integer> witness;
  private Ending ending = Ending.SURVIVOR;
  private String reason = "";

  Route(Network network, OpenLog log) {
    this.network = network;
    this.log = log;
    survivor = new Network(network.channels(), List.of());
    waiting = IntArrayList.toList(IntStream.range(0, network.size()));
    witness = new ArrayList<>(IntStream.range(0, network.channels()).boxed().toList());
  }

  Network survivor() {
    return survivor;
  }

  /** Whether a comparator is left, and nothing has ended the way. */
  boolean goesOn() {
    return !waiting.isEmpty() && reason.isEmpty();
  }

  /** The comparator at a place of the network, on the survivor's channels. */
  Comparator renamed(int place) {
    Comparator own = network.comparators().get(place);
    return new Comparator(witness.indexOf(own.min()), witness.indexOf(own.max()));
  }

  /** A vector on the survivor's channels, on the network's. */
  int image(int vector) {
    return Permutation.move(vector, witness.stream().mapToInt(i -> i).toArray());
  }

  /** Adds a renamed comparator to the survivor, the right way up. */
  void extend(Comparator renamed) {
    Comparator standard = renamed.isStandard() ? renamed : renamed.turned();
    if (!renamed.isStandard()) {
      exchange(renamed);
    }
    survivor = survivor.then(List.of(standard));
  }

  /** Takes a comparator that only exchanges its two channels. */
  void exchange(Comparator renamed) {
    Collections.swap(witness, renamed.min(), renamed.max());
  }

  /** Drops the survivor's last comparator, which changes nothing. */
  void dropLast() {
    survivor = survivor.first(survivor.size() - 1);
  }

  /**
   * Follows the true line that kills the survivor, which has this number, and gives the killer's.
   */
  int follow(LevelKills level, int victim) {
    long place = level.place(victim);
    Network killer = level.level.network(level.killer(victim));
    List<Integer> permutation = LineTests.unpack(level.witness(victim), network.channels());
    kills.add(
        new FollowedKill(log.file(place), LinePosition.line(place), survivor, killer, permutation));
    witness = new ArrayList<>(permutation.stream().map(witness::get).toList());
    survivor = killer;
    return level.killer(victim);
  }

  /** Ends the way short of a survivor. The reason follows a colon in the summary. */
  void end(Ending how, String why) {
    ending = how;
    reason = why;
  }

  /** Notes that the comparator at a place was taken, with the kills since the last one. */
  void record(int place, String remark) {
    waiting.rem(place);
    steps.add(
        new FollowedComparator(
            place, network.comparators().get(place), remark, List.copyOf(kills), standing()));
    kills.clear();
  }

  String show(Network any) {
    return log.spelling().show(any);
  }

  /** The answer. The survivor is past the log if it is larger than any that a line could kill. */
  Explanation explanation(boolean pastTheLog, List<String> notes, List<String> passedOver) {
    if (ending == Ending.SURVIVOR && pastTheLog) {
      ending = Ending.PAST_THE_LOG;
    }
    return new Explanation(
        network,
        log.spelling(),
        List.copyOf(steps),
        ending,
        standing(),
        reason.isEmpty() ? List.copyOf(witness) : List.of(),
        summary(),
        notes,
        passedOver);
  }

  private String summary() {
    String stands = " stands for the network, under the witness " + log.spelling().show(witness);
    return switch (ending) {
      case SURVIVOR -> "The survivor " + show(survivor) + " of R_" + survivor.size() + stands + ".";
      case PAST_THE_LOG ->
          "The log ends before level "
              + survivor.size()
              + ", where "
              + show(survivor)
              + stands
              + ".";
      case OVERDRAWN, OUTSIDE_THE_FOCUS, LONGER_THAN_THE_SIZE ->
          "The network is dropped: " + reason + ".";
      case GAP, PAST_THE_LIMIT, FALSE_LINE -> "The network cannot be followed: " + reason + ".";
      case MEETS_THE_HEADER -> "The log is refuted: " + reason + ".";
    };
  }

  private Optional<Network> standing() {
    return reason.isEmpty() ? Optional.of(survivor) : Optional.empty();
  }
}
