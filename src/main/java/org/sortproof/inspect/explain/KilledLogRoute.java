package org.sortproof.inspect.explain;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.sortproof.inspect.diagnose.Examination;
import org.sortproof.inspect.explain.Explanation.Ending;
import org.sortproof.inspect.levels.ClosedLevel;
import org.sortproof.inspect.levels.ExtendedNetworks;
import org.sortproof.inspect.levels.LogInput;
import org.sortproof.inspect.levels.OutputTests;
import org.sortproof.inspect.levels.OwnLevel;
import org.sortproof.io.Text;

/**
 * Follows a network through the levels that {@code diagnose} sees in a killed log. A survivor grows
 * by one comparator at most, so each level can be forgotten when the next begins.
 */
final class KilledLogRoute {
  private final Route route;
  private final OutputTests tests;
  private int lastLevel;

  KilledLogRoute(Route route) {
    this.route = route;
    tests = new OutputTests(route.network.channels());
  }

  Explanation follow(LogInput input, ExtendedNetworks extended) throws IOException {
    long falseLines = Examination.follow(input, extended, this::see);
    while (route.goesOn()) {
      takeComparator(Optional.empty());
    }
    return route.explanation(
        route.survivor().size() > lastLevel && !tests.sorts(route.survivor().numbers()),
        falseLines == 0
            ? List.of()
            : List.of(
                "the log has "
                    + Text.count(falseLines, "false line")
                    + ", so its survivors prove nothing; 'sortproof diagnose' gives the causes"),
        input.passedOver());
  }

  private void see(ClosedLevel level) {
    if (level.kills.level.parents() > 0) {
      lastLevel = level.kills.level.size();
    }
    while (route.goesOn() && route.survivor().size() < lastLevel) {
      takeComparator(Optional.of(level));
    }
  }

  private void takeComparator(Optional<ClosedLevel> level) {
    int place = route.waiting.getInt(0);
    route.extend(route.renamed(place));
    String remark = "gives " + route.show(route.survivor());
    boolean redundantAtOnce = tests.endsRedundantly(route.survivor().numbers());
    level.ifPresent(this::followKills);
    if (tests.endsRedundantly(route.survivor().numbers())) {
      remark +=
          (redundantAtOnce ? "," : ", whose killers lead to a network")
              + " whose last comparator is redundant";
      route.dropLast();
    }
    route.record(place, remark);
  }

  private void followKills(ClosedLevel level) {
    int at = level.kills.level.find(route.survivor()).orElse(-1);
    while (at >= 0 && !level.own.isRedundant(at)) {
      Optional<OwnLevel.Blame> blame =
          level.isDropped(at) ? level.droppedBy(at) : level.own.falseLine(at);
      if (blame.isPresent()) {
        route.end(Ending.FALSE_LINE, why(blame.get()));
        return;
      } else if (level.isDropped(at)) {
        route.end(Ending.GAP, whyGap());
        return;
      } else if (!level.kills.isKilled(at)) {
        return;
      }
      at = route.follow(level.kills, at);
    }
  }

  private String why(OwnLevel.Blame line) {
    String start = "the line at " + route.log.where(line.place());
    String network = route.show(route.survivor());
    return switch (line.cause()) {
      case CYCLE -> start + " lies on a cycle of kills";
      case SWAPPED -> start + ", which names " + network + ", has its networks the wrong way round";
      case MIRROR ->
          start + " kills " + network + " by a reflection, which is sound but gives no witness";
      default -> start + ", which kills " + network + ", is false";
    };
  }

  private String whyGap() {
    return "the log has a gap at level "
        + route.survivor().size()
        + ": it neither kills nor extends "
        + route.show(route.survivor())
        + "; 'sortproof diagnose' tells whether that network is lost";
  }
}
