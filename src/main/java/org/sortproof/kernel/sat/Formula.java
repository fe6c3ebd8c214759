package org.sortproof.kernel.sat;

import static org.sortproof.kernel.common.Refusal.require;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sortproof.kernel.common.Permutation;

/**
 * Clauses that can all be satisfied if the prefix begins an optimal sorting network of at most
 * {@code size} comparators. Comparators are numbered (0,1), (0,2), ..., and channel i is bit i.
 */
public final class Formula {
  private static final int TRUE = Integer.MAX_VALUE;
  private static final int FALSE = -TRUE;

  final int channels;
  final int size;
  final byte[] prefix;
  final List<int[]> clauses = new ArrayList<>();
  private final int[] renamed;
  private final int[] low;
  private final int[] high;
  private int variables;

  /** Variables that say which comparator a place holds, and which are its two channels. */
  private record Slot(int[] holds, int[] isLow, int[] isHigh) {}

  /**
   * Encodes the prefix with channel i renamed to {@code names[i]}, and only the inputs whose
   * leading zeros and trailing ones number at least {@code window}.
   */
  public Formula(int channels, int size, byte[] prefix, int[] names, int window) {
    this.channels = channels;
    this.size = size;
    this.prefix = prefix.clone();
    require(1 <= channels && channels <= 16, "there are 1 to 16 channels");
    require(this.prefix.length <= size, "the prefix has at most K comparators");
    low =
        IntStream.range(0, channels)
            .flatMap(i -> IntStream.range(i + 1, channels).map(j -> i))
            .toArray();
    high = IntStream.range(0, channels).flatMap(i -> IntStream.range(i + 1, channels)).toArray();
    renamed = untangle(names.clone());
    List<Slot> slots = new ArrayList<>();
    for (int place = this.prefix.length; place < size; place++) {
      slots.add(new Slot(fresh(low.length), fresh(channels), fresh(channels)));
    }
    slots.forEach(this::holdsAtMostOne);
    IntStream.range(1, slots.size()).forEach(t -> inOrder(slots.get(t - 1), slots.get(t)));
    allAdjacentComparators(slots);
    IntStream.range(0, 1 << channels)
        .filter(input -> leadingZeros(input) + trailingOnes(input) >= window)
        .map(this::afterPrefix)
        .filter(output -> leadingZeros(output) + trailingOnes(output) < channels)
        .distinct()
        .forEachOrdered(output -> sorts(slots, output));
  }

  /** The renamed prefix, made standard again. It has the same outputs, up to a permutation. */
  private int[] untangle(int[] names) {
    require(Permutation.isBijection(names, channels), "the names are a bijection on the channels");
    int[] comparators = new int[prefix.length];
    for (int t = 0; t < prefix.length; t++) {
      int i = Math.min(names[low[prefix[t]]], names[high[prefix[t]]]);
      int j = Math.max(names[low[prefix[t]]], names[high[prefix[t]]]);
      names[low[prefix[t]]] = i;
      names[high[prefix[t]]] = j;
      comparators[t] =
          IntStream.range(0, low.length)
              .filter(c -> low[c] == i && high[c] == j)
              .findAny()
              .orElseThrow();
    }
    return comparators;
  }

  private void holdsAtMostOne(Slot slot) {
    for (int c = 0; c < low.length; c++) {
      add(-slot.holds[c], slot.isLow[low[c]]);
      add(-slot.holds[c], slot.isHigh[high[c]]);
      add(-slot.isLow[low[c]], -slot.isLow[high[c]]);
      add(-slot.isHigh[low[c]], -slot.isHigh[high[c]]);
    }
    for (int i = 0; i < channels; i++) {
      int channel = i;
      add(holdsOneOf(slot, c -> low[c] == channel), -slot.isLow[channel]);
      add(holdsOneOf(slot, c -> high[c] == channel), -slot.isHigh[channel]);
    }
  }

  /**
   * After the prefix, a comparator follows a smaller one, or another that shares a channel with it.
   * So no neighbours are equal, independent neighbours rise, and empty slots come last.
   */
  private void inOrder(Slot before, Slot slot) {
    for (int c = 0; c < low.length; c++) {
      int b = c;
      add(holdsOneOf(before, a -> a < b || (a > b && (mask(a) & mask(b)) != 0)), -slot.holds[b]);
    }
  }

  private void allAdjacentComparators(List<Slot> slots) {
    for (int i = 0; i < low.length; i++) {
      int c = i;
      if (high[c] == low[c] + 1 && IntStream.of(renamed).noneMatch(a -> a == c)) {
        add(slots.stream().mapToInt(slot -> slot.holds[c]).toArray());
      }
    }
  }

  /** Follows a vector through the slots: x before each, and y after. */
  private void sorts(List<Slot> slots, int vector) {
    int[] x =
        IntStream.range(0, channels).map(i -> (vector >> i & 1) == 1 ? TRUE : FALSE).toArray();
    for (Slot slot : slots) {
      int[] y = x.clone();
      for (int i = leadingZeros(vector); i < channels - trailingOnes(vector); i++) {
        y[i] = ++variables;
        add(slot.isLow[i], -x[i], y[i]);
        add(slot.isHigh[i], x[i], -y[i]);
      }
      for (int c = 0; c < low.length; c++) {
        int i = low[c];
        int j = high[c];
        add(-slot.holds[c], -x[i], -x[j], y[i]);
        add(-slot.holds[c], x[j], -y[i]);
        add(-slot.holds[c], -x[i], y[j]);
        add(-slot.holds[c], x[i], x[j], -y[j]);
      }
      x = y;
    }
    for (int i = 0; i < channels; i++) {
      add(i < channels - Integer.bitCount(vector) ? -x[i] : x[i]);
    }
  }

  private int afterPrefix(int input) {
    int vector = input;
    for (int c : renamed) {
      vector ^= (vector & mask(c)) == 1 << low[c] ? mask(c) : 0;
    }
    return vector;
  }

  private int mask(int comparator) {
    return 1 << low[comparator] | 1 << high[comparator];
  }

  private int leadingZeros(int vector) {
    return Integer.numberOfTrailingZeros(vector | 1 << channels);
  }

  private int trailingOnes(int vector) {
    return Integer.numberOfLeadingZeros(~(vector << (Integer.SIZE - channels)));
  }

  private int[] fresh(int count) {
    variables += count;
    return IntStream.rangeClosed(variables - count + 1, variables).toArray();
  }

  private IntStream holdsOneOf(Slot slot, IntPredicate comparators) {
    return IntStream.range(0, low.length).filter(comparators).map(c -> slot.holds[c]);
  }

  private void add(IntStream others, int first) {
    add(IntStream.concat(IntStream.of(first), others).toArray());
  }

  /** Adds a clause without its false constants, unless it has a true one. */
  private void add(int... literals) {
    int kept = 0;
    for (int literal : literals) {
      if (literal == TRUE) {
        return;
      } else if (literal != FALSE) {
        literals[kept++] = literal;
      }
    }
    clauses.add(Arrays.copyOf(literals, kept));
  }

  /** The variables are numbered from 1 to this. */
  public int variables() {
    return variables;
  }

  /** The clauses are numbered from 1 to this. */
  public int clauses() {
    return clauses.size();
  }

  /** A clause's literals, which no caller can change. */
  public IntBuffer clause(int number) {
    return IntBuffer.wrap(clauses.get(number - 1)).asReadOnlyBuffer();
  }

  /** The variable that says that a slot after the prefix holds a comparator. No proof needs it. */
  public int holds(int slot, int comparator) {
    return slot * (low.length + 2 * channels) + comparator + 1;
  }
}
