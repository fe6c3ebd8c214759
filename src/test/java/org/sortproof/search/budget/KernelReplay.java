package org.sortproof.search.budget;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sortproof.kernel.budget.BudgetLevel;
import org.sortproof.log.LevelCounts;
import org.sortproof.network.Comparator;

/** Gives a budget log in our spelling straight to the kernel, which throws if a line is false. */
final class KernelReplay {
  private static final Pattern NUMBER = Pattern.compile("[0-9]+");

  /** A line that the kernel has accepted, without its victim. */
  record Kill(int killer, int[] images) {}

  private final Iterator<String> lines;
  private String line;

  /** The level that the next lines belong to. */
  BudgetLevel level;

  KernelReplay(Iterator<String> lines) {
    this.lines = lines;
    int[][] header = lists(lines.next().replaceFirst("],([0-9]+)\\)", "],[$1])"));
    OptionalInt size = header.length > 3 ? OptionalInt.of(header[3][0]) : OptionalInt.empty();
    level = BudgetLevel.first(header[0][0], header[1], header[2], size);
    line = lines.hasNext() ? lines.next() : "";
  }

  /** The kernel's levels, once it has used every line and reached an empty one. */
  static List<LevelCounts> levels(Iterator<String> lines) {
    KernelReplay replay = new KernelReplay(lines);
    List<LevelCounts> levels = new ArrayList<>();
    for (; !replay.level.isRefuted(); replay.level = replay.level.next()) {
      long generated = replay.level.survivors().length;
      replay.kill();
      levels.add(
          new LevelCounts(replay.level.size(), generated, 0, replay.level.survivors().length));
    }
    assertTrue(replay.line.isEmpty(), replay.line);
    return levels;
  }

  /** Runs the lines of the level, and returns them by victim. */
  Map<Integer, Kill> kill() {
    Map<ByteBuffer, Integer> parents = new HashMap<>();
    for (int parent = 0; parent < level.parents(); parent++) {
      parents.put(ByteBuffer.wrap(level.parent(parent)), parent);
    }
    Map<Integer, Kill> kills = new HashMap<>();
    while (!line.isEmpty() && lists(line)[1].length == 2 * level.size()) {
      int[][] term = lists(line);
      int victim = pair(level, parents, term[1]);
      int killer = pair(level, parents, term[2]);
      level.kill(victim, killer, term[3]).run();
      kills.put(victim, new Kill(killer, term[3]));
      line = lines.hasNext() ? lines.next() : "";
    }
    return kills;
  }

  /** The numbers before the first bracket, and those after each. */
  private static int[][] lists(String term) {
    return Arrays.stream(term.split("\\["))
        .map(part -> NUMBER.matcher(part).results().mapToInt(n -> Integer.parseInt(n.group())))
        .map(IntStream::toArray)
        .toArray(int[][]::new);
  }

  private static int pair(BudgetLevel level, Map<ByteBuffer, Integer> parents, int[] network) {
    int n = level.channels();
    byte[] numbers = new byte[network.length / 2];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = (byte) Comparator.number(n, network[2 * i], network[2 * i + 1]);
    }
    Integer parent = parents.get(ByteBuffer.wrap(numbers, 0, numbers.length - 1));
    return Objects.requireNonNull(parent) * (n * (n - 1) / 2) + numbers[numbers.length - 1];
  }
}
