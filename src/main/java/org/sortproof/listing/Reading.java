package org.sortproof.listing;

import java.util.Optional;
import org.sortproof.io.BadInputException;
import org.sortproof.listing.NetworkReader.Result;

/**
 * A network that could be read, and may yet not be the one that its file means.
 *
 * @param refusal present if a helper is not understood, or the width is in doubt
 * @param widest the channels that its name suggests, or else those that it has
 */
public record Reading(Result result, Optional<BadInputException> refusal, int widest) {
  /** The network, unless it is refused. */
  public Result accepted() {
    if (refusal.isPresent()) {
      throw refusal.get();
    }
    return result;
  }
}
