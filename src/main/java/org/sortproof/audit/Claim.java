package org.sortproof.audit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.sortproof.io.Text;
import org.sortproof.kernel.LowerBound;
import org.sortproof.kernel.PrefixBound;
import org.sortproof.kernel.Relation;
import org.sortproof.kernel.Sorter;
import org.sortproof.kernel.Theorem;
import org.sortproof.network.Comparator;
import org.sortproof.network.Network;

/**
 * What a kernel has proved about S(n), and about a prefix if one was given. It can be made from a
 * kernel's own theorems alone.
 */
public final class Claim {
  private final LowerBound bound;
  final Optional<Sorter> sorter;
  private final Optional<Relation> relation;
  private final Optional<PrefixBound> prefix;

  /** The sorter meets the prefix's bound if there is one, and else the bound on S(n). */
  private Claim(
      LowerBound bound,
      Optional<Sorter> sorter,
      Optional<Relation> relation,
      Optional<PrefixBound> prefix) {
    this.relation = relation;
    this.prefix = prefix;
    this.bound = bound;
    this.sorter = sorter;
  }

  static Claim of(Theorem theorem) {
    if (theorem instanceof LowerBound bound && !bound.isAssumed) {
      return new Claim(bound, Optional.empty(), Optional.empty(), Optional.empty());
    } else if (theorem instanceof Relation relation) {
      List<LowerBound> none =
          relation.terms.stream().map(term -> LowerBound.trivial(term.channels())).toList();
      return new Claim(
          relation.apply(none), Optional.empty(), Optional.of(relation), Optional.empty());
    } else if (theorem instanceof PrefixBound after) {
      return new Claim(after.withoutPrefix, Optional.empty(), Optional.empty(), Optional.of(after));
    }
    throw new IllegalArgumentException("this theorem is no proved bound");
  }

  /** The exact value, if the network meets the bound. Otherwise the claim stays as it is. */
  Claim with(Optional<Sorter> network) {
    return new Claim(bound, sorter.or(() -> network.filter(this::isMetBy)), relation, prefix);
  }

  boolean isMetBy(Sorter network) {
    return prefix.isPresent()
        ? prefix.get().isMetBy(network)
        : network.channels == channels() && network.comparators.size() == lowerBound();
  }

  /** The kernel's bound on S(n). */
  public LowerBound bound() {
    return bound;
  }

  /** The kernel's relation, for a budget log. */
  public Optional<Relation> relation() {
    return relation;
  }

  /** The n of S(n). */
  public int channels() {
    return bound.channels;
  }

  /** S(n) is at least this. */
  public int lowerBound() {
    return bound.size;
  }

  /** A checked sorting network whose size is the lower bound, which is then exact. */
  public Optional<Network> optimalNetwork() {
    return sorter.filter(s -> prefix.isEmpty()).map(s -> network(s.comparators));
  }

  /** The prefix that the certificate was held to, if one was given. */
  public Optional<Network> prefix() {
    return prefix.map(after -> network(after.prefix));
  }

  /** The comparators that any sorting network needs after that prefix. */
  public OptionalInt further() {
    return prefix.stream().mapToInt(after -> after.further).findAny();
  }

  /** A checked sorting network that begins with the prefix, and has just that many more. */
  public Optional<Network> completion() {
    return sorter.filter(s -> prefix.isPresent()).map(s -> network(s.comparators));
  }

  private Network network(List<Sorter.Pair> pairs) {
    return new Network(
        channels(), pairs.stream().map(c -> new Comparator(c.min(), c.max())).toList());
  }

  /** For a budget log: S(n) is at least the least of these. Otherwise none. */
  public List<Relation.Term> least() {
    return relation.map(proved -> proved.terms).orElse(List.of());
  }

  @Override
  public String toString() {
    if (prefix.isPresent()) {
      return "sorting "
          + Text.count(channels(), "channel")
          + (sorter.isPresent() ? " takes exactly " : " takes at least ")
          + Text.count(prefix.get().further, "comparator")
          + " after the prefix of "
          + Text.count(prefix.get().prefix.size());
    }
    String value = sorter.isEmpty() && relation.isPresent() ? show(least()) : "" + lowerBound();
    return "S(" + channels() + ")" + (sorter.isPresent() ? " = " : " >= ") + value;
  }

  /** As in "min(S(12) + 5, S(11) + 9)". */
  private static String show(List<Relation.Term> terms) {
    String list = terms.stream().map(Claim::show).collect(Collectors.joining(", "));
    return terms.size() == 1 ? list : "min(" + list + ")";
  }

  /** As in "S(12) + 5". The term of a size is a bare number. */
  public static String show(Relation.Term term) {
    return (term.channels() == 0 ? "" : "S(" + term.channels() + ") + ") + term.plus();
  }
}
