package org.sortproof.audit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.sortproof.bundle.Bundle;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Progress;
import org.sortproof.io.Source;
import org.sortproof.io.Text;
import org.sortproof.io.Workers;
import org.sortproof.log.Limits;
import org.sortproof.log.Spelling;

/**
 * Checks proofs of any kind. Set it up, then call {@link #verify} as often as needed.
 *
 * <pre>{@code
 * Verdict verdict = new Verifier().expectSize(19).verify(Path.of("logs/n8.log.bz2")).get(0);
 * }</pre>
 */
public final class Verifier {
  private int threads = Workers.allCores();
  private Progress progress = Progress.SILENT;
  private List<Spelling> spellings = Spelling.all();
  private OptionalInt channels = OptionalInt.empty();
  private OptionalInt size = OptionalInt.empty();
  private int keptLevel = -1;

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

  /** Considers only the spellings that pass this test. */
  public Verifier spelling(Predicate<Spelling> allowed) {
    spellings = spellings.stream().filter(allowed).toList();
    if (spellings.isEmpty()) {
      throw BadInputException.usage(
          "no spelling is left to try: channels and permutations count from 0 or 1");
    }
    return this;
  }

  /** Keeps R_k for {@link Findings.Log#survivors}. */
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
   * @return one verdict, or one for each channel count in a folder or an archive
   */
  public List<Verdict> verify(Source proof) {
    return verify(proof, Tap.NONE, false);
  }

  List<Verdict> verify(Source proof, Tap tap, boolean patient) {
    try (Workers workers = new Workers(threads)) {
      Settings settings =
          new Settings(workers, progress, spellings, channels, keptLevel, tap, patient, false);
      List<Verdict> verdicts =
          proof.folder().filter(Bundle::isAt).isPresent()
              ? List.of(new BundleAudit(proof, settings).verdict())
              : Reading.verdicts(proof, settings);
      return verdicts.stream().map(verdict -> holdToClaim(verdict, proof)).toList();
    } catch (IOException | RuntimeException | VirtualMachineError | LinkageError e) {
      return List.of(Verdict.unfinished(proof.shortName(), proof.name(), e));
    }
  }

  private Verdict holdToClaim(Verdict verdict, Source proof) {
    if (verdict.claim().isEmpty()) {
      return verdict;
    }
    Claim claim = verdict.claim().get();
    if (claim.channels() != channels.orElse(claim.channels())) {
      return verdict.rejectedFor(
          Fault.of(
              proof.name(),
              "the proof is about "
                  + Text.count(claim.channels(), "channel")
                  + ", not the "
                  + channels.getAsInt()
                  + " expected"));
    }
    int excess = claim.lowerBound() - size.orElse(claim.lowerBound());
    // An incomplete log that falls short of the size may yet be the start of its proof.
    if (excess > 0 || (excess < 0 && verdict.status() == Status.VERIFIED)) {
      return verdict.rejectedFor(
          Fault.of(
              proof.name(),
              "the proof shows " + claim + ", not the size " + size.getAsInt() + " expected"));
    }
    return verdict;
  }
}
