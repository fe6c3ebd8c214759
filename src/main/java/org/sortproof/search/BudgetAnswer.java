package org.sortproof.search;

import java.util.List;
import java.util.Optional;
import org.sortproof.log.LevelCounts;
import org.sortproof.network.Network;

/**
 * What a search under budgets found. Only checking its log makes it a proof.
 *
 * @param levels from 1 to the last that was searched
 * @param network a network that meets the budgets, if there is one. Without a size it need not sort
 */
public record BudgetAnswer(int channels, List<LevelCounts> levels, Optional<Network> network) {
  /** Whether a network meets the budgets, so that there is no log. */
  public boolean met() {
    return network.isPresent();
  }

  /** The log's {@code killed} lines. */
  public long lines() {
    return levels.stream().mapToLong(LevelCounts::subsumed).sum();
  }
}
