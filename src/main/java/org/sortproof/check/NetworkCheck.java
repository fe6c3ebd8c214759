package org.sortproof.check;

import java.util.Map;
import java.util.Optional;
import org.sortproof.kernel.Sorter;
import org.sortproof.kernel.common.Refusal;
import org.sortproof.network.Network;
import org.sortproof.network.SortingCheck;

/** Takes a network of up to 16 channels through the kernel that runs every input. */
public final class NetworkCheck {
  /** The most channels that the kernel takes. */
  public static final int MAX_CHANNELS = Character.SIZE;

  private static final String BREACHES =
      """
      each comparator joins two of the channels | a comparator does not join two of the channels
      the network sorts every input | the network leaves an input unsorted
      a step of Van Voorhis leads to at least 2 channels | Van Voorhis's step was taken to fewer than 2 channels
      there are 2 to 32 channels | the two-value table was asked for fewer than 2 channels, or more than 32
      the cost is from 0 to 40 | the two-value table was asked for a cost that is not from 0 to 40
      each term has a bound on its channels | a term of a relation was given a bound on other channels
      """;

  private NetworkCheck() {}

  /** The kernel's word that the network sorts. If it does not, a {@link Flaw} is thrown. */
  public static Sorter sorter(String file, Network network) {
    try {
      return new Sorter(
          network.channels(),
          network.comparators().stream().map(c -> new Sorter.Pair(c.min(), c.max())).toList());
    } catch (Refusal refusal) {
      String input = network.show(SortingCheck.of(file, network).counterexample().orElseThrow());
      String reason = "the network does not sort the input " + input + " (first channel first)";
      throw new Flaw(
          file,
          Map.of(),
          Optional.of(Flaw.Rule.of(refusal, BREACHES)),
          reason,
          "",
          Map.of("network", network));
    }
  }
}
