package org.sortproof.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sortproof.Line;

/** The rules of a log once more, on lists and sets, and sharing no code with the product. */
final class ReferenceChecker {
  /** {@code number} is the line of a rejection, and otherwise the lower bound. */
  record Answer(Status status, long number) {}

  private final int channels;
  private final Map<List<Integer>, Set<List<Integer>>> outputs = new HashMap<>();

  ReferenceChecker(int channels) {
    this.channels = channels;
  }

  Answer check(List<Line> lines) {
    int lastLevel = lines.stream().mapToInt(Line::level).max().orElse(0);
    Set<List<Integer>> survivors = Set.of(List.of());
    int optimal = 0;
    boolean crowded = false;
    for (int k = 1; ; k++) {
      Set<List<Integer>> candidates = extend(survivors);
      if (optimal == 0 && candidates.stream().anyMatch(c -> outputs(c).size() == channels + 1)) {
        optimal = k;
      }
      if (k > lastLevel || crowded) {
        boolean whole = optimal > 0 && k > lastLevel;
        return new Answer(
            whole ? Status.VERIFIED : Status.INCOMPLETE, optimal > 0 ? optimal : k + 1);
      }
      Map<List<Integer>, Integer> firstLine = new LinkedHashMap<>();
      for (int i = 0; i < lines.size(); i++) {
        if (lines.get(i).level() == k) {
          if (!isTrue(lines.get(i), candidates)) {
            return new Answer(Status.REJECTED, i + 1);
          }
          firstLine.putIfAbsent(lines.get(i).victim(), i);
        }
      }
      for (int i : firstLine.values()) {
        if (returnsToItself(lines.get(i).victim(), firstLine, lines)) {
          return new Answer(Status.REJECTED, i + 1);
        }
      }
      candidates.removeIf(c -> firstLine.containsKey(c) || isRedundant(c));
      survivors = candidates;
      crowded = survivors.size() > 1000 && firstLine.size() < survivors.size() && k != optimal;
    }
  }

  private boolean returnsToItself(
      List<Integer> start, Map<List<Integer>, Integer> firstLine, List<Line> lines) {
    Set<List<Integer>> seen = new HashSet<>();
    List<Integer> at = start;
    while (firstLine.containsKey(at) && seen.add(at)) {
      List<Integer> killer = lines.get(firstLine.get(at)).killer();
      at = killer.equals(at) && isRedundant(at) ? parent(at) : killer;
    }
    return at.equals(start);
  }

  private boolean isTrue(Line line, Set<List<Integer>> candidates) {
    if (!candidates.contains(line.victim())
        || !line.images().stream()
            .sorted()
            .toList()
            .equals(IntStream.range(0, channels).boxed().toList())
        || !(candidates.contains(line.killer()) || line.killer().equals(parent(line.victim())))) {
      return false;
    }
    return outputs(line.killer()).stream()
        .map(output -> line.inverse().stream().map(output::get).toList())
        .allMatch(outputs(line.victim())::contains);
  }

  private Set<List<Integer>> extend(Set<List<Integer>> networks) {
    Set<List<Integer>> extended = new HashSet<>();
    for (List<Integer> network : networks) {
      for (int j = 0; j < channels; j++) {
        for (int i = 0; i < j; i++) {
          extended.add(Stream.concat(network.stream(), Stream.of(i, j)).toList());
        }
      }
    }
    return extended;
  }

  private boolean isRedundant(List<Integer> network) {
    return outputs(network).equals(outputs(parent(network)));
  }

  private static List<Integer> parent(List<Integer> network) {
    return network.subList(0, network.size() - 2);
  }

  private Set<List<Integer>> outputs(List<Integer> network) {
    return outputs.computeIfAbsent(
        network,
        ignored ->
            IntStream.range(0, 1 << channels)
                .mapToObj(input -> run(network, input))
                .collect(Collectors.toSet()));
  }

  private List<Integer> run(List<Integer> network, int input) {
    List<Integer> values = new ArrayList<>();
    IntStream.range(0, channels).forEach(channel -> values.add(input >> channel & 1));
    for (int c = 0; c < network.size(); c += 2) {
      if (values.get(network.get(c)) > values.get(network.get(c + 1))) {
        Collections.swap(values, network.get(c), network.get(c + 1));
      }
    }
    return values;
  }
}
