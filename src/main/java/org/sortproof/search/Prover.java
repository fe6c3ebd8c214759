package org.sortproof.search;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Compression;
import org.sortproof.io.OutputFile;
import org.sortproof.io.Progress;
import org.sortproof.io.Text;
import org.sortproof.io.Workers;
import org.sortproof.log.LevelCounts;
import org.sortproof.network.Network;

/**
 * Runs generate-and-prune and writes its killed log.
 *
 * <pre>{@code
 * Proof proof = new Prover(8).prove(Path.of("n8.log.zst"));
 * }</pre>
 *
 * <p>A request that cannot be met throws {@link BadInputException}.
 */
public final class Prover {
  /** The most channels that the search takes. */
  public static final int MAX_CHANNELS = 11;

  private final int channels;
  private int threads = Workers.allCores();
  private int lastLevel = Integer.MAX_VALUE;
  private Progress progress = Progress.SILENT;
  private boolean force;
  private boolean resume;

  /** A search on 1 to {@link #MAX_CHANNELS} channels. */
  public Prover(int channels) {
    if (channels < 1 || channels > MAX_CHANNELS) {
      throw BadInputException.usage(
          "the number of channels must be from 1 to " + MAX_CHANNELS + ", not " + channels);
    }
    this.channels = channels;
  }

  /** Uses this many threads, and not one for each core. The log does not depend on it. */
  public Prover threads(int count) {
    threads = count;
    return this;
  }

  /** Stops after level k. */
  public Prover levels(int k) {
    if (k < 0) {
      throw BadInputException.usage("a level cannot be negative");
    }
    lastLevel = k;
    return this;
  }

  /** Reports progress to this listener. */
  public Prover progress(Progress listener) {
    progress = listener;
    return this;
  }

  /** Replaces an existing file, and the checkpoint of an unfinished run that is not resumed. */
  public Prover force(boolean replace) {
    force = replace;
    return this;
  }

  /** Carries on from the file's checkpoint, if it has one. */
  public Prover resume(boolean carryOn) {
    resume = carryOn;
    return this;
  }

  /** Writes the log to a file, whose suffix picks the compression, with a checkpoint a level. */
  public Proof prove(Path file) throws IOException {
    Compression compression = Compression.ofName(file.toString());
    OutputFile.checkTarget(file, force);
    if (OutputFile.isDevice(file)) {
      try (OutputStream out = Files.newOutputStream(file)) {
        return prove(out, compression);
      }
    }
    boolean unfinished = Files.exists(PartialLog.checkpointOf(file));
    if (unfinished && !resume && !force) {
      throw new BadInputException(
          PartialLog.checkpointOf(file),
          "holds an unfinished run; carry on with --resume, or start afresh with --force");
    }
    try (Workers workers = new Workers(threads);
        PartialLog log = new PartialLog(file, compression)) {
      List<LevelCounts> levels = new ArrayList<>();
      Proof proof =
          search(
              begin(log, unfinished, levels, workers),
              levels,
              workers,
              log,
              compression,
              log::save);
      log.commit(force);
      return proof;
    }
  }

  /** Writes the log to a stream, which is left open. There are no checkpoints. */
  public Proof prove(OutputStream out, Compression compression) throws IOException {
    if (resume) {
      throw BadInputException.usage("only a run that writes a file can be resumed");
    }
    try (Workers workers = new Workers(threads)) {
      return search(
          new AtomicReference<>(Generation.start(channels, workers)),
          new ArrayList<>(),
          workers,
          out,
          compression,
          (generation, levels) -> out.flush());
    }
  }

  private AtomicReference<Generation> begin(
      PartialLog log, boolean unfinished, List<LevelCounts> levels, Workers workers)
      throws IOException {
    if (resume && unfinished) {
      Checkpoint saved = log.resume(channels, lastLevel, workers);
      levels.addAll(saved.levels());
      progress.say("resuming after level " + levels.size());
      return new AtomicReference<>(saved.generation());
    }
    if (resume) {
      progress.say("there is no checkpoint, so the search starts at level 1");
    }
    log.startAfresh();
    return new AtomicReference<>(Generation.start(channels, workers));
  }

  /** What follows once a level's lines are written. */
  private interface Milestone {
    void reached(Generation generation, List<LevelCounts> levels) throws IOException;
  }

  /**
   * Each level is written, by threads of its own, while the next is searched. The generation comes
   * in a box so that no caller's argument keeps a resumed level in memory.
   */
  private Proof search(
      AtomicReference<Generation> latest,
      List<LevelCounts> levels,
      Workers workers,
      OutputStream out,
      Compression compression,
      Milestone milestone)
      throws IOException {
    try (Workers writers = new Workers(threads)) {
      LevelWriter writer = new LevelWriter(compression, writers, out);
      if (levels.isEmpty()) {
        out.write(compression.pack(new byte[0], 0)); // A log with no lines is still a whole file.
      }
      Optional<Network> sorter = requireNonNull(latest.get()).survivors().sorter();
      Future<Boolean> writing = CompletableFuture.completedFuture(true);
      while (sorter.isEmpty() && levels.size() < lastLevel) {
        Generation generation;
        try {
          generation = Extensions.next(requireNonNull(latest.get()), workers, progress);
        } finally {
          Workers.result(writing); // Even after a failure, the last level gets its checkpoint.
        }
        latest.set(generation);
        levels.add(generation.counts());
        progress.say(
            "level "
                + levels.size()
                + ": "
                + Text.count(generation.survivors().count, "survivor")
                + " of "
                + Text.count(generation.heirs().length));
        sorter = generation.survivors().sorter();
        boolean more = sorter.isEmpty() && levels.size() < lastLevel;
        List<LevelCounts> soFar = List.copyOf(levels);
        writing =
            inBackground(
                () -> {
                  writer.write(generation);
                  if (more) {
                    milestone.reached(generation, soFar);
                  }
                  return true;
                });
      }
      Workers.result(writing);
      out.flush();
      return new Proof(channels, List.copyOf(levels), sorter);
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
  }

  private static Future<Boolean> inBackground(Callable<Boolean> job) {
    FutureTask<Boolean> task = new FutureTask<>(job);
    Thread thread = new Thread(task, "sortproof-writer");
    thread.setDaemon(true);
    thread.start();
    return task;
  }
}
