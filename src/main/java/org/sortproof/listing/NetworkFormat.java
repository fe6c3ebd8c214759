package org.sortproof.listing;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sortproof.network.Comparator;
import org.sortproof.network.Network;

/** The ways to write a network down. */
public enum NetworkFormat {
  /** SorterHunter's object, with the keys N, L, D and nw. */
  JSON("json"),
  /** {@code [(0,1),(2,3)]}, one layer a line. */
  PAIRS,
  /** {@code [c(0,1),c(2,3)].} */
  PROLOG("pl"),
  /** {@code (1,2);(3,4)}, with channels from 1. */
  PAPER,
  /** {@code 0:1,2:3}, one layer a line. */
  CN("cn"),
  /** libsortnetwork's: an "Inputs:" header, then one comparator a line. */
  SN("sn"),
  /** Bare numbers, one layer a line. */
  LAYERS,
  /** A function on an array of int. */
  C("c", "h"),
  /** A function template on a std::array. */
  CPP("cpp", "cc", "hpp"),
  /** A generic function on an array. */
  RUST("rs"),
  /** A class with a static method on an int[]. */
  JAVA("java"),
  /** A function on a list. */
  PYTHON("py");

  private final String suffixes;

  NetworkFormat(String... suffixes) {
    this.suffixes = String.join("|", suffixes);
  }

  /**
   * What a file's name asks for, or else pairs, unless they would read back as a narrower network.
   */
  public static NetworkFormat usualFor(Network network, String file) {
    return Stream.of(values())
        .filter(known -> file.matches("(?is).*\\.(?=.)(?:" + known.suffixes + ")"))
        .findFirst()
        .orElse(PAIRS.keepsChannels(network) ? PAIRS : JSON);
  }

  /** The language, if this is source code. */
  public Optional<Language> language() {
    return Stream.of(Language.values()).filter(known -> known.name().equals(name())).findFirst();
  }

  /** Whether the text alone brings the network back: few formats can tell of an unused channel. */
  public boolean keepsChannels(Network network) {
    Stream<Integer> used = network.comparators().stream().flatMap(c -> Stream.of(c.min(), c.max()));
    boolean states = this == JSON || this == SN || language().isPresent();
    return states || used.toList().containsAll(List.of(0, network.channels() - 1));
  }

  /** The network as text, with its comparators in their order. */
  public String write(Network network) {
    List<List<Comparator>> rows = network.rows();
    List<List<Comparator>> oneRow = List.of(network.comparators());
    return switch (this) {
      case JSON ->
          "{\n  \"N\": %s,\n  \"L\": %s,\n  \"D\": %s,\n  \"nw\": [\n    "
                  .formatted(network.channels(), network.size(), network.depth())
              + join(rows, "[%s,%s]", ", ", ",\n    ")
              + "\n  ]\n}\n";
      case PAIRS -> "[" + join(rows, "(%s,%s)", ",", "]\n[") + "]\n";
      case PROLOG -> "[" + join(oneRow, "c(%s,%s)", ",", "") + "].\n";
      case PAPER -> join(oneRow, "(%s,%s)", ";", "") + "\n";
      case CN -> join(rows, "%s:%s", ",", "\n") + "\n";
      case SN ->
          "Inputs: " + network.channels() + "\n\n" + join(rows, "%s %s", "\n", "\n\n") + "\n\n";
      case LAYERS -> join(rows, "%s %s", " ", "\n") + "\n";
      case C, CPP, RUST, JAVA, PYTHON ->
          language().orElseThrow().write(network, "sort" + network.channels());
    };
  }

  private String join(List<List<Comparator>> rows, String pair, String inRow, String betweenRows) {
    int base = this == PAPER ? 1 : 0;
    Function<Comparator, String> one = c -> pair.formatted(c.min() + base, c.max() + base);
    Stream<String> lines = rows.stream().map(row -> row.stream().map(one).collect(joining(inRow)));
    return lines.collect(joining(betweenRows));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
