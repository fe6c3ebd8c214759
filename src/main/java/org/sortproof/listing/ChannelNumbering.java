package org.sortproof.listing;

import static org.sortproof.io.Text.count;
import static org.sortproof.listing.text.WrittenComparator.isLayer;
import static org.sortproof.listing.text.WrittenComparator.runs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sortproof.listing.NetworkReader.Result;
import org.sortproof.listing.text.Listing;
import org.sortproof.listing.text.StatedCount;
import org.sortproof.listing.text.StatedCount.Of;
import org.sortproof.listing.text.WrittenComparator;
import org.sortproof.listing.text.WrittenNetwork;
import org.sortproof.network.Comparator;
import org.sortproof.network.Network;

/**
 * Makes a network of what was written: settles what the channels count from and how many there are,
 * and holds the file to its own counts.
 *
 * @param namesZero whether another network of the file names channel 0, which this may leave alone
 * @param median whether a function that returns a channel must return the middle one
 */
record ChannelNumbering(
    Listing listing, OptionalInt base, OptionalInt channels, boolean namesZero, boolean median) {
  Result resolve(WrittenNetwork written) {
    written.refuseFlaw();
    List<String> notes = new ArrayList<>(listing.notes());
    notes.addAll(written.notes);
    Optional<StatedCount> stated = written.stated(Of.CHANNELS);
    int first = base.orElseGet(() -> first(written, notes));
    int named = WrittenComparator.channels(written.pairs).length() - first;
    int width = stated.map(StatedCount::value).orElse(channels.orElse(named));
    String empty = "holds no comparators; if the empty network is meant, give --channels";
    listing.require(width > 0, written.line, empty);
    listing.channel(Integer.toString(width), written.line);
    List<Comparator> comparators = new ArrayList<>();
    String by = stated.map(count -> " that line " + count.line() + " allows").orElse("");
    String range = "lies outside the channels " + first + " to " + (first + width - 1) + by;
    for (WrittenComparator pair : written.pairs) {
      int min = pair.min() - first;
      int max = pair.max() - first;
      boolean fits = Math.min(min, max) >= 0 && Math.max(min, max) < width;
      String reason = "comparator %s, %s, " + (fits ? "needs two different channels" : range);
      listing.require(fits && min != max, pair.line(), reason, comparators.size() + 1, pair);
      comparators.add(new Comparator(min, max));
    }
    Network network = new Network(width, comparators);
    Optional<List<List<Integer>>> layers = layers(written.pairs);
    written.counts.forEach(each -> check(each, network, first, layers.map(List::size).orElse(0)));
    for (StatedCount count : written.counts) {
      if (count.of() == Of.LIKELY_SIZE && count.value() != network.size()) {
        notes.add(
            Listing.fill(
                "the %s on line %s is not taken for the size", count.value(), count.line()));
      }
    }
    Optional<String> assumes = written.assumptions.stream().reduce((a, b) -> a + ", and that " + b);
    assumes.ifPresent(clauses -> notes.add("assumes that " + clauses));
    return new Result(network, first, layers.orElseGet(network::layers), notes, assumes);
  }

  private int first(WrittenNetwork written, List<String> notes) {
    BitSet used = WrittenComparator.channels(written.pairs);
    Optional<StatedCount> told = written.stated(Of.BASE);
    if (told.isPresent() || used.isEmpty() || used.get(0)) {
      return told.map(count -> Math.min(count.value(), 1)).orElse(0);
    }
    boolean likely = !namesZero && written.stated(Of.LIKELY_BASE).isEmpty();
    Optional<StatedCount> width = written.stated(Of.CHANNELS);
    int first = width.map(count -> used.length() == count.value() + 1).orElse(likely) ? 1 : 0;
    String note = "never names channel 0, and is read to count from %s; --base %s overrides this";
    notes.addAll(first == 0 && namesZero ? List.of() : List.of(note.formatted(first, 1 - first)));
    return first;
  }

  private void check(StatedCount count, Network network, int first, int ownLayers) {
    int value = count.value();
    int width = network.channels();
    boolean fits =
        switch (count.of()) {
          case CHANNELS -> value == width && value == channels.orElse(width);
          case SIZE -> value == network.size();
          case SIZE_OR_CHANNELS -> value == network.size() || value == width;
          // A file need not run each comparator as early as it could.
          case DEPTH ->
              value == ownLayers || (value >= network.depth() && value <= network.rows().size());
          case BASE -> value == first || base.isPresent();
          case LIKELY_BASE, LIKELY_SIZE -> true;
          case RETURNED ->
              !median || value - first == width / 2 || value - first == (width - 1) / 2;
        };
    if (!fits) {
      String reason = "states " + count.of().phrase.formatted(value) + ", but has %s, %s, depth %s";
      String on = count(channels.orElse(width), "channel") + " from " + first;
      throw listing.flaw(count.line(), reason, on, "size " + network.size(), network.depth());
    }
  }

  /** The file's lists, lines or paragraphs, whichever are layers. A pair a line shows none. */
  private static Optional<List<List<Integer>>> layers(List<WrittenComparator> pairs) {
    List<Integer> places = IntStream.range(0, pairs.size()).boxed().toList();
    IntFunction<List<List<Integer>>> byLines =
        gap -> runs(places, (a, b) -> pairs.get(a).line() + gap <= pairs.get(b).line());
    return Stream.concat(
            Stream.of(runs(places, (a, b) -> pairs.get(a).group() != pairs.get(b).group()))
                .filter(all -> all.size() > 1),
            IntStream.of(1, 2).mapToObj(byLines).filter(all -> all.size() < pairs.size()))
        .filter(all -> all.stream().allMatch(run -> isLayer(run.stream().map(pairs::get).toList())))
        .findFirst();
  }
}
