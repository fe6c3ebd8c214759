package org.sortproof.inspect.explain;

import java.io.IOException;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sortproof.audit.Fault;
import org.sortproof.check.Outcome;
import org.sortproof.check.budget.BudgetEvidence;
import org.sortproof.check.budget.BudgetLogCheck;
import org.sortproof.check.log.LevelDriver;
import org.sortproof.check.log.LevelKills;
import org.sortproof.check.log.LineListener;
import org.sortproof.inspect.explain.Explanation.Ending;
import org.sortproof.inspect.levels.LogInput;
import org.sortproof.io.Workers;
import org.sortproof.kernel.budget.BudgetState;
import org.sortproof.network.Comparator;

/**
 * Follows a network through a budget log, until it is dropped or has no comparator left. The kernel
 * checks each level on the way, as it does for {@code verify}.
 */
final class BudgetLogRoute {
  private final Route route;
  private final BudgetWords words;
  private final BudgetEvidence states;

  BudgetLogRoute(Route route) {
    this.route = route;
    words = new BudgetWords(route, route.log.header().orElseThrow());
    states = new BudgetEvidence(route.log);
  }

  Explanation follow(LogInput input) throws IOException {
    OptionalInt met = firstMet();
    if (met.isPresent()) {
      route.end(Ending.MEETS_THE_HEADER, words.met(met.getAsInt()));
      return route.explanation(false, words.notes(), input.passedOver());
    }
    if (states.state(route.survivor()).isEmpty()) {
      route.end(Ending.OVERDRAWN, words.overdrawnAtOnce());
    }
    Workers workers = input.tools.workers();
    BudgetLogCheck check =
        new BudgetLogCheck(route.log, LineListener.NONE, Optional.of(this::see), workers.threads());
    Outcome outcome =
        input.read(log -> new LevelDriver<>(log, check, workers)).outcome("", new TreeMap<>());
    Optional<String> fault = outcome.flaw().map(flaw -> new Fault(flaw).toString());
    if (outcome.theorem().isEmpty()) {
      route.end(Ending.FALSE_LINE, "the log is false: " + fault.orElseThrow());
    } else if (route.goesOn()) {
      route.end(Ending.PAST_THE_LIMIT, outcome.flaw().orElseThrow().reason);
    }
    return route.explanation(false, words.notes(), input.passedOver());
  }

  /** After how many of its comparators the network meets the header, if it ever does. */
  private OptionalInt firstMet() {
    int most = Math.min(route.network.size(), words.budgets().size().orElse(Integer.MAX_VALUE));
    return IntStream.rangeClosed(1, most)
        .filter(k -> states.state(route.network.first(k)).filter(BudgetState::isMet).isPresent())
        .findFirst();
  }

  /** Tells whether the next level is needed. */
  private boolean see(LevelKills level) {
    while (route.goesOn() && route.survivor().size() < level.level.size()) {
      takeComparator(level);
    }
    return route.goesOn();
  }

  private void takeComparator(LevelKills level) {
    BudgetState state = states.state(route.survivor()).orElseThrow();
    int first = route.waiting.getInt(0);
    OptionalInt taken = nextToTake(state);
    if (taken.isEmpty()) {
      route.end(Ending.OUTSIDE_THE_FOCUS, words.outsideFocus(state));
      route.record(first, "is not on two channels of the focus");
      return;
    }
    int place = taken.getAsInt();
    String moved = place == first ? "" : "goes first, since it lies in the focus, and ";
    Comparator renamed = route.renamed(place);
    if (BudgetEvidence.isIdle(state, renamed)) {
      boolean exchanges = state.has10(renamed.min(), renamed.max());
      if (exchanges) {
        route.exchange(renamed);
      }
      route.record(place, moved + (exchanges ? "only exchanges its channels" : "moves nothing"));
      return;
    }
    if (route.survivor().size() == words.budgets().size().orElse(-1)) {
      route.end(Ending.LONGER_THAN_THE_SIZE, words.tooLong());
      route.record(place, moved + "is one more than the size allows");
      return;
    }
    if (state.after(renamed.min(), renamed.max()).isEmpty()) {
      route.end(Ending.OVERDRAWN, words.overdrawn(state, place));
      route.record(place, moved + "overdraws the budgets");
      return;
    }
    route.extend(renamed);
    String remark = moved + "gives " + route.show(route.survivor());
    int at = level.level.find(route.survivor()).orElseThrow();
    while (level.isKilled(at)) {
      at = route.follow(level, at);
    }
    route.record(place, remark + words.left(states.state(route.survivor()).orElseThrow()));
  }

  /**
   * The first waiting comparator that the log would take, of those that share no channel with an
   * earlier one and so may go first. The log passes over an idle comparator, wherever it lies.
   */
  private OptionalInt nextToTake(BudgetState state) {
    int focus = state.focus();
    int touched = 0;
    for (int place : route.waiting) {
      Comparator renamed = route.renamed(place);
      int both = 1 << renamed.min() | 1 << renamed.max();
      if ((both & touched) == 0
          && ((both & ~focus) == 0 || (touched == 0 && BudgetEvidence.isIdle(state, renamed)))) {
        return OptionalInt.of(place);
      }
      touched |= both;
    }
    return OptionalInt.empty();
  }
}
