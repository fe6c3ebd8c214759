package org.sortproof.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sortproof.audit.Status;
import org.sortproof.io.Text;
import org.sortproof.listing.NetworkReader.Part;
import org.sortproof.listing.NetworkReader.Result;
import org.sortproof.network.Comparator;
import org.sortproof.network.MedianCheck;
import org.sortproof.network.NearMiss;
import org.sortproof.network.Network;
import org.sortproof.network.SortingCheck;

/**
 * The check of one network, in words and as JSON.
 *
 * @param median if that was the question
 */
public record NetworkReport(
    SortingCheck check, Optional<MedianCheck> median, Optional<NearMiss> nearMiss) {
  /** The answer to whether a network sorts. */
  public static NetworkReport of(SortingCheck check) {
    return new NetworkReport(check, Optional.empty(), NearMiss.of(check));
  }

  /** The answer to whether it selects the median. */
  public static NetworkReport of(MedianCheck median) {
    return new NetworkReport(median.sorting(), Optional.of(median), NearMiss.of(median.sorting()));
  }

  /** It follows the question that was asked. */
  public Status status() {
    boolean holds = median.map(MedianCheck::selectsMedian).orElse(check.sorts());
    return holds ? Status.VERIFIED : Status.REJECTED;
  }

  /** The answer in one line. */
  public String headline() {
    Network network = check.network();
    boolean holds = status() == Status.VERIFIED;
    String answer =
        median.isPresent()
            ? (holds ? "selects the median" : "does not select the median")
            : (holds ? "sorts" : "does not sort");
    String sizes =
        Text.count(network.channels(), "channel")
            + ", "
            + Text.count(network.size(), "comparator")
            + ", depth "
            + network.depth();
    if (holds) {
      return answer + ": " + sizes + (median.isPresent() && check.sorts() ? "; it sorts too" : "");
    }
    long input = median.map(MedianCheck::counterexample).orElse(check.counterexample()).getAsLong();
    return answer
        + ": "
        + sizes
        + "; the input "
        + network.show(input)
        + " (first channel first) comes out as "
        + network.show(network.apply(input))
        + nearMiss.map(NetworkReport::words).orElse("");
  }

  /** The same for a network as it was read, which may be one of its file's several. */
  public String headline(Result read, Optional<Part> part) {
    String name = name(part).map(own -> " (" + own + ")").orElse("");
    String place = part.map(own -> "line " + own.line() + name + ": ").orElse("");
    return place + headline() + assuming(read.assumes());
  }

  private static Optional<String> name(Optional<Part> part) {
    return part.map(Part::name).filter(own -> !own.isEmpty());
  }

  private static String words(NearMiss miss) {
    return switch (miss) {
      case REVERSE ->
          "; it sorts in reverse, with the largest value first, and sorts once all its pairs are turned over";
      case TURNED_OVER -> "; it sorts once its upside-down pairs (j,i) are turned over to (i,j)";
      case UNTANGLED ->
          "; it sorts onto its channels in another order, which 'network convert --untangle' mends";
    };
  }

  /** The redundant comparators as their file counts channels, so that they can be found there. */
  public String redundant(int base) {
    List<Comparator> all = check.network().comparators();
    return "redundant comparators: "
        + (check.redundant().isEmpty()
            ? "none"
            : check.redundant().stream()
                .map(
                    i ->
                        "no. "
                            + (i + 1)
                            + " "
                            + new Comparator(all.get(i).min() + base, all.get(i).max() + base))
                .collect(Collectors.joining(", ")));
  }

  /** The answer for a file of this name. */
  public Json json(String file) {
    return new Json()
        .put("verdict", status())
        .put("file", file)
        .put("sorts", check.sorts())
        .put("channels", check.network().channels())
        .put("size", check.network().size())
        .put("depth", check.network().depth())
        .put("redundant", check.redundant().size())
        .put("redundantAt", check.redundant())
        .putAny("counterexample", bits(check.counterexample()))
        .put("median", median.map(MedianCheck::selectsMedian))
        .putAny("medianCounterexample", median.map(m -> bits(m.counterexample())).orElse(List.of()))
        .putAll(nearMiss.map(miss -> Map.of(key(miss), true)).orElse(Map.of()));
  }

  /** The same, with how the network was read. */
  public Json json(String file, Result read, Optional<Part> part) {
    return json(file)
        .put("base", read.base())
        .put("line", part.map(Part::line))
        .put("name", name(part))
        .put("assumes", read.assumes())
        .putAny("notes", read.notes());
  }

  private static String key(NearMiss miss) {
    return switch (miss) {
      case REVERSE -> "sortsInReverse";
      case TURNED_OVER -> "sortsTurnedOver";
      case UNTANGLED -> "sortsUntangled";
    };
  }

  /** A network that was drawn or converted, with the text that was made of it. */
  public static Json written(Network network, Object format, String text, Result read) {
    return Json.withSizes(network)
        .put("format", format)
        .put("text", text)
        .put("assumes", read.assumes())
        .putAny("notes", read.notes());
  }

  /** The end of an answer's line, if the answer rests on what some code does. */
  public static String assuming(Optional<String> assumes) {
    return assumes.map(clause -> "; assumes that " + clause).orElse("");
  }

  private List<Integer> bits(OptionalLong input) {
    int channels = input.isPresent() ? check.network().channels() : 0;
    return IntStream.range(0, channels).mapToObj(i -> (int) (input.getAsLong() >>> i) & 1).toList();
  }
}
