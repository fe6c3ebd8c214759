package org.sortproof.inspect.diagnose;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.sortproof.audit.Fault;
import org.sortproof.audit.Status;
import org.sortproof.audit.Verdict;
import org.sortproof.audit.Verifier;
import org.sortproof.check.log.LogOptions;
import org.sortproof.check.log.OpenLog;
import org.sortproof.inspect.levels.ClosedLevel;
import org.sortproof.inspect.levels.ExtendedNetworks;
import org.sortproof.inspect.levels.LogInput;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Compression;
import org.sortproof.io.OutputFile;
import org.sortproof.io.Overlap;
import org.sortproof.io.Progress;
import org.sortproof.io.Source;
import org.sortproof.io.Tools;
import org.sortproof.io.Workers;
import org.sortproof.log.LevelCounts;
import org.sortproof.log.Limits;
import org.sortproof.log.Spelling;
import org.sortproof.search.Prover;

/**
 * Lists every false line and gap of a killed log, and repairs it.
 *
 * <pre>{@code
 * Diagnosis diagnosis = new Diagnoser().repair(Path.of("theirs.log"), Path.of("mended.log.zst"));
 * }</pre>
 *
 * <p>Input that cannot be read throws {@link BadInputException}.
 */
public final class Diagnoser {
  /** A search takes seconds on this many channels, and on more up to this level. */
  private static final int QUICK_SEARCH = 8;

  private int threads = Workers.allCores();
  private Progress progress = Progress.SILENT;
  private List<Spelling> spellings = Spelling.all();
  private OptionalInt channels = OptionalInt.empty();
  private int listed = 1_000;
  private boolean force;

  /** Uses this many threads, and not one for each core. The diagnosis does not depend on it. */
  public Diagnoser threads(int count) {
    threads = count;
    return this;
  }

  /** Reports progress to this listener. */
  public Diagnoser progress(Progress listener) {
    progress = listener;
    return this;
  }

  /** Considers only the spellings that pass this test. */
  public Diagnoser spelling(Predicate<Spelling> allowed) {
    spellings = Spelling.allowed(spellings, allowed);
    return this;
  }

  /** Of the logs in a folder or an archive, takes the one about n channels. */
  public Diagnoser channels(int n) {
    BadInputException.checkCount("channels", n, Limits.CHANNELS);
    channels = OptionalInt.of(n);
    return this;
  }

  /** Lists this many faults, and as many lost networks, and not 1,000. All are counted. */
  public Diagnoser listed(int faults) {
    if (faults < 0) {
      throw BadInputException.usage("the number of faults to list cannot be negative");
    }
    listed = faults;
    return this;
  }

  /** Lets a repair replace an existing file. */
  public Diagnoser force(boolean replace) {
    force = replace;
    return this;
  }

  /** As {@link #diagnose(Source)}, for a file or a folder. */
  public Diagnosis diagnose(Path log) throws IOException {
    return diagnose(Source.of(log));
  }

  /** Diagnoses the one killed log in a source. */
  public Diagnosis diagnose(Source log) throws IOException {
    try (Tools tools = new Tools(threads, progress)) {
      return diagnosis(examine(log, tools, Optional.empty()), Optional.empty());
    }
  }

  /** As {@link #repair(Source, Path)}, for a file or a folder. */
  public Diagnosis repair(Path log, Path target) throws IOException {
    return repair(Source.of(log), target);
  }

  /**
   * Diagnoses a log, and writes it again with its faults mended. The target's suffix picks the
   * compression, and it gets its name only once the checker has verified it. Nothing is written if
   * a dropped network has no killer or the log ends early.
   */
  public Diagnosis repair(Source log, Path target) throws IOException {
    checkTarget(log, target);
    Compression compression = Compression.ofName(target.toString());
    try (Tools tools = new Tools(threads, progress);
        OutputFile file = new OutputFile(target, force)) {
      RepairWriter writer = new RepairWriter(tools.workers(), compression, file.stream());
      Examination found = examine(log, tools, Optional.of(writer));
      if (!found.canBeRepaired()) {
        return diagnosis(found, Optional.empty());
      }
      Source written = Source.of(target.toString(), file.written());
      Diagnosis diagnosis =
          diagnosis(found, Optional.of(verify(written, found.level().channels())));
      file.commit();
      return diagnosis;
    }
  }

  private void checkTarget(Source log, Path target) throws IOException {
    if (OutputFile.isDevice(target)) {
      throw new BadInputException(target, "is no file, and a repaired log must be read back");
    }
    Optional<Path> stored = log.file().or(log::folder);
    if (stored.isPresent() && Overlap.of(target, stored.get()).isPresent()) {
      throw new BadInputException(target, "writing there would replace the log; name another file");
    }
  }

  private Examination examine(Source source, Tools tools, Optional<Consumer<ClosedLevel>> writer)
      throws IOException {
    LogInput input = new LogInput(source, new LogOptions(spellings, channels), tools);
    ExtendedNetworks extended = input.read(ExtendedNetworks::new);
    if (extended.log.header().isPresent()) {
      throw new BadInputException(
          input.name(), "is a budget log, and only a killed log can be diagnosed");
    }
    return new Examination(input, extended, listed, writer).run();
  }

  private Diagnosis diagnosis(Examination found, Optional<Verdict> repaired) throws IOException {
    LogInput input = found.input;
    OpenLog log = found.extended.log;
    List<LevelCounts> truth = search(log.channels(), found.levels.size());
    return new Diagnosis(
        input.name(),
        input.sha256(),
        input.passedOver(),
        log.channels(),
        log.spelling(),
        found.levels.stream().map(level -> level.beside(truth)).toList(),
        found.faults.first(),
        List.copyOf(found.losses),
        listed,
        found.sortsAt,
        found.turnedLines.isEmpty()
            ? List.of()
            : List.of(found.words.wrongWayRound(found.turnedLines)),
        repaired);
  }

  /** The true levels, from a fresh search, as far as that takes seconds. */
  private List<LevelCounts> search(int n, int lastLevel) throws IOException {
    if (n > Prover.MAX_CHANNELS) {
      return List.of();
    }
    return new Prover(n)
        .threads(threads)
        .levels(n <= QUICK_SEARCH ? lastLevel : Math.min(lastLevel, QUICK_SEARCH))
        .progress((task, done, total) -> progress.advance("true levels, " + task, done, total))
        .prove(OutputStream.nullOutputStream(), Compression.NONE)
        .levels();
  }

  private Verdict verify(Source repaired, int n) throws IOException {
    Verdict verdict =
        new Verifier()
            .threads(threads)
            .progress(progress)
            .expectChannels(n)
            .verify(repaired)
            .get(0);
    if (verdict.status() != Status.VERIFIED) {
      throw new IOException(
          "the repaired log was not kept, since its verdict is '"
              + verdict.status()
              + "': "
              + verdict.fault().map(Fault::reason).orElse(""));
    }
    return verdict;
  }
}
