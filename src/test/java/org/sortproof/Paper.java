package org.sortproof;

import java.util.List;
import java.util.Map;
import org.sortproof.log.LevelCounts;

/** Figures from Codish, Cruz-Filipe, Frank and Schneider-Kamp (2014). */
public final class Paper {
  /** |R_k| for k from 1, by number of channels. */
  public static final Map<Integer, List<Integer>> SURVIVORS =
      Map.of(
          2, List.of(1),
          3, List.of(1, 2, 1),
          4, List.of(1, 3, 4, 2, 1),
          5, List.of(1, 3, 6, 11, 10, 7, 6, 4, 1),
          6, List.of(1, 3, 7, 17, 36, 53, 53, 44, 23, 8, 4, 1),
          7, List.of(1, 3, 7, 19, 51, 141, 325, 564, 678, 510, 280, 106, 33, 11, 6, 1),
          8,
              List.of(
                  1, 3, 7, 20, 57, 189, 648, 2088, 5703, 11669, 16095, 13305, 6675, 2216, 503, 77,
                  18, 9, 1),
          9,
              List.of(
                  1, 3, 7, 20, 59, 208, 807, 3415, 14343, 55991, 188730, 490322, 854638, 914444,
                  607164, 274212, 94085, 25786, 5699, 1107, 250, 73, 27, 8, 1));

  private Paper() {}

  public static int optimalSize(int channels) {
    return channels == 1 ? 0 : SURVIVORS.get(channels).size();
  }

  public static List<Integer> survivors(List<LevelCounts> levels) {
    return levels.stream().map(level -> (int) level.survivors()).toList();
  }
}
