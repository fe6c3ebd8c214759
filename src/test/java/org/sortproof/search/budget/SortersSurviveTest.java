package org.sortproof.search.budget;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sortproof.io.Compression;
import org.sortproof.kernel.budget.BudgetLevel;
import org.sortproof.kernel.budget.BudgetState;
import org.sortproof.kernel.common.Refusal;
import org.sortproof.network.Comparator;
import org.sortproof.network.Network;
import org.sortproof.search.BudgetAnswer;
import org.sortproof.search.BudgetProver;

/**
 * Follows sorting networks through the kernel's rules, as the proof of their soundness does. The
 * budgets are a network's true costs and the size is its own, so a rule that drops it is unsound.
 */
class SortersSurviveTest {
  private final Random random = new Random(1969);

  /** The comparators still to come. Each has its lower output first, on either channel. */
  private static final class Rest {
    private final List<int[]> comparators = new ArrayList<>();

    Rest(Network sorter) {
      sorter.comparators().forEach(c -> comparators.add(new int[] {c.min(), c.max()}));
    }

    /** Removes the comparator that the rules apply next, and any idle ones before it. */
    Comparator next(BudgetState state) {
      while (true) {
        int[] first = comparators.remove(firstWithin(state.focus()));
        int a = first[0];
        int b = first[1];
        if (state.has10(a, b)) {
          boolean onlyExchanges = !state.has10(b, a);
          if (onlyExchanges || a > b) {
            rename(channel -> channel == a ? b : channel == b ? a : channel);
          }
          if (!onlyExchanges) {
            return new Comparator(Math.min(a, b), Math.max(a, b));
          }
        }
      }
    }

    private int firstWithin(int focus) {
      int untouched = focus;
      for (int at = 0; at < comparators.size(); at++) {
        int both = 1 << comparators.get(at)[0] | 1 << comparators.get(at)[1];
        if ((untouched & both) == both) {
          return at;
        }
        untouched &= ~both;
      }
      throw new AssertionError("no comparator of the focus can come first");
    }

    void rename(IntUnaryOperator name) {
      comparators.replaceAll(comparator -> Arrays.stream(comparator).map(name).toArray());
    }
  }

  private List<Integer> someCosts(Network sorter, boolean zeros) {
    return Costs.of(sorter, zeros, random.nextInt(Math.min(6, sorter.channels())));
  }

  private static BudgetState start(int channels, List<Integer> ones, List<Integer> zeros) {
    int[] first = ones.stream().mapToInt(budget -> budget).toArray();
    int[] second = zeros.stream().mapToInt(budget -> budget).toArray();
    return BudgetState.of(channels, first, second, true).orElseThrow();
  }

  @Test
  void noSorterIsDroppedByTighteningOrTheFocus() {
    int focused = 0;
    for (int round = 0; round < 200; round++) {
      int channels = 3 + round % 8;
      Network sorter = RandomSorters.any(channels, random);
      BudgetState state = start(channels, someCosts(sorter, false), someCosts(sorter, true));
      Rest rest = new Rest(sorter);
      while (!state.isMet()) {
        focused += Integer.bitCount(state.focus()) < channels ? 1 : 0;
        Comparator next = rest.next(state);
        state = state.after(next.min(), next.max()).orElseThrow();
      }
      assertTrue(state.outputs().vectors().count() == channels + 1, sorter.toString());
    }
    assertTrue(focused > 100, "the focus applied " + focused + " times");
  }

  @Test
  void noSorterIsLostInTheLevelsOfALog() throws IOException {
    int kills = 0;
    int reachedTheSize = 0;
    for (int round = 0; round < 60; round++) {
      int channels = 3 + round % 4;
      Network sorter = RandomSorters.small(channels, random);
      List<Integer> ones = someCosts(sorter, false);
      List<Integer> zeros = someCosts(sorter, true);
      ByteArrayOutputStream log = new ByteArrayOutputStream();
      BudgetAnswer answer =
          new BudgetProver(channels, ones, zeros, sorter.size())
              .threads(1)
              .prove(log, Compression.NONE);
      assertTrue(answer.met(), sorter.toString());
      KernelReplay replay = new KernelReplay(log.toString(US_ASCII).lines().iterator());
      kills += follow(sorter, start(channels, ones, zeros), replay, answer.levels().size());
      assertThrows(Refusal.class, replay.level::next, "a survivor meets the budgets");
      reachedTheSize += replay.level.size() == sorter.size() ? 1 : 0;
    }
    assertTrue(
        kills > 100 && reachedTheSize > 10, kills + " kills, " + reachedTheSize + " at the size");
  }

  /**
   * Finds the survivor that stands for the sorter at each level, and counts the kills on the way.
   */
  private static int follow(Network sorter, BudgetState start, KernelReplay replay, int levels) {
    int n = sorter.channels();
    Rest rest = new Rest(sorter);
    BudgetState state = start;
    int parent = 0;
    int killed = 0;
    for (int size = 1; size <= levels; size++) {
      BudgetLevel level = replay.level;
      Map<Integer, KernelReplay.Kill> kills = replay.kill();
      Comparator next = rest.next(state);
      int pair = parent * (n * (n - 1) / 2) + Comparator.number(n, next.min(), next.max());
      for (KernelReplay.Kill kill = kills.get(pair); kill != null; kill = kills.get(pair)) {
        rest.rename(IntStream.of(kill.images()).boxed().toList()::indexOf);
        pair = kill.killer();
        killed++;
      }
      parent = Arrays.binarySearch(level.survivors(), pair);
      assertTrue(parent >= 0, sorter + " is lost at level " + size);
      state = level.state(pair).orElseThrow();
      replay.level = size < levels ? level.next() : level;
    }
    return killed;
  }
}
