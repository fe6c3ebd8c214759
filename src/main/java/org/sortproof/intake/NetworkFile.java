package org.sortproof.intake;

import java.util.List;
import java.util.Optional;
import org.sortproof.io.BadInputException;
import org.sortproof.network.Network;

/**
 * A network, not yet checked, and the file that it was read from.
 *
 * @param notes what was assumed in reading it
 * @param assumes what the file's code must do to be this network, if that is not known
 * @param doubt why it must not be checked. Only a network that is merely offered can have one
 */
public record NetworkFile(
    Member member,
    Network network,
    List<String> notes,
    Optional<String> assumes,
    Optional<Doubt> doubt) {
  /**
   * A helper that is not understood, or a width that the name puts in doubt.
   *
   * @param widest the most channels that the network may be meant to have
   */
  public record Doubt(BadInputException refusal, int widest) {}
}
