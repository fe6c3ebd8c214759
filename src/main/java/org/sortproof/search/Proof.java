package org.sortproof.search;

import java.util.List;
import java.util.Optional;
import org.sortproof.log.LevelCounts;
import org.sortproof.network.Network;

/**
 * What a search found. Only checking its log makes it a proof.
 *
 * @param levels from 1 to the last that was searched
 * @param network the sorting network, if the search reached one
 */
public record Proof(int channels, List<LevelCounts> levels, Optional<Network> network) {
  /** The lines of the log. */
  public long lines() {
    return levels.stream().mapToLong(level -> level.generated() - level.survivors()).sum();
  }
}
