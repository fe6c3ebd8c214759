package org.sortproof.kernel.certificate;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sortproof.network.Comparator;

/** A certificate under construction, with a small prover. It shares no code with the kernel. */
final class Draft {
  /** A premise that cites a step. A trivial premise is null. */
  record Premise(int negate, int[] permutation, int step) {}

  record Step(int channels, int bound, Set<Integer> set, int rule, List<Premise> premises) {}

  private record Goal(int channels, Set<Integer> set, int bound) {}

  final List<Step> steps = new ArrayList<>();
  private final Map<Goal, Integer> proved = new HashMap<>();
  private final Random random = new Random(1);

  static Set<Integer> all(int channels) {
    return IntStream.range(0, 1 << channels).boxed().collect(Collectors.toSet());
  }

  /** A certificate for the best bound on S(n), which is S(n) itself. */
  static Draft of(int channels) {
    Draft draft = new Draft();
    int bound = draft.best(channels, all(channels));
    draft.steps.add(draft.steps.get(draft.prove(new Goal(channels, all(channels), bound))));
    return draft;
  }

  Draft add(int channels, int bound, Set<Integer> set, int rule, Premise... premises) {
    steps.add(new Step(channels, bound, set, rule, Arrays.asList(premises)));
    return this;
  }

  private int best(int channels, Set<Integer> set) {
    int bound = 0;
    while (prove(new Goal(channels, set, bound + 1)) >= 0) {
      bound++;
    }
    return bound;
  }

  /** The number of a step that proves the goal, or -1. */
  private int prove(Goal goal) {
    if (!proved.containsKey(goal)) {
      int first = random.nextInt(2);
      Optional<Step> step =
          goal.set.size() <= goal.channels + 1
              ? Optional.empty()
              : huffman(goal, first).or(() -> huffman(goal, 1 - first)).or(() -> successors(goal));
      step.ifPresent(steps::add);
      proved.put(goal, step.isPresent() ? steps.size() - 1 : -1);
    }
    return proved.get(goal);
  }

  private Optional<Step> huffman(Goal goal, int rule) {
    List<Premise> premises = new ArrayList<>();
    long weight = 0;
    for (int c = 0; c < goal.channels; c++) {
      if (goal.set.contains(rule == 0 ? 1 << c : (1 << goal.channels) - 1 - (1 << c))) {
        Set<Integer> target = new HashSet<>();
        for (int vector : goal.set) {
          if ((vector >> c & 1) != rule) {
            target.add(vector >> (c + 1) << c | vector & ((1 << c) - 1));
          }
        }
        int bound = best(goal.channels - 1, target);
        premises.add(bound < 2 ? null : cite(goal.channels - 1, target, bound));
        weight += 1L << bound;
      }
    }
    // By Kraft's inequality, the Huffman bound is the logarithm of this sum, rounded up.
    return weight > 1L << (goal.bound - 1)
        ? Optional.of(new Step(goal.channels, goal.bound, goal.set, rule, premises))
        : Optional.empty();
  }

  private Optional<Step> successors(Goal goal) {
    List<Premise> premises = new ArrayList<>();
    for (Set<Integer> target : successors(goal.channels, goal.set)) {
      if (goal.bound > 1 && prove(new Goal(goal.channels, target, goal.bound - 1)) < 0) {
        return Optional.empty();
      }
      premises.add(goal.bound <= 2 ? null : cite(goal.channels, target, goal.bound - 1));
    }
    return Optional.of(new Step(goal.channels, goal.bound, goal.set, 2, premises));
  }

  static List<Set<Integer>> successors(int channels, Set<Integer> set) {
    List<Set<Integer>> targets = new ArrayList<>();
    for (int i = 0; i < channels; i++) {
      for (int j = 0; j < i; j++) {
        Comparator up = new Comparator(j, i);
        Comparator down = new Comparator(i, j);
        if (set.stream().anyMatch(v -> up.apply(v) != v)
            && set.stream().anyMatch(v -> down.apply(v) != v)) {
          targets.add(set.stream().map(v -> (int) up.apply(v)).collect(Collectors.toSet()));
        }
      }
    }
    return targets;
  }

  /** Cites a copy of the target's step, which is negated and permuted at random. */
  private Premise cite(int channels, Set<Integer> target, int bound) {
    int[] permutation = IntArrays.shuffle(IntStream.range(0, channels).toArray(), random);
    int negate = random.nextInt(2);
    int step = prove(new Goal(channels, target, bound));
    Set<Integer> moved = new HashSet<>();
    for (int vector : target) {
      moved.add(
          IntStream.range(0, channels)
              .map(i -> (vector >> i & 1 ^ negate) << permutation[i])
              .sum());
    }
    // Proving every moved copy would take too long, so only small bounds get one.
    int copy = bound <= 4 ? prove(new Goal(channels, moved, bound)) : -1;
    return copy >= 0
        ? new Premise(negate, permutation, copy)
        : new Premise(0, IntStream.range(0, channels).toArray(), step);
  }

  static byte[] bytes(Step step) {
    ByteBuffer out = ByteBuffer.allocate(1 << 17).order(ByteOrder.LITTLE_ENDIAN);
    BitSet set = new BitSet();
    step.set.forEach(set::set);
    out.put((byte) step.channels).put((byte) step.bound);
    out.put(Arrays.copyOf(set.toByteArray(), Math.max(1, (1 << step.channels) / 8)))
        .put((byte) step.rule);
    for (Premise premise : step.premises) {
      out.put((byte) (premise == null ? 2 : premise.negate));
      if (premise != null) {
        IntStream.of(premise.permutation).forEach(entry -> out.put((byte) entry));
        out.putInt(premise.step);
      }
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  byte[] bytes() {
    ByteBuffer table =
        ByteBuffer.allocate(4 + 12 * steps.size())
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(steps.size());
    ByteArrayOutputStream bodies = new ByteArrayOutputStream();
    for (Step step : steps) {
      byte[] body = bytes(step);
      table.putLong(table.capacity() + bodies.size()).putInt(body.length);
      bodies.writeBytes(body);
    }
    return ByteBuffer.allocate(table.capacity() + bodies.size())
        .put(table.array())
        .put(bodies.toByteArray())
        .array();
  }
}
