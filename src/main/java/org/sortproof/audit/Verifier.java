package org.sortproof.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.sortproof.check.log.LineListener;
import org.sortproof.check.log.LogOptions;
import org.sortproof.intake.FileSigns;
import org.sortproof.intake.NetworkFile;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Input;
import org.sortproof.io.Progress;
import org.sortproof.io.Source;
import org.sortproof.io.Text;
import org.sortproof.io.Workers;
import org.sortproof.listing.NetworkReader;
import org.sortproof.listing.Reading;
import org.sortproof.log.Limits;
import org.sortproof.log.Spelling;
import org.sortproof.network.Network;
import org.sortproof.network.Prefix;

/**
 * Checks proofs of any kind. Set it up, then call {@link #verify} as often as needed.
 *
 * <pre>{@code
 * Verdict verdict = new Verifier().expectSize(19).verify(Path.of("logs/n8.log.bz2")).get(0);
 * }</pre>
 */
public final class Verifier {
  private static final String PROOF_NAME = "(?i)logs?_\\d.*|.*\\.(?:log|bin|cert)(?:\\.\\w+)?";

  private int threads = Workers.allCores();
  private Progress progress = Progress.SILENT;
  private List<Spelling> spellings = Spelling.all();
  private OptionalInt channels = OptionalInt.empty();
  private OptionalInt size = OptionalInt.empty();
  private Optional<Network> prefix = Optional.empty();
  private Optional<Network> wholePrefix = Optional.empty();
  private int keptLevel = -1;
  private Optional<String> prefixAssumes = Optional.empty();
  private boolean strict;
  private boolean trustCalls;
  private boolean unpackedHash;

  /** Uses this many threads, and not one for each core. The verdict does not depend on it. */
  public Verifier threads(int count) {
    threads = count;
    return this;
  }

  /** Reports progress to this listener. */
  public Verifier progress(Progress listener) {
    progress = listener;
    return this;
  }

  /** Rejects a proof about another number of channels. */
  public Verifier expectChannels(int n) {
    if (n < 1 || n > Limits.CHANNELS) {
      throw BadInputException.usage(
          "the number of channels must be from 1 to " + Limits.CHANNELS + ", not " + n);
    }
    channels = OptionalInt.of(n);
    return this;
  }

  /** Rejects a proof of another bound. */
  public Verifier expectSize(int comparators) {
    if (comparators < 0) {
      throw BadInputException.usage("a size cannot be negative");
    }
    size = OptionalInt.of(comparators);
    return this;
  }

  /**
   * Rejects all but a certificate about this prefix's outputs, whose claim then says how many
   * comparators must follow. The prefix may have fewer channels than the certificate.
   */
  public Verifier prefix(Network start) {
    prefix = Optional.of(Prefix.of("", start, start.channels()).network());
    wholePrefix = prefix;
    prefixAssumes = Optional.empty();
    return this;
  }

  /** The same for a prefix as it was read, so that each verdict says what that assumes. */
  public Verifier prefix(NetworkReader.Result start) {
    prefix(start.network());
    prefixAssumes = start.assumes().map(clause -> "in the prefix, " + clause);
    return this;
  }

  /**
   * Keeps only the first comparators of the prefix that was set. If all of them sort, and the
   * others are as many as a certificate asks for, its bound is exact.
   */
  public Verifier first(int count) {
    Network whole = wholePrefix.orElseThrow(() -> BadInputException.usage("no prefix is set"));
    prefix = Optional.of(whole.first(count));
    return this;
  }

  /**
   * Reads source code whose helper is not understood, and does not refuse it. {@link
   * Verdict#assumes} says what was taken on trust.
   */
  public Verifier trustCalls(boolean on) {
    trustCalls = on;
    return this;
  }

  /** Makes each file that would be passed over malformed. */
  public Verifier strict(boolean on) {
    strict = on;
    return this;
  }

  /** Hashes a packed log's plain bytes too, as is always done for a certificate. */
  public Verifier unpackedHash(boolean on) {
    unpackedHash = on;
    return this;
  }

  /** Considers only the spellings that pass this test. */
  public Verifier spelling(Predicate<Spelling> allowed) {
    spellings = Spelling.allowed(spellings, allowed);
    return this;
  }

  /** Keeps R_k for {@link org.sortproof.check.log.LogFindings#survivors}. */
  public Verifier keepSurvivors(int k) {
    if (k < 0) {
      throw BadInputException.usage("a level cannot be negative");
    }
    keptLevel = k;
    return this;
  }

  /** As {@link #verify(Source)}, for a file or a folder. */
  public List<Verdict> verify(Path proof) {
    return verify(Source.of(proof));
  }

