package org.sortproof.inspect.explain;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.sortproof.check.log.LogOptions;
import org.sortproof.inspect.levels.ExtendedNetworks;
import org.sortproof.inspect.levels.LogInput;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Progress;
import org.sortproof.io.Source;
import org.sortproof.io.Text;
import org.sortproof.io.Tools;
import org.sortproof.io.Workers;
import org.sortproof.log.Limits;
import org.sortproof.log.Spelling;
import org.sortproof.network.Network;

/**
 * Follows any network through a killed log or a budget log, comparator by comparator.
 *
 * <pre>{@code
 * Explanation why = new NetworkExplainer().explain(Path.of("logs/n8.log.bz2"), network);
 * }</pre>
 *
 * <p>Input that cannot be read throws {@link BadInputException}.
 */
public final class NetworkExplainer {
  private int threads = Workers.allCores();
  private Progress progress = Progress.SILENT;
  private List<Spelling> spellings = Spelling.all();
  private OptionalInt channels = OptionalInt.empty();

  /** Uses this many threads, and not one for each core. The explanation does not depend on it. */
  public NetworkExplainer threads(int count) {
    threads = count;
    return this;
  }

  /** Reports progress to this listener. */
  public NetworkExplainer progress(Progress listener) {
    progress = listener;
    return this;
  }

  /** Considers only the spellings that pass this test. */
  public NetworkExplainer spelling(Predicate<Spelling> allowed) {
    spellings = Spelling.allowed(spellings, allowed);
    return this;
  }

  /** Of the logs in a folder or an archive, takes the one about n channels. */
  public NetworkExplainer channels(int n) {
    BadInputException.checkCount("channels", n, Limits.CHANNELS);
    channels = OptionalInt.of(n);
    return this;
  }

  /** As {@link #explain(Source, Network)}, for a file or a folder. */
  public Explanation explain(Path log, Network network) throws IOException {
    return explain(Source.of(log), network);
  }

  /** Follows a network through the one log in a source. It may use fewer channels than the log. */
  public Explanation explain(Source log, Network network) throws IOException {
    if (!network.isWellFormed()) {
      throw BadInputException.usage("each comparator must join two of the network's channels");
    }
    try (Tools tools = new Tools(threads, progress)) {
      LogInput input = new LogInput(log, new LogOptions(spellings, channels), tools);
      ExtendedNetworks extended = input.read(ExtendedNetworks::new);
      int width = extended.log.channels();
      if (network.channels() > width) {
        throw new BadInputException(
            input.name(),
            "is about "
                + Text.count(width, "channel")
                + ", and the network has "
                + network.channels());
      }
      Route route = new Route(new Network(width, network.comparators()), extended.log);
      return extended.log.header().isPresent()
          ? new BudgetLogRoute(route).follow(input)
          : new KilledLogRoute(route).follow(input, extended);
    }
  }
}
