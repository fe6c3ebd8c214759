package org.sortproof.search.sat;

import java.io.IOException;
import java.util.Optional;
import org.apache.commons.io.function.IOFunction;
import org.sortproof.bundle.Bundle;
import org.sortproof.io.BadInputException;
import org.sortproof.kernel.sat.Formula;
import org.sortproof.network.Network;
import org.sortproof.network.Prefix;

/**
 * Does a sorting network of at most K comparators begin with one given prefix? "No" says nothing of
 * S(n), so no outcome has a lower bound, and no bundle is written.
 *
 * @param size K, which counts the prefix
 */
record PrefixQuestion(Prefix prefix, int size) {
  /** The formula under a window. It is that of the untangled prefix, with its channels renamed. */
  Formula formula(int window) {
    if (slots() < 0) {
      throw BadInputException.usage(
          "the prefix alone has more than K comparators, so there is no formula");
    }
    return instance(slots()).formula(window);
  }

  /** A network that was run on all inputs, unless there is none. */
  Optional<Network> decide(IOFunction<PrefixInstance, PrefixInstance.Answer> solver)
      throws IOException {
    // Only a prefix with upside-down comparators takes more than one turn.
    int slots = slots();
    while (slots >= 0) {
      PrefixInstance.Answer answer = solver.apply(instance(slots));
      if (answer.network().isEmpty()) {
        break;
      }
      // Each channel gets its old name back, which is the place of its digit.
      String names = answer.entry().names();
      Network found =
          Renaming.renamed(answer.network().get(), i -> names.indexOf(Integer.toHexString(i)));
      Network whole = prefix.complete(found);
      if (whole.size() <= size) {
        return Optional.of(whole);
      }
      slots = prefix.further(found) - 1;
    }
    if (slots < slots()) {
      throw prefix.undecided(slots + 1);
    }
    return Optional.empty();
  }

  /** Bubble sort shows that more slots than pairs of channels change no answer. */
  private int slots() {
    int channels = prefix.network().channels();
    return Math.min(size - prefix.size(), channels * (channels - 1) / 2);
  }

  private PrefixInstance instance(int slots) {
    Bundle bundle = new Bundle(prefix.network().channels(), prefix.size() + slots, prefix.size());
    return new PrefixInstance(bundle, 0, prefix.network().untangled().numbers());
  }
}
