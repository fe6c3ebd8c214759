package org.sortproof.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ways to write a network down. */
public enum Format {
  /** SorterHunter's object, with the keys N, L, D and nw. */
  JSON,
  /** {@code [(0,1),(2,3)]}, one layer a line. */
  PAIRS,
  /** {@code [c(0,1),c(2,3)].} */
  PROLOG,
  /** {@code (1,2);(3,4)}, with channels from 1. */
  PAPER,
  /** {@code 0:1,2:3}, one layer a line. */
  CN,
  /** libsortnetwork's: an "Inputs:" header, then one comparator a line. */
  SN,
  /** Bare numbers, one layer a line. */
  LAYERS;

  /** The format that a file's name asks for, if any. */
  public static Optional<Format> ofName(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.endsWith(".pl")
        ? Optional.of(PROLOG)
        : Stream.of(JSON, CN, SN).filter(format -> lower.endsWith("." + format)).findFirst();
  }

  /** Whether the text alone brings the network back: few formats can tell of an unused channel. */
  public boolean keepsChannels(Network network) {
    IntSummaryStatistics used =
        network.comparators().stream()
            .flatMapToInt(c -> IntStream.of(c.min(), c.max()))
            .summaryStatistics();
    return this == JSON
        || this == SN
        || (used.getMin() == 0 && used.getMax() == network.channels() - 1);
  }

  /** The network as text, with its comparators in their order. */
  public String write(Network network) {
    List<List<Comparator>> rows = rows(network);
    List<List<Comparator>> oneRow = List.of(network.comparators());
    return switch (this) {
      case JSON ->
          "{\n  \"N\": "
              + network.channels()
              + ",\n  \"L\": "
              + network.size()
              + ",\n  \"D\": "
              + network.depth()
              + ",\n  \"nw\": [\n    "
              + join(rows, "[%d,%d]", ", ", ",\n    ")
              + "\n  ]\n}\n";
      case PAIRS -> "[" + join(rows, "(%d,%d)", ",", "]\n[") + "]\n";
      case PROLOG -> "[" + join(oneRow, "c(%d,%d)", ",", "") + "].\n";
      case PAPER -> join(oneRow, "(%d,%d)", ";", "") + "\n";
      case CN -> join(rows, "%d:%d", ",", "\n") + "\n";
      case SN ->
          "Inputs: " + network.channels() + "\n\n" + join(rows, "%d %d", "\n", "\n\n") + "\n\n";
      case LAYERS -> join(rows, "%d %d", " ", "\n") + "\n";
    };
  }

  private String join(List<List<Comparator>> rows, String pair, String inRow, String betweenRows) {
    int base = this == PAPER ? 1 : 0;
    return rows.stream()
        .map(
            row ->
                row.stream()
                    .map(c -> String.format(Locale.ROOT, pair, c.min() + base, c.max() + base))
                    .collect(Collectors.joining(inRow)))
        .collect(Collectors.joining(betweenRows));
  }

  /** Cuts the sequence wherever a channel would come twice in a row. */
  private static List<List<Comparator>> rows(Network network) {
    List<List<Comparator>> rows = new ArrayList<>();
    BitSet busy = new BitSet();
    for (Comparator comparator : network.comparators()) {
      if (rows.isEmpty() || busy.get(comparator.min()) || busy.get(comparator.max())) {
        rows.add(new ArrayList<>());
        busy.clear();
      }
      rows.get(rows.size() - 1).add(comparator);
      busy.set(comparator.min());
      busy.set(comparator.max());
    }
    return rows;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
