package org.sortproof.check.budget;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sortproof.check.Flaw;
import org.sortproof.io.Text;
import org.sortproof.kernel.Refusal;
import org.sortproof.kernel.budget.BudgetLevel;
import org.sortproof.kernel.budget.BudgetState;
import org.sortproof.log.LinePosition;
import org.sortproof.log.Spelling;
import org.sortproof.log.Terms;
import org.sortproof.network.Comparator;
import org.sortproof.network.Network;

/** Finds the evidence for what the budget kernel has refused. */
record BudgetExplainer(String file, Spelling spelling) {
  /** A line that was used: its killer, and where it stands. */
  record Kill(int killer, long line) {}

  private static final String BREACHES =
      """
      there are 2 to 16 channels | there are fewer than 2 channels, or more than 16
      there are at most 16 budgets in all | there are more than 16 budgets in all
      there is a budget or a size | there is neither a budget nor a size
      a side has fewer budgets than n | a side has as many budgets as there are channels, or more
      each budget is from 0 to 40 | a budget is not from 0 to 40
      the size is from 0 to 255 | the size is not from 0 to 255
      the victim is in N_k | the victim is no candidate of its level
      the permutation is a bijection on the channels | the permutation is no bijection on the channels
      the killer is in N_k | the killer is no candidate of the victim's level
      the victim has each moved vector of the killer, at no larger a budget | the permutation moves a vector of the killer to one that the victim lacks, or has at a larger budget
      the victim has each moved output of the killer | the permutation moves an output of the killer to a vector that is no output of the victim
      following killers never returns to a network | following the killers leads back to a network
      no survivor meets the budgets | a network meets the budgets
      the level is empty | the log ends before an empty level
      """;

  /** The victim and the killer are given in the level's numbers. */
  Flaw falseLine(
      BudgetLevel level, Terms terms, int term, int victim, int killer, Refusal refusal) {
    int channels = level.channels();
    Map<String, Network> exhibits = new LinkedHashMap<>();
    exhibits.put("victim", spelling.victim(terms, term, channels));
    exhibits.put("killer", spelling.killer(terms, term, channels));
    int[] images = spelling.images(terms, term);
    String reason;
    if (level.state(victim).isEmpty()) {
      reason = "the victim " + whyAbsent(level, spelling.victim(terms, term, channels), victim);
    } else if (!Arrays.equals(
        Arrays.stream(images).sorted().toArray(), IntStream.range(0, channels).toArray())) {
      reason = "its third list is not a permutation of the " + channels + " channels";
    } else if (level.state(killer).isEmpty()) {
      reason = "the killer " + whyAbsent(level, spelling.killer(terms, term, channels), killer);
    } else {
      reason = strayVector(level.state(victim).get(), level.state(killer).get(), images);
    }
    long line = LinePosition.line(terms.place(term));
    return flaw(
        Map.of("line", line, "level", (long) level.size()),
        refusal,
        reason,
        terms.text(term).orElse(""),
        exhibits);
  }

  private String whyAbsent(BudgetLevel level, Network network, int number) {
    String start = spelling.show(network) + " is not in N_" + level.size() + ": ";
    if (network.size() != level.size()) {
      return start + "it has " + Text.count(network.size(), "comparator");
    } else if (!Comparator.all(level.channels()).containsAll(network.comparators())) {
      return start
          + "a comparator of it is not a standard one on "
          + level.channels()
          + " channels";
    } else if (number < 0) {
      return start
          + "its parent is not in R_"
          + (level.size() - 1)
          + (level.isRefuted() ? ", which is empty" : "");
    } else if (level.size() > level.maxSize().orElse(Integer.MAX_VALUE)) {
      return start
          + "the header's size allows only "
          + Text.count(level.maxSize().getAsInt(), "comparator");
    }
    BudgetState state =
        BudgetState.of(
                level.channels(),
                level.budgets(false),
                level.budgets(true),
                level.maxSize().isPresent())
            .orElseThrow();
    for (Comparator earlier : network.comparators().subList(0, network.size() - 1)) {
      state = state.after(earlier.min(), earlier.max()).orElseThrow();
    }
    Comparator last = network.comparators().get(network.size() - 1);
    if (((1 << last.min() | 1 << last.max()) & ~state.focus()) != 0) {
      return start + "its last comparator is outside its parent's focus";
    }
    return start
        + (state.has10(last.min(), last.max()) && state.has10(last.max(), last.min())
            ? "its last comparator overdraws the budgets"
            : "its last comparator does nothing, or only exchanges its channels");
  }

