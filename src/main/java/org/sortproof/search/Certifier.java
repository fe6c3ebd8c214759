package org.sortproof.search;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.sortproof.certificate.CertificateWriter;
import org.sortproof.certificate.Journal;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Compression;
import org.sortproof.io.OutputFile;
import org.sortproof.io.Progress;
import org.sortproof.io.Scratch;
import org.sortproof.io.Text;
import org.sortproof.io.UnfinishedRun;
import org.sortproof.io.Workers;
import org.sortproof.network.Network;
import org.sortproof.network.Prefix;
import org.sortproof.search.beam.BeamSearch;
import org.sortproof.search.huffman.HuffmanSearch;

/**
 * Searches for a certificate that S(n) is at least some bound, or that so many comparators must
 * follow a prefix, and writes it in sortnetopt's format.
 *
 * <pre>{@code
 * Certification found = new Certifier(9).certify(Path.of("n9.cert.bin.zst"));
 * }</pre>
 *
 * <p>A request that cannot be met throws {@link BadInputException}. A bound that is too high is no
 * such request: the answer is a smaller network, and nothing is written.
 */
public final class Certifier {
  /** The most channels that the search takes. */
  public static final int MAX_CHANNELS = HuffmanSearch.MAX_CHANNELS;

  private final int channels;
  private Prefix prefix;
  private OptionalInt bound = OptionalInt.empty();
  private int threads = Workers.allCores();
  private int beam;
  private Progress progress = Progress.SILENT;
  private boolean force;
  private boolean resume;

  /** A search on 1 to {@link #MAX_CHANNELS} channels. */
  public Certifier(int channels) {
    BadInputException.checkCount("channels", channels, MAX_CHANNELS);
    this.channels = channels;
    prefix = Prefix.empty(channels);
    beam = 1 << Math.max(0, channels - 1);
  }

  /**
   * Asks how many comparators must follow these, which may use fewer channels. The bound then
   * counts only those that follow.
   */
  public Certifier prefix(Network start) {
    prefix = Prefix.of("", start, channels);
    return this;
  }

  /** Aims at this bound, and not at S(n), which the search otherwise works out. */
  public Certifier bound(int comparators) {
    if (comparators < 0) {
      throw BadInputException.usage("a bound cannot be negative");
    }
    bound = OptionalInt.of(comparators);
    return this;
  }

  /** Uses this many threads, and not one for each core. One thread always writes the same bytes. */
  public Certifier threads(int count) {
    threads = count;
    return this;
  }

  /** Reports progress to this listener. */
  public Certifier progress(Progress listener) {
    progress = listener;
    return this;
  }

  /** Replaces an existing file, and the checkpoint of an unfinished run that is not resumed. */
  public Certifier force(boolean replace) {
    force = replace;
    return this;
  }

  /** Carries on from the file's checkpoint, if it has one. */
  public Certifier resume(boolean carryOn) {
    resume = carryOn;
    return this;
  }

  /** The width of the beam that finds the first network. A poor network costs only time. */
  Certifier beam(int width) {
    beam = width;
    return this;
  }

  /** Writes to a file, whose suffix picks the compression, with FILE.checkpoint meanwhile. */
  public Certification certify(Path file) throws IOException {
    Compression compression = Compression.ofName(file.toString());
    OutputFile.checkTarget(file, force);
    Path target = OutputFile.resolve(file);
    if (OutputFile.isDevice(target)) {
      try (OutputFile device = new OutputFile(file, force)) {
        return certify(device.stream(), compression);
      }
    }
    Network known = BeamSearch.find(prefix, beam, threads, Progress.SILENT);
    if (prefix.further(known) < bound.orElse(0)) {
      return refuted(known);
    }
    Path checkpoint = OutputFile.sibling(target, ".checkpoint");
    try (Workers workers = new Workers(threads);
        UnfinishedRun run =
            new UnfinishedRun(target, checkpoint, checkpoint, resume, force, progress);
        Journal journal = new Journal(run, channels);
        OutputFile output = new OutputFile(file, force)) {
      Result result = search(known, journal, run.resumed, workers);
      Certification found =
          write(result, new CertificateWriter(journal, output.stream(), compression, workers));
      if (found.holds()) {
        output.commit();
      }
      // Short of S(n) itself, the steps of an earlier run may be those of a far harder question.
      boolean exact = found.holds() && found.network().isPresent() && prefix.size() == 0;
      if (run.resumed && !exact && journal.steps() > found.steps()) {
        String used = Text.count(found.steps()) + " of its " + Text.count(journal.steps(), "step");
        progress.say(checkpoint + " is kept, since this result used only " + used);
      } else {
        run.remove();
      }
      return found;
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
  }

  /** Writes to a stream, which is left open. The steps wait in the temporary folder. */
  public Certification certify(OutputStream out, Compression compression) throws IOException {
    if (resume) {
      throw BadInputException.usage("only a run that writes a file can be resumed");
    }
    Network known = BeamSearch.find(prefix, beam, threads, Progress.SILENT);
    if (prefix.further(known) < bound.orElse(0)) {
      return refuted(known);
    }
    try (Workers workers = new Workers(threads);
        Scratch scratch = new Scratch();
        UnfinishedRun run = inScratch(scratch.file("steps"));
        Journal journal = new Journal(run, channels)) {
      Result result = search(known, journal, false, workers);
      return write(result, new CertificateWriter(journal, out, compression, workers));
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
  }

  private UnfinishedRun inScratch(Path file) throws IOException {
    return new UnfinishedRun(file, file, file, false, true, progress);
  }

  /** The smallest network known at the end, untangled, and the step that shows the bound, or -1. */
  private record Result(Network network, int step) {}

  /** A search that fails has found a smaller network. With no bound given, that is the next aim. */
  private Result search(Network known, Journal journal, boolean resumed, Workers workers)
      throws IOException {
    HuffmanSearch search = new HuffmanSearch(channels, journal, workers, progress);
    if (resumed) {
      search.resume();
    }
    Network smallest = known;
    while (true) {
      int aim = bound.orElse(prefix.further(smallest));
      String claim =
          prefix.size() == 0 ? "S(" + channels + ") >= " + aim : aim + " must follow the prefix";
      String size = Text.count(smallest.size(), "comparator");
      progress.say("a network of " + size + " sorts; searching for a certificate that " + claim);
      HuffmanSearch.Outcome outcome = search.prove(prefix, aim);
      if (outcome.smaller().isPresent()) {
        smallest = prefix.network().then(outcome.smaller().get().comparators()).untangled();
      }
      if (outcome.smaller().isEmpty() || bound.isPresent()) {
        return new Result(smallest, outcome.step());
      }
    }
  }

  private Certification write(Result result, CertificateWriter writer) throws IOException {
    if (result.step < 0) {
      return refuted(result.network);
    }
    int shown = bound.orElse(prefix.further(result.network));
    Optional<Network> whole = Optional.of(prefix.complete(result.network)); // This runs it, too.
    int steps = writer.write(result.step, shown, progress);

    return new Certification(
        channels, shown, steps, whole.filter(network -> prefix.further(network) <= shown));
  }

  private Certification refuted(Network smaller) {
    Network whole = prefix.complete(smaller);
    if (prefix.further(whole) >= bound.orElse(0)) {
      throw prefix.undecided(prefix.further(smaller));
    }
    return new Certification(channels, bound.orElse(0), 0, Optional.of(whole));
  }
}
