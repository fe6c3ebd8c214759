package org.sortproof.audit.bounds;

import java.util.Set;
import org.sortproof.network.Network;

/**
 * A network that bounds S(n) from above, once {@link UpperBounds} has checked it.
 *
 * @param source the file that holds it, or how it was made from other networks
 * @param restsOn the files behind it
 * @param assumes what was taken on trust in reading those files
 */
public record UpperBound(Network network, String source, Set<String> restsOn, Set<String> assumes) {
  /** S(n) is at most this. */
  public int size() {
    return network.size();
  }
}
