package org.sortproof.listing.text;

import static java.util.function.Predicate.not;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sortproof.io.BadInputException;

/** One network as its file has it. The readers fill it in. */
public final class WrittenNetwork {
  public final List<WrittenComparator> pairs = new ArrayList<>();
  public final List<StatedCount> counts = new ArrayList<>();

  /** What was guessed or ignored for this network alone. */
  public final List<String> notes = new ArrayList<>();

  /** What code must do to be this network, and is not known to do. Each is a clause. */
  public final Set<String> assumptions = new LinkedHashSet<>();

  /** The names whose meaning is assumed. The file must not define them. */
  public final Set<String> callees = new LinkedHashSet<>();

  /**
   * Code that suggests a width and states none: a branch's label, or a signature of two lengths.
   */
  public String heading = "";

  /** Where it starts. */
  public final int line;

  /** Its function, key or label, or nothing. */
  public String name;

  /** Why it cannot be read. Others in its file still may be. */
  public @Nullable BadInputException flaw;

  public WrittenNetwork(int line, String name) {
    this.line = line;
    this.name = name;
  }

  /** The networks that a reading gives, or one that holds its flaw. */
  public static List<WrittenNetwork> orFlaw(String name, Supplier<List<WrittenNetwork>> reading) {
    try {
      return reading.get();
    } catch (BadInputException e) {
      WrittenNetwork written = new WrittenNetwork((int) e.line(), name);
      written.flaw = e;
      return List.of(written);
    }
  }

  public void refuseFlaw() {
    if (flaw != null) {
      throw flaw;
    }
  }

  /** The first count of this kind. */
  public Optional<StatedCount> stated(StatedCount.Of of) {
    return counts.stream().filter(count -> count.of() == of).findFirst();
  }

  /** Whether a count bears out this width. A "size" does only if it is not the comparators'. */
  public boolean statesChannels(int width) {
    return stated(StatedCount.Of.CHANNELS).isPresent()
        || (width != pairs.size()
            && stated(StatedCount.Of.SIZE_OR_CHANNELS)
                .filter(size -> size.value() == width)
                .isPresent());
  }

  /** A network of these comparators, of which the same is stated as of this one. */
  WrittenNetwork with(int start, List<WrittenComparator> comparators) {
    WrittenNetwork other = new WrittenNetwork(start, name);
    other.pairs.addAll(comparators);
    other.counts.addAll(counts);
    other.assumeAs(this);
    return other;
  }

  private void assumeAs(WrittenNetwork other) {
    notes.addAll(other.notes);
    assumptions.addAll(other.assumptions);
    callees.addAll(other.callees);
  }

  public static List<WrittenComparator> pairs(List<WrittenNetwork> parts) {
    return parts.stream().flatMap(part -> part.pairs.stream()).toList();
  }

  /** For each channel, the comparators that it meets. They alone decide what a network does. */
  private List<String> byChannel() {
    return WrittenComparator.channels(pairs).stream()
        .mapToObj(c -> pairs.stream().filter(p -> p.min() == c || p.max() == c).toList().toString())
        .toList();
  }

  /** Some networks, as one if they are a single network written several times. */
  public static List<WrittenNetwork> withoutCopies(Listing listing, List<WrittenNetwork> found) {
    if (listing.several != Listing.Several.REFUSE
        || found.size() < 2
        || found.stream().anyMatch(one -> one.flaw != null)
        // A sort5 that is a copy of sort4 is a faulty network of its own.
        || found.stream()
                .map(one -> one.name.replaceAll("\\D", ""))
                .filter(not(String::isEmpty))
                .distinct()
                .count()
            > 1
        || found.stream().map(WrittenNetwork::byChannel).distinct().count() != 1) {
      return found;
    }
    for (WrittenNetwork copy : found.subList(1, found.size())) {
      found.get(0).counts.addAll(copy.counts);
      found.get(0).assumeAs(copy);
      listing.note("line %s gives the same network again", copy.line);
    }
    return List.of(found.get(0));
  }

  /** One after the other. A count that is true of its own part says nothing of the whole. */
  public static WrittenNetwork joined(List<WrittenNetwork> parts) {
    WrittenNetwork whole = new WrittenNetwork(parts.get(0).line, parts.get(0).name);
    StatedCount widest = null;
    for (WrittenNetwork part : parts) {
      whole.pairs.addAll(part.pairs);
      whole.assumeAs(part);
      for (StatedCount count : part.counts) {
        if (count.of() == StatedCount.Of.CHANNELS) {
          widest = widest == null || count.value() > widest.value() ? count : widest;
        } else if (count.of() == StatedCount.Of.DEPTH) {
          whole.notes.add("the depth on line " + count.line() + " is ignored");
        } else if (!count.isSize(part.pairs.size())) {
          whole.counts.add(count);
        }
      }
    }
    whole.counts.addAll(widest == null ? List.of() : List.of(widest));
    return parts.size() == 1 ? parts.get(0) : whole;
  }
}
