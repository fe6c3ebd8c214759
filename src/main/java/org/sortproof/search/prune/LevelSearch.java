package org.sortproof.search.prune;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Checksum;
import org.apache.commons.io.function.IOBiConsumer;
import org.sortproof.io.Compression;
import org.sortproof.io.DraftStream;
import org.sortproof.io.OutputFile;
import org.sortproof.io.Progress;
import org.sortproof.io.Text;
import org.sortproof.io.UnfinishedRun;
import org.sortproof.io.Workers;
import org.sortproof.log.LevelCounts;
import org.sortproof.log.LineWriter;
import org.sortproof.network.Network;

/** One run of generate-and-prune, level after level, with its log. */
public final class LevelSearch {
  private final int channels;
  private final int lastLevel;
  private final Workers workers;
  private final Progress progress;
  private final List<LevelCounts> levels = new ArrayList<>();
  private FinishedLevel latest;

  /** A run that ends at a sorting network, or after the last level. */
  public LevelSearch(int channels, int lastLevel, Workers workers, Progress progress) {
    this.channels = channels;
    this.lastLevel = lastLevel;
    this.workers = workers;
    this.progress = progress;
    latest = FinishedLevel.start(channels, workers);
  }

  /** The levels that are finished. */
  public List<LevelCounts> levels() {
    return List.copyOf(levels);
  }

  /** The sorting network, if the run has reached one. */
  public Optional<Network> sorter() {
    return latest.survivors().sorter();
  }

  /** Runs with FILE.partial and FILE.checkpoint, which become FILE at the end. */
  public void toFile(Path file, Compression compression, boolean resume, boolean force)
      throws IOException {
    Path partial = OutputFile.sibling(file, ".partial");
    Path checkpoint = OutputFile.sibling(file, ".checkpoint");
    try (UnfinishedRun run =
        new UnfinishedRun(file, partial, checkpoint, resume, force, progress)) {
      Checksum checksum = new CRC32C();
      DraftStream log =
          run.output(run.resumed ? resume(run, checkpoint, compression, checksum) : new byte[0]);
      search(
          new CheckedOutputStream(log, checksum),
          compression,
          (finished, soFar) -> {
            int sum = (int) checksum.getValue();
            run.saveCheckpoint(
                new Checkpoint(compression, run.size(), sum, log.start(), soFar, finished)::write);
          });
      run.commit(log, force);
    }
  }

  /** Runs without checkpoints, and leaves the stream open. */
  public void toStream(OutputStream out, Compression compression) throws IOException {
    search(out, compression, IOBiConsumer.noop());
  }

  /** Returns the log's first bytes. No variable may keep the resumed level in memory after this. */
  private byte[] resume(
      UnfinishedRun run, Path checkpoint, Compression compression, Checksum checksum)
      throws IOException {
    Checkpoint saved = Checkpoint.load(checkpoint, channels, compression, workers);
    levels.addAll(saved.levels());
    latest = saved.finished();
    if (levels.size() > lastLevel) {
      throw UnfinishedRun.refusal(
          checkpoint,
          "has reached level " + levels.size() + ", past the " + lastLevel + " asked for");
    }
    byte[] start = saved.cutBack(run, checksum);
    progress.say("resuming after level " + levels.size());
    return start;
  }

  private boolean goesOn() {
    return sorter().isEmpty() && levels.size() < lastLevel;
  }

  /** Each level is written, by threads of its own, while the next is searched. */
  private void search(
      OutputStream out,
      Compression compression,
      IOBiConsumer<FinishedLevel, List<LevelCounts>> saver)
      throws IOException {
    try (Workers writers = new Workers(workers.threads());
        Workers background = new Workers(2)) {
      LineWriter writer = new LineWriter(channels, compression, writers, out);
      if (levels.isEmpty()) {
        out.write(compression.pack(new byte[0], 0)); // A log with no lines is still a whole file.
      }
      Future<Boolean> writing = CompletableFuture.completedFuture(true);
      while (goesOn()) {
        try {
          latest = Extensions.next(latest, workers, progress);
        } finally {
          Workers.result(writing); // Even after a failure, the last level gets its checkpoint.
        }
        FinishedLevel finished = latest;
        LevelCounts counts = finished.counts();
        levels.add(counts);
        progress.say(describe(counts));
        boolean more = goesOn();
        List<LevelCounts> soFar = levels();
        writing =
            background.submit(
                () -> {
                  finished.write(writer);
                  out.flush();
                  if (more) {
                    saver.accept(finished, soFar);
                  }
                  return true;
                });
      }
      Workers.result(writing);
      out.flush();
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
  }

  /** The line of progress for a finished level. */
  public static String describe(LevelCounts level) {
    String survivors = Text.count(level.survivors(), "survivor");
    return "level " + level.size() + ": " + survivors + " of " + Text.count(level.generated());
  }
}
