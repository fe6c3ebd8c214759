package org.sortproof.search;

import org.sortproof.network.Network;

/**
 * How far a search for a certificate has come. Both bounds count what follows the prefix.
 *
 * @param lower so many are needed, and the checkpoint has the steps for a certificate of that
 * @param upper so many are enough
 * @param network the prefix and {@code upper} more comparators, which was checked to sort
 */
public record BestSoFar(int lower, int upper, Network network) {}
