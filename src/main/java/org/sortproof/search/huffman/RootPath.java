package org.sortproof.search.huffman;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.sortproof.network.Comparator;

/** A thread's way down from the root by successors: how far it has come, or why it failed. */
final class RootPath {
  private static final int LEVELS_SHOWN = 5;

  /** A goal on the path, and how many of its children are proved. */
  static final class Level {
    final int children;
    int done;

    Level(int children) {
      this.children = children;
    }
  }

  final List<Level> levels = new ArrayList<>();

  /** After a failure, the comparators that sort the root. */
  final List<Comparator> network = new ArrayList<>();

  /** The children done at the top levels, from the first where there are any: "3: 1/53 0/52". */
  String position() {
    if (levels.isEmpty()) {
      return "depth 0";
    }
    int first = 0;
    while (first < levels.size() - 1 && levels.get(first).done == 0) {
      first++;
    }
    return levels.stream()
        .skip(first)
        .limit(LEVELS_SHOWN)
        .map(level -> " " + level.done + "/" + level.children)
        .collect(Collectors.joining("", "depth " + first + ":", ""));
  }

  /** A failure, on its way up, passes the comparator that led to it. */
  void prepend(int min, int max) {
    network.add(0, new Comparator(min, max));
  }

  /** A failure, on its way up, passes a settled channel that was dropped. */
  void insertChannel(int channel) {
    IntUnaryOperator moved = old -> old < channel ? old : old + 1;
    network.replaceAll(c -> new Comparator(moved.applyAsInt(c.min()), moved.applyAsInt(c.max())));
  }
}
