package org.sortproof.kernel;

import static org.sortproof.kernel.common.Refusal.require;

import java.util.BitSet;
import java.util.List;
import org.sortproof.kernel.Sorter.Pair;
import org.sortproof.kernel.certificate.Certificate;
import org.sortproof.kernel.certificate.Steps.Step;

/**
 * In any sorting network that begins with the prefix, at least {@link #further} comparators follow
 * it. They sort the prefix's outputs, so they sort the last step's set, which takes that many.
 *
 * <p>This is no bound on S(n) plus the prefix's size: no optimal network need begin that way.
 */
public final class PrefixBound implements Theorem {
  public final int channels;
  public final List<Pair> prefix;
  public final int further;

  /** What the certificate shows of S(n), which does not count the prefix. */
  public final LowerBound withoutPrefix;

  /** The certificate must have had every step checked. */
  public PrefixBound(Certificate certificate, List<Pair> comparators) {
    Step last = certificate.result();
    channels = last.channels();
    prefix = List.copyOf(comparators);
    further = last.bound();
    withoutPrefix = LowerBound.of(certificate);
    require(
        prefix.stream().allMatch(c -> c.joinsTwoOf(channels)),
        "each comparator of the prefix joins two of the last step's channels");
    BitSet outputs = new BitSet();
    for (int input = 0; input < 1 << channels; input++) {
      outputs.set(Sorter.output(prefix, input));
    }
    require(
        last.set().stream().allMatch(outputs::get),
        "the last step's set lies in the prefix's outputs");
  }

  /** Whether the network begins with the prefix, and has just that many comparators more. */
  public boolean isMetBy(Sorter whole) {
    return whole.channels == channels
        && whole.comparators.size() == prefix.size() + further
        && whole.comparators.subList(0, prefix.size()).equals(prefix);
  }
}
