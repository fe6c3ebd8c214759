package org.sortproof.inspect.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sortproof.inspect.explain.Explanation.Ending;
import org.sortproof.inspect.levels.NetworkKey;
import org.sortproof.inspect.levels.OutputTests;
import org.sortproof.inspect.levels.TermSink;
import org.sortproof.kernel.budget.BudgetState;
import org.sortproof.kernel.budget.OutputSet;
import org.sortproof.log.BudgetHeader;
import org.sortproof.log.Spelling;
import org.sortproof.log.Terms;
import org.sortproof.network.Comparator;

/**
 * Follows a network through a budget log, until it is dropped or has no comparator left. It works
 * out the states on its way with the kernel's rules, and checks only the lines that it follows.
 */
final class BudgetLogRoute implements TermSink<Explanation> {
  private static final int SAMPLE = 3;

  private record Line(Terms terms, int term) {
    /** Whether it has a second comparator, and a permutation that is not its own inverse. */
    boolean tellsSpellingsApart() {
      int base = Arrays.stream(Spelling.OURS.images(terms, term)).min().orElse(0);
      return terms.level(term) > 1
          && !Arrays.equals(
              new Spelling(0, base, false, false).images(terms, term),
              new Spelling(0, base, false, true).images(terms, term));
    }
  }

  private final Route route;
  private final BudgetWords words;
  private final int channels;
  private final Optional<BudgetState> start;
  private final Map<NetworkKey, Line> lines = new HashMap<>();
  private int level = 1;

  BudgetLogRoute(Route route, BudgetHeader header) {
    this.route = route;
    channels = header.channels();
    words = new BudgetWords(route, header);
    start =
        BudgetState.of(
            channels, array(header.ones()), array(header.zeros()), header.size().isPresent());
    if (start.isEmpty()) {
      route.end(Ending.OVERDRAWN, words.overdrawnAtOnce());
    }
  }

  private static int[] array(List<Integer> numbers) {
    return numbers.stream().mapToInt(number -> number).toArray();
  }

  @Override
  public void accept(Terms terms) {
    for (; level < terms.level(0); level++) {
      closeLevel();
    }
    for (int term = 0; term < terms.count() && route.goesOn(); term++) {
      Line line = new Line(terms, term);
      victim(line).ifPresent(victim -> lines.putIfAbsent(victim, line));
    }
  }

  @Override
  public Explanation finish() {
    for (; route.goesOn(); level++) {
      closeLevel();
    }
    return route.explanation(false, words.notes());
  }

  private void closeLevel() {
    while (route.goesOn() && route.survivor().size() < level) {
      takeComparator(state(route.survivor()).orElseThrow());
    }
    lines.clear();
  }

  private void takeComparator(BudgetState state) {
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
    if (isIdle(state, renamed)) {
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
    Line line = lines.get(route.survivor());
    while (line != null && follow(line)) {
      line = lines.get(route.survivor());
    }
    route.record(place, remark + words.left(state(route.survivor()).orElseThrow()));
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
          && ((both & ~focus) == 0 || (touched == 0 && isIdle(state, renamed)))) {
        return OptionalInt.of(place);
      }
      touched |= both;
    }
    return OptionalInt.empty();
  }

  private static boolean isIdle(BudgetState state, Comparator comparator) {
    return !state.has10(comparator.min(), comparator.max())
        || !state.has10(comparator.max(), comparator.min());
  }

  private boolean follow(Line line) {
    long place = line.terms().place(line.term());
    Optional<NetworkKey> killer = trueKiller(line);
    if (killer.isEmpty()) {
      route.endAtFalseLine(place);
      return false;
    }
    int[] images = route.spelling.images(line.terms(), line.term());
    return route.follow(place, killer.get(), Arrays.stream(images).boxed().toList());
  }

  /**
   * How well this spelling fits a log's first lines. States are slow to work out, so it tests only
   * a few: the very first, and the first that tell a permutation from its inverse. Between
   * spellings that tie, the victims have fewer parents in the one that has the right order.
   */
  long votes(List<Terms> head) {
    List<Line> all = new ArrayList<>();
    head.forEach(
        terms -> IntStream.range(0, terms.count()).forEach(t -> all.add(new Line(terms, t))));
    Stream<Line> telling = all.stream().filter(Line::tellsSpellingsApart);
    long trueLines =
        Stream.concat(all.stream().limit(SAMPLE), telling.limit(SAMPLE))
            .filter(line -> trueKiller(line).isPresent())
            .count();
    long parents =
        all.stream()
            .flatMap(line -> victim(line).stream())
            .map(victim -> victim.prefix(Math.max(0, victim.size() - 1)))
            .distinct()
            .count();
    return trueLines * (all.size() + 1) + (trueLines == 0 ? 0 : all.size() - parents);
  }

  private Optional<NetworkKey> victim(Line line) {
    return NetworkKey.victim(line.terms(), line.term(), route.spelling, channels);
  }

  /** The killer of a line, if the line is true. */
  private Optional<NetworkKey> trueKiller(Line line) {
    int[] images = route.spelling.images(line.terms(), line.term());
    if (OutputTests.pack(images, channels) == OutputTests.NONE) {
      return Optional.empty();
    }
    Optional<BudgetState> victim = victim(line).flatMap(this::state);
    return NetworkKey.killer(line.terms(), line.term(), route.spelling, channels)
        .filter(killer -> victim.isPresent() && killer.size() == line.terms().level(line.term()))
        .filter(killer -> state(killer).filter(own -> fits(own, images, victim.get())).isPresent());
  }

  private static boolean fits(BudgetState killer, int[] images, BudgetState victim) {
    return killer
            .vectors()
            .allMatch(
                vector -> {
                  int moved = vector & BudgetState.ZEROS;
                  for (int channel = 0; channel < images.length; channel++) {
                    moved |= (vector >> channel & 1) << images[channel];
                  }
                  return victim.budget(moved) <= killer.budget(vector);
                })
        && killer
            .outputs()
            .vectors()
            .allMatch(v -> victim.outputs().has(OutputSet.move(v, images)));
  }

  /** A network's state, if the log's rules allow each of its comparators. */
  private Optional<BudgetState> state(NetworkKey network) {
    Optional<BudgetState> state = start;
    for (Comparator next : network.on(channels).comparators()) {
      int both = 1 << next.min() | 1 << next.max();
      state =
          state
              .filter(before -> (both & ~before.focus()) == 0 && !isIdle(before, next))
              .flatMap(before -> before.after(next.min(), next.max()));
    }
    return state;
  }
}
