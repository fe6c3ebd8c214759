package org.sortproof.check.log;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.sortproof.io.Text;
import org.sortproof.log.BudgetHeader;
import org.sortproof.log.LinePosition;
import org.sortproof.log.Spelling;
import org.sortproof.network.Comparator;
import org.sortproof.network.Network;

/**
 * What a log's first terms have settled, and the words that every command uses for its lines.
 *
 * @param name that of its first file
 * @param header present in a budget log
 * @param partNames the name of each file, by its number in a {@link LinePosition}
 */
public record OpenLog(
    String name,
    int channels,
    Optional<BudgetHeader> header,
    Spelling spelling,
    IntFunction<String> partNames) {
  /** The most networks of a cycle that are shown. */
  static final int CYCLE_SHOWN = 6;

  /** The file that holds the line at a place. */
  public String file(long place) {
    return partNames.apply(LinePosition.part(place));
  }

  /** As in "n5.log:212". */
  public String where(long place) {
    return file(place) + ":" + LinePosition.line(place);
  }

  /** Why a network that {@link Lookup} has given no number is not in N_k. */
  public String whyAbsent(Network network, int k) {
    if (network.size() != k) {
      return "it has " + Text.count(network.size(), "comparator");
    }
    List<Comparator> standard = Comparator.all(channels);
    for (Comparator comparator : network.comparators()) {
      if (!standard.contains(comparator)) {
        return spelling.show(comparator)
            + " is not a standard comparator on "
            + Text.count(channels, "channel");
      }
    }
    return "its parent is not in R_" + (k - 1);
  }

  /** A cycle of kills, told from its first member on. */
  public String describe(LevelKills kills, List<Integer> cycle) {
    String home = file(kills.place(cycle.get(0)));
    StringBuilder words =
        new StringBuilder(
            "the kills form a cycle of " + Text.count(cycle.size(), "network") + ": ");
    for (int i = 0; i < Math.min(cycle.size(), CYCLE_SHOWN); i++) {
      long place = kills.place(cycle.get(i));
      words
          .append(spelling.show(kills.level.network(cycle.get(i))))
          .append(i == 0 ? " is killed (" : ", which is killed (")
          .append(file(place).equals(home) ? "line " + LinePosition.line(place) : where(place))
          .append(") by ");
    }
    if (cycle.size() > CYCLE_SHOWN) {
      words.append("others, and in the end by ");
    }
    return words + (cycle.size() == 1 ? "itself" : "the first");
  }
}
