package org.sortproof.check.certificate;

import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sortproof.check.Flaw;
import org.sortproof.io.Text;
import org.sortproof.kernel.PrefixBound;
import org.sortproof.kernel.Sorter;
import org.sortproof.kernel.certificate.Certificate;
import org.sortproof.kernel.certificate.Steps;
import org.sortproof.kernel.common.Refusal;
import org.sortproof.network.Comparator;
import org.sortproof.network.Network;
import org.sortproof.network.Prefix;

/** Takes a checked certificate and a well-formed prefix through the kernel that joins them. */
final class PrefixCheck {
  private static final String BREACHES =
      """
      each comparator of the prefix joins two of the last step's channels | the prefix has a comparator outside the certificate's channels
      the last step's set lies in the prefix's outputs | the certificate is not about the prefix's outputs
      """;

  private PrefixCheck() {}

  /**
   * What else a certificate can prove, if it may be about a prefix. The last comparator of a prefix
   * leaves its two channels in order in every output, so two such channels are the sign.
   */
  static Optional<String> note(Steps.Step last) {
    BitSet set = last.set();
    boolean hasOrderedPair =
        Comparator.all(last.channels()).stream()
            .flatMap(c -> Stream.of(c, c.turned()))
            .anyMatch(c -> set.stream().allMatch(vector -> c.apply(vector) == vector));
    if (last.bound() == 0 || !hasOrderedPair) {
      return Optional.empty();
    }
    return Optional.of(
        "the last step is about only "
            + Text.count(set.cardinality())
            + " of the "
            + Text.count(1 << last.channels(), "input")
            + ", so it also proves that "
            + Text.count(last.bound(), "comparator")
            + " must follow any prefix that has those among its outputs; to check that of a"
            + " prefix, give --prefix FILE");
  }

  /** The kernel's bound. If the certificate is about something else, a {@link Flaw} is thrown. */
  static PrefixBound bound(String file, Certificate certificate, Network prefix) {
    Steps.Step last = certificate.result();
    Map<String, Long> position = Map.of("step", certificate.steps.count() - 1L);
    if (prefix.channels() > last.channels()) {
      String about = Text.count(last.channels(), "channel");
      String reason =
          "the last step is about " + about + ", and the prefix has " + prefix.channels();
      throw Flaw.of(file, position, reason);
    }
    try {
      return new PrefixBound(
          certificate,
          prefix.comparators().stream().map(c -> new Sorter.Pair(c.min(), c.max())).toList());
    } catch (Refusal refusal) {
      Prefix widened = Prefix.of(file, prefix, last.channels());
      BitSet strays = last.set();
      strays.andNot(widened.outputs());
      String reason =
          "the last step's set has the vector "
              + widened.network().show(strays.nextSetBit(0))
              + " (channel 0 first), which is no output of the prefix";
      Optional<Flaw.Rule> rule = Optional.of(Flaw.Rule.of(refusal, BREACHES));
      throw new Flaw(file, position, rule, reason, "", Map.of("prefix", widened.network()));
    }
  }
}