  /**
   * Checks a proof. Bad input and failures come back as verdicts too, and are not thrown.
   *
   * @return one verdict, or one for each proof in a folder or an archive
   */
  public List<Verdict> verify(Source proof) {
    return verify(proof, LineListener.NONE, false);
  }

  /**
   * The same, while a listener sees a log's lines; if patient, only once all are in level order.
   */
  public List<Verdict> verify(Source proof, LineListener listener, boolean patient) {
    Survey survey = survey(proof, Survey.Networks.OFFERED, listener, patient);
    return verdicts(survey, new Pairing(strict, prefix, wholePrefix));
  }

  /**
   * Checks several proofs, and hands on each source's verdicts in order, as soon as they are final.
   * A source may also be a network, which makes a lower bound of its size exact.
   */
  public void verify(List<Source> sources, BiConsumer<Source, List<Verdict>> results) {
    Pairing pairing = new Pairing(strict, prefix, wholePrefix);
    Deque<Survey> held = new ArrayDeque<>();
    for (int i = 0; i < sources.size(); i++) {
      List<Source> later = sources.subList(i + 1, sources.size());
      held.add(survey(sources.get(i), Survey.Networks.OFFERED));
      pairing.see(held.getLast());
      while (!held.isEmpty() && (later.isEmpty() || isFinal(held.getFirst(), later))) {
        Survey survey = held.remove();
        results.accept(survey.source(), verdicts(survey, pairing));
      }
    }
  }

  /** Checks the proofs in a source, and reads its networks. */
  public Survey survey(Source source, Survey.Networks networks) {
    return survey(source, networks, LineListener.NONE, false);
  }

  private Survey survey(
      Source source, Survey.Networks networks, LineListener listener, boolean patient) {
    LogOptions options =
        new LogOptions(spellings, channels, keptLevel, false, listener, patient, unpackedHash);
    return Survey.of(
        source,
        threads,
        progress,
        ProofKinds.all(options, prefix),
        file -> network(file, networks));
  }

  private List<Verdict> verdicts(Survey survey, Pairing pairing) {
    Expectation expected = new Expectation(channels, size, prefix);
    return pairing.verdicts(survey).stream()
        .map(v -> expected.hold(v, survey.source().name()))
        .map(v -> v.findings().isPresent() ? v.assuming(prefixAssumes) : v)
        .toList();
  }

  /**
   * Whether no later source can change a survey's verdicts. A bound waits for any network. A proof
   * with a network of its own waits only to say what source code beside it assumes.
   */
  private static boolean isFinal(Survey survey, List<Source> later) {
    boolean lacksNetwork = survey.verdicts().stream().anyMatch(Verdict::lacksNetwork);
    boolean proves = survey.verdicts().stream().anyMatch(verdict -> verdict.claim().isPresent());
    return survey.namedNetwork().isEmpty()
        && later.stream()
            .filter(source -> lacksNetwork || (proves && !source.shortName().matches(PROOF_NAME)))
            .noneMatch(Verifier::mayBeNetwork);
  }

  private static boolean mayBeNetwork(Source source) {
    return source.folder().isEmpty() && source.size() <= NetworkReader.MAX_BYTES;
  }

  /** The kernel runs what this reads, so a misreading proves nothing false. */
  private Optional<NetworkFile> network(FileSigns file, Survey.Networks networks)
      throws IOException {
    String name = file.member().name();
    Input bytes = Input.stored(name, new ByteArrayInputStream(file.head()));
    String text = new String(Text.decode(bytes).readAllBytes(), UTF_8);
    boolean plausible = NetworkReader.looksLikeNetwork(text);
    if (!networks.tries(file, plausible)) {
      return Optional.empty();
    }
    NetworkReader reader =
        new NetworkReader()
            .layers(networks == Survey.Networks.WANTED_AS_LAYERS)
            .trustCalls(trustCalls);
    Reading reading;
    try {
      reading = reader.reading(name, text);
    } catch (BadInputException e) {
      if (networks.demands(file, plausible)) {
        throw e;
      }
      return Optional.empty();
    }
    // The channels that are expected settle a width that is in doubt, and change no other.
    int found = reading.result().network().channels();
    int expected = channels.orElse(0);
    if (found < reading.widest() && found <= expected && expected <= reading.widest()) {
      reading = reader.channels(expected).reading(name, text);
    }
    int widest = reading.widest();
    NetworkReader.Result read =
        networks == Survey.Networks.OFFERED ? reading.result() : reading.accepted();
    Optional<NetworkFile.Doubt> doubt =
        reading.refusal().map(why -> new NetworkFile.Doubt(why, widest));
    return Optional.of(
        new NetworkFile(file.member(), read.network(), read.notes(), read.assumes(), doubt));
  }
}
