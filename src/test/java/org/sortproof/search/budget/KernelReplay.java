package org.sortproof.search.budget;

import static org.junit.jupiter.api.Assertions.assertFalse;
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

  private KernelReplay() {}

  /** The kernel's levels, once it has used every line and reached an empty one. */
  static List<LevelCounts> levels(Iterator<String> lines) {
    int[][] header = lists(lines.next());
    BudgetLevel level = BudgetLevel.first(header[0][0], header[1], header[2], OptionalInt.empty());
    List<LevelCounts> levels = new ArrayList<>();
    String line = lines.hasNext() ? lines.next() : "";
    for (long read = 0; !level.isRefuted(); level = level.next()) {
      Map<ByteBuffer, Integer> parents = new HashMap<>();
      for (int parent = 0; parent < level.parents(); parent++) {
        parents.put(ByteBuffer.wrap(level.parent(parent)), parent);
      }
      long generated = level.survivors().length;
      for (; !line.isEmpty() && lists(line)[1].length == 2 * level.size(); read++) {
        int[][] term = lists(line);
        level.kill(pair(level, parents, term[1]), pair(level, parents, term[2]), term[3]).run();
        line = lines.hasNext() ? lines.next() : "";
      }
      long survivors = level.survivors().length;
      assertFalse(survivors > 1000 + 50 * read, "verify would stop here");
      levels.add(new LevelCounts(level.size(), generated, 0, survivors));
    }
    assertTrue(line.isEmpty(), line);
    return levels;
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
