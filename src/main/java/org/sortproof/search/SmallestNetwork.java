package org.sortproof.search;

import java.util.OptionalInt;
import org.sortproof.io.Progress;
import org.sortproof.network.Network;
import org.sortproof.network.Prefix;
import org.sortproof.network.SortingCheck;
import org.sortproof.search.beam.BeamSearch;

/** The smallest sorting network known that begins with a prefix: the bound from above. */
final class SmallestNetwork {
  /** After a prefix, the first beam's sets have 2^20 bits in all, whatever the channels. */
  private static final int FIRST_BEAM_BITS = 20;

  /** A beam of that width takes about as long as this many steps of the search for a proof. */
  private static final int STEPS_A_FIRST_BEAM = 1 << 12;

  /** No beam is more than this many times as wide as the first. */
  private static final int WIDEST = 1 << 8;

  private final Prefix prefix;
  private final int threads;
  private final int firstWidth;
  private int widened = 1;
  private int further;
  private Network whole;

  /**
   * Begins with the network that the prefix was cut from if that sorts, and else with a beam's.
   *
   * @param beam the width of the first beam, if it is not to be chosen from the question
   */
  SmallestNetwork(Prefix prefix, Network given, OptionalInt beam, int threads) {
    this.prefix = prefix;
    this.threads = threads;
    int channels = given.channels();
    int bits =
        prefix.size() == 0 ? channels - 1 : Math.min(channels - 1, FIRST_BEAM_BITS - channels);
    firstWidth = beam.orElse(1 << bits);
    boolean sorts = given.size() > 0 && SortingCheck.of(given).sorts();
    Network first = sorts ? given : BeamSearch.find(prefix, firstWidth, threads, Progress.SILENT);
    further = prefix.further(first);
    whole = sorts ? given : prefix.complete(first);
  }

  /** The fewest comparators known to complete the untangled prefix. */
  int further() {
    return further;
  }

  /** The network, with the prefix as written. Upside-down comparators there may make it longer. */
  Network whole() {
    return whole;
  }

  /** Keeps a network if it is smaller. Once untangled, it must begin with the untangled prefix. */
  void offer(Network found) {
    if (prefix.further(found) < further) {
      further = prefix.further(found);
      Network completed = prefix.complete(found);
      whole = completed.size() < whole.size() ? completed : whole;
    }
  }

  /**
   * Tries a beam that costs about as much as these steps did, if it is at least four times as wide
   * as the last. The next bound from below would cost several times as much, and may be false.
   */
  void keepUpWith(int steps, Progress progress) {
    int times = Math.min(WIDEST, steps / STEPS_A_FIRST_BEAM);
    if (times >= 4 * widened) {
      widened = times;
      offer(BeamSearch.find(prefix, times * firstWidth, threads, progress));
    }
  }
}