  private String strayVector(BudgetState victim, BudgetState killer, int[] images) {
    for (int vector = 0; vector < 2 * BudgetState.ZEROS; vector++) {
      int moved = (vector & BudgetState.ZEROS) | move(vector, images);
      if (victim.budget(moved) > killer.budget(vector)) {
        return "the witness is false: the killer has "
            + marks(vector)
            + " with the budget "
            + killer.budget(vector)
            + ", which the permutation moves to "
            + marks(moved)
            + (victim.budget(moved) == BudgetState.ABSENT
                ? ", and the victim has no such vector"
                : ", where the victim has the larger budget " + victim.budget(moved));
      }
    }
    int output =
        killer
            .outputs()
            .vectors()
            .filter(v -> !victim.outputs().has(move(v, images)))
            .findFirst()
            .orElseThrow();
    return "the witness is false: the killer has the output with "
        + marks(output)
        + ", which the permutation moves to "
        + marks(move(output, images))
        + ", and the victim has no such output";
  }

  private static int move(int vector, int[] images) {
    int moved = 0;
    for (int channel = 0; channel < images.length; channel++) {
      moved |= ((vector >> channel) & 1) << images[channel];
    }
    return moved;
  }

  private String marks(int vector) {
    return IntStream.range(0, Character.SIZE)
        .filter(channel -> ((vector >> channel) & 1) == 1)
        .mapToObj(channel -> Integer.toString(channel + spelling.channelBase()))
        .collect(
            Collectors.joining(",", vector < BudgetState.ZEROS ? "ones on {" : "zeros on {", "}"));
  }

  /** The cycle with the earliest line. The kills are in the order of their lines. */
  Flaw cycle(BudgetLevel level, Map<Integer, Kill> kills, Refusal refusal) {
    Map<Integer, Integer> reachedBy = new HashMap<>();
    List<Integer> first = List.of(); // The cycle, from the victim of its earliest line on.
    long firstLine = Long.MAX_VALUE;
    for (int start : kills.keySet()) {
      List<Integer> path = new ArrayList<>();
      int at = start;
      for (;
          kills.containsKey(at) && reachedBy.putIfAbsent(at, start) == null;
          at = requireNonNull(kills.get(at)).killer()) {
        path.add(at);
      }
      List<Integer> cycle =
          path.subList(path.contains(at) ? path.indexOf(at) : path.size(), path.size());
      int earliest = -1;
      for (int i = 0; i < cycle.size(); i++) {
        long line = requireNonNull(kills.get(cycle.get(i))).line();
        earliest = line < firstLine ? i : earliest;
        firstLine = Math.min(line, firstLine);
      }
      if (earliest >= 0) {
        first = new ArrayList<>(cycle);
        Collections.rotate(first, -earliest);
      }
    }
    Map<String, Network> exhibits = new LinkedHashMap<>();
    exhibits.put("victim", network(level, first.get(0)));
    exhibits.put("killer", network(level, first.get(1 % first.size())));
    String reason =
        "the kills form a cycle of "
            + Text.count(first.size(), "network")
            + ": following the killers of "
            + spelling.show(network(level, first.get(0)))
            + " leads back to it";
    return flaw(
        Map.of("line", firstLine, "level", (long) level.size()), refusal, reason, "", exhibits);
  }

  /** The first survivor that meets the budgets as it stands. */
  static OptionalInt firstMet(BudgetLevel level, int[] survivors) {
    return Arrays.stream(survivors)
        .filter(pair -> level.state(pair).orElseThrow().isMet())
        .findFirst();
  }

  Flaw met(BudgetLevel level, int[] survivors, Refusal refusal) {
    Network network = network(level, firstMet(level, survivors).orElseThrow());
    String reason =
        "the header's claim is false: the network " + spelling.show(network) + " meets the budgets";
    return flaw(
        Map.of("level", (long) level.size()),
        refusal,
        reason,
        "",
        Map.of("meets the budgets", network));
  }

  Flaw stop(int level, String why) {
    return Flaw.of(
        file,
        Map.of("level", (long) level),
        why + "; checking stopped there, and nothing is proved");
  }

  private static Network network(BudgetLevel level, int pair) {
    List<Comparator> all = Comparator.all(level.channels());
    return Network.ofNumbers(level.channels(), level.parent(pair / all.size()))
        .then(List.of(all.get(pair % all.size())));
  }

  private Flaw flaw(
      Map<String, Long> position,
      Refusal refusal,
      String reason,
      String text,
      Map<String, Network> exhibits) {
    return new Flaw(
        file, position, Optional.of(Flaw.Rule.of(refusal, BREACHES)), reason, text, exhibits);
  }
}
