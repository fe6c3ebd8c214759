package org.sortproof.search;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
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
  /** The most channels that the search takes without a prefix. */
  public static final int MAX_CHANNELS = 12;

  /** The most channels that the search takes after a prefix of at least one comparator. */
  public static final int MAX_CHANNELS_AFTER_PREFIX = HuffmanSearch.MAX_CHANNELS;

  private final int channels;
  private Network wholePrefix;
  private Prefix prefix;
  private OptionalInt bound = OptionalInt.empty();
  private int threads = Workers.allCores();
  private OptionalInt beam = OptionalInt.empty();
  private Progress progress = Progress.SILENT;
  private Consumer<BestSoFar> listener = best -> {};
  private boolean force;
  private boolean resume;

  /** A search on 1 to {@link #MAX_CHANNELS} channels, or on more if a prefix is then set. */
  public Certifier(int channels) {
    checkChannels(channels, MAX_CHANNELS_AFTER_PREFIX);
    this.channels = channels;
    prefix = Prefix.empty(channels);
    wholePrefix = prefix.network();
  }

  private static void checkChannels(int channels, int most) {
    if (channels < 1 || channels > most) {
      throw BadInputException.usage(
          "the number of channels must be from 1 to "
              + MAX_CHANNELS
              + ", or to "
              + MAX_CHANNELS_AFTER_PREFIX
              + " after a prefix that is not empty, not "
              + channels);
    }
  }

  /**
   * Asks how many comparators must follow these, which may use fewer channels. The bound then
   * counts only those that follow.
   */
  public Certifier prefix(Network start) {
    prefix = Prefix.of("", start, channels);
    wholePrefix = prefix.network();
    return this;
  }

  /**
   * Keeps only the first comparators of the prefix that was set. If all of them sort, the question
   * is whether the others can be fewer.
   */
  public Certifier first(int count) {
    prefix = new Prefix(wholePrefix.first(count));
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

  /** Tells this listener the bounds from both sides, at the start and whenever one improves. */
  public Certifier bestSoFar(Consumer<BestSoFar> bounds) {
    listener = bounds;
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
    beam = OptionalInt.of(width);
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
    BoundSearch search = start();
    if (search.isRefuted()) {
      return refuted(search.upper);
    }
    Path checkpoint = OutputFile.sibling(target, ".checkpoint");
    try (Workers workers = new Workers(threads);
        UnfinishedRun run =
            new UnfinishedRun(target, checkpoint, checkpoint, resume, force, progress);
        Journal journal = new Journal(run, channels);
        OutputFile output = new OutputFile(file, force)) {
      int step = search.run(journal, run.resumed, workers);
      Certification found =
          write(
              search, step, new CertificateWriter(journal, output.stream(), compression, workers));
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
    BoundSearch search = start();
    if (search.isRefuted()) {
      return refuted(search.upper);
    }
    try (Workers workers = new Workers(threads);
        Scratch scratch = new Scratch();
        UnfinishedRun run = inScratch(scratch.file("steps"));
        Journal journal = new Journal(run, channels)) {
      int step = search.run(journal, false, workers);
      return write(search, step, new CertificateWriter(journal, out, compression, workers));
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
  }

  private UnfinishedRun inScratch(Path file) throws IOException {
    return new UnfinishedRun(file, file, file, false, true, progress);
  }

  /** A search that knows a first network. */
  private BoundSearch start() {
    checkChannels(channels, prefix.size() == 0 ? MAX_CHANNELS : MAX_CHANNELS_AFTER_PREFIX);
    SmallestNetwork upper = new SmallestNetwork(prefix, wholePrefix, beam, threads);
    return new BoundSearch(prefix, bound, upper, progress, listener);
  }

  private Certification write(BoundSearch search, int step, CertificateWriter writer)
      throws IOException {
    if (search.isRefuted()) {
      return refuted(search.upper);
    }
    int shown = search.aim();
    int steps = writer.write(step, shown, progress);
    Optional<Network> whole = Optional.of(search.upper.whole());
    return new Certification(
        channels, shown, steps, whole.filter(network -> prefix.further(network) <= shown));
  }

  private Certification refuted(SmallestNetwork smaller) {
    if (prefix.further(smaller.whole()) >= bound.orElse(0)) {
      throw prefix.undecided(smaller.further());
    }
    return new Certification(channels, bound.orElse(0), 0, Optional.of(smaller.whole()));
  }
}
