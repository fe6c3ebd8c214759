package org.sortproof.inspect.diagnose;

import java.util.OptionalLong;
import org.sortproof.inspect.levels.Cause;
import org.sortproof.network.Network;

/**
 * A network that a log drops, though nothing that it keeps subsumes it and no line kills it by a
 * reflection.
 *
 * @param cause that of the line which drops it, or a gap if none does
 * @param line from 1, and absent for a gap
 * @param hasReflection whether the reflection of another network subsumes it all the same
 */
public record Loss(
    Network network, Cause cause, String file, OptionalLong line, boolean hasReflection) {}
