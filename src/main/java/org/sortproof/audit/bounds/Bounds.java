package org.sortproof.audit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sortproof.check.NetworkCheck;
import org.sortproof.io.BadInputException;
import org.sortproof.kernel.LowerBound;
import org.sortproof.kernel.Relation;
import org.sortproof.network.ChannelRemoval;
import org.sortproof.network.Network;
import org.sortproof.network.SortingCheck;

/** The bounds on S(n) that follow from checked proofs and networks alone. */
public final class Bounds {
  /** The table runs from n = 1 to the widest input, and at least to this. */
  public static final int ROWS = 16;

  /**
   * A bound and why it holds.
   *
   * @param reason the last step that leads to it
   * @param cited whether it rests on Van Voorhis's theorem, which the kernel applies and Coq proves
   * @param assumed whether it needs an assumption
   * @param restsOn the files and assumptions behind every step
   */
  public record Bound(
      int size, String reason, boolean cited, boolean assumed, SortedSet<String> restsOn) {}

  /** What is known of one S(n). */
  public record Row(int channels, Bound lower, Optional<Bound> upper) {
    /** Whether the two bounds meet. */
    public boolean isExact() {
      return upper.filter(bound -> bound.size() == lower.size()).isPresent();
    }
  }

  /** A kernel's bound, with what is said of it. */
  private record Known(LowerBound theorem, String reason, boolean cited, Set<String> restsOn) {}

  /** A network that was checked to sort, and the file that it comes from. */
  private record Sorting(Network network, String reason, Set<String> restsOn) {}

  private final Map<Integer, Known> lower = new HashMap<>();
  private final Map<Integer, Sorting> upper = new HashMap<>();
  private final List<Map.Entry<String, Relation>> relations = new ArrayList<>();
  private final List<LowerBound> assumptions = new ArrayList<>();

  /** Nothing is known yet but S(1) = 0. */
  public Bounds() {
    raise(new Known(LowerBound.trivial(1), "one channel is sorted", false, Set.of()));
    add(new Sorting(new Network(1, List.of()), "one channel is sorted", Set.of()));
  }

  /** Adds a kernel's claim. */
  public void add(String file, Claim claim) {
    raise(new Known(claim.bound, "proof " + file, false, Set.of(file)));
    claim.relation.ifPresent(relation -> relations.add(Map.entry(file, relation)));
    claim
        .optimalNetwork()
        .ifPresent(network -> add(new Sorting(network, "network in " + file, Set.of(file))));
  }

  /** Adds S(n) >= size, unchecked. */
  public void assume(int channels, int size) {
    assumptions.add(LowerBound.assumed(channels, size));
  }

  /** Checks a network, and adds it if it sorts. */
  public SortingCheck add(String file, Network network) {
    SortingCheck check = SortingCheck.of(file, network);
    if (check.sorts()) {
      add(new Sorting(network, "network " + file, Set.of(file)));
    }
    return check;
  }

  /** A network that is too wide for the kernel must have passed a {@link SortingCheck}. */
  private void add(Sorting sorting) {
    Network network = sorting.network();
    if (network.channels() <= NetworkCheck.MAX_CHANNELS) {
      NetworkCheck.sorter(sorting.reason(), network);
    }
    upper.merge(
        network.channels(),
        sorting,
        (old, fresh) -> network.size() < old.network().size() ? fresh : old);
  }

  /**
   * The table. Lower bounds are carried up by the kernel, and networks down by losing a channel.
   */
  public List<Row> rows() {
    int widest =
        assumptions.stream()
            .map(bound -> bound.channels)
            .reduce(Math.max(ROWS, Collections.max(upper.keySet())), Math::max);
    Sorting wider = null;
    for (int n = widest; n > 1; n--) {
      wider = wider == null ? null : addNarrower(wider);
      wider = upper.getOrDefault(n, wider);
    }
    // Assumptions come second, so that a row is marked only if they raise it.
    carryUp(widest);
    for (LowerBound bound : assumptions) {
      String words = "assumed S(" + bound.channels + ") >= " + bound.size;
      raise(new Known(bound, words, false, Set.of(words)));
    }
    carryUp(widest);
    return IntStream.rangeClosed(1, widest).mapToObj(this::row).toList();
  }

  /** A relation needs only narrower rows, so one pass upwards reaches the fixed point. */
  private void carryUp(int widest) {
    for (int n = 2; n <= widest; n++) {
      for (Map.Entry<String, Relation> log : relations) {
        if (log.getValue().channels == n) {
          apply(log.getValue(), Optional.of(log.getKey()));
        }
      }
      apply(Relation.vanVoorhis(n), Optional.empty());
    }
  }

  /** The relation is a budget log's, or else Van Voorhis's. */
  private void apply(Relation relation, Optional<String> file) {
    List<Known> terms = relation.terms.stream().map(term -> known(term.channels())).toList();
    raise(
        new Known(
            relation.apply(terms.stream().map(Known::theorem).toList()),
            Claim.show(relation.terms) + ", " + file.orElse("Van Voorhis (cited)"),
            file.isEmpty() || terms.stream().anyMatch(Known::cited),
            Stream.concat(file.stream(), terms.stream().flatMap(term -> term.restsOn().stream()))
                .collect(Collectors.toSet())));
  }

  /** Past the limit of the check, its row gets no network, but a still narrower one may. */
  private Sorting addNarrower(Sorting wider) {
    Network network = ChannelRemoval.from(wider.network());
    String reason = "the network for n = " + wider.network().channels() + ", less a channel";
    try {
      SortingCheck check = SortingCheck.of("", network);
      if (check.sorts()) {
        add(new Sorting(check.withoutRedundant(), reason, wider.restsOn()));
      }
    } catch (BadInputException e) {
      reason += ", unchecked";
    }
    return new Sorting(network, reason, wider.restsOn());
  }

  private Row row(int channels) {
    Known least = known(channels);
    Optional<Sorting> most = Optional.ofNullable(upper.get(channels));
    int size = least.theorem().size;
    if (least.theorem().isAssumed && most.isPresent() && size > most.get().network().size()) {
      throw BadInputException.usage(
          "what is assumed cannot hold: it gives S("
              + channels
              + ") >= "
              + size
              + ", and "
              + most.get().reason()
              + " sorts with "
              + most.get().network().size());
    }
    return new Row(
        channels,
        new Bound(
            size,
            least.reason(),
            least.cited(),
            least.theorem().isAssumed,
            new TreeSet<>(least.restsOn())),
        most.map(
            s ->
                new Bound(
                    s.network().size(), s.reason(), false, false, new TreeSet<>(s.restsOn()))));
  }

  private Known known(int channels) {
    return requireNonNull(lower.get(channels));
  }

  /** On a tie the earlier bound stays, so what is checked goes before what is cited or assumed. */
  private void raise(Known bound) {
    lower.merge(
        bound.theorem().channels,
        bound,
        (old, fresh) -> fresh.theorem().size > old.theorem().size ? fresh : old);
  }
}
