package org.sortproof.search.sat;

import java.io.IOException;
import java.util.Optional;
import org.sortproof.audit.Claim;
import org.sortproof.audit.Fault;
import org.sortproof.audit.LogConverter;
import org.sortproof.audit.Verdict;
import org.sortproof.audit.Verifier;
import org.sortproof.bundle.Bundle;
import org.sortproof.check.log.LogFindings;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Compression;
import org.sortproof.io.OutputFile;
import org.sortproof.io.Progress;
import org.sortproof.io.Source;
import org.sortproof.io.Text;
import org.sortproof.kernel.log.Level;

/** Does a network of at most K comparators sort N channels, starting from the prefixes of a log? */
public final class SatQuestion {
  /** A log that gives no prefixes, since it is false or cannot be read. */
  public static final class UnusableLog extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What checking it showed. */
    public final transient Verdict verdict;

    UnusableLog(Verdict verdict) {
      super(verdict.fault().map(Fault::reason).orElse(""), null, false, false);
      this.verdict = verdict;
    }
  }

  /** The question as a bundle would state it. */
  public final Bundle bundle;

  /** K as it was asked, which may be more than any network needs. */
  public final int size;

  final Optional<Source> log;

  /** With no log, the level must be 0, and the one prefix is the empty network. */
  public SatQuestion(int channels, int size, Optional<Source> log, int level) {
    BadInputException.checkCount("channels", channels, Bundle.MAX_CHANNELS);
    if (size < 0 || level < 0) {
      throw BadInputException.usage("neither K nor the level can be negative");
    }
    // Bubble sort shows that more slots than pairs of channels change no answer.
    int slots = Math.min(size, channels * (channels - 1) / 2);
    // If S(n) <= K < L, the log has no level L; otherwise R_K serves as well.
    bundle = new Bundle(channels, slots, Math.min(level, slots));
    this.size = size;
    this.log = log;
  }

  /**
   * Checks the log, writes its first L levels to a draft if given one, and returns N_(L+1), whose
   * parents are R_L.
   */
  public Level prefixes(Optional<OutputFile> copy, int threads, Progress progress)
      throws IOException {
    if (log.isEmpty()) {
      if (copy.isPresent()) {
        copy.get().stream().write(Compression.ZSTD.pack(new byte[0], 0));
      }
      return Level.first(bundle.channels());
    }
    Verifier verifier =
        new Verifier()
            .threads(threads)
            .progress(progress)
            .expectChannels(bundle.channels())
            .keepSurvivors(bundle.level());
    Verdict verdict =
        copy.isPresent()
            ? new LogConverter(verifier, threads, bundle.level())
                .convert(log.get(), copy.get(), Compression.ZSTD)
            : LogConverter.only(log.get(), verifier.verify(log.get()));
    if (!verdict.passedOver().isEmpty()) {
      progress.say(log.get().name() + ": passed over " + Text.some(verdict.passedOver(), 3));
    }
    Claim claim = verdict.claim().orElseThrow(() -> new UnusableLog(verdict));
    return verdict
        .log()
        .flatMap(LogFindings::kept)
        .filter(level -> bundle.level() <= level.lowerBound())
        .orElseThrow(
            () ->
                new BadInputException(
                    log.get().name(),
                    "has no level "
                        + bundle.level()
                        + " to take prefixes from; it shows "
                        + claim));
  }

  /** The instance for a member of R_L. */
  public PrefixInstance instance(Level prefixes, int number) {
    return new PrefixInstance(bundle, number, prefixes.parent(number));
  }
}
