package org.sortproof.search.prune;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;
import org.sortproof.io.Compression;
import org.sortproof.io.DraftStream;
import org.sortproof.io.OutputFile;
import org.sortproof.io.Progress;
import org.sortproof.io.UnfinishedRun;
import org.sortproof.io.Workers;
import org.sortproof.log.LevelCounts;

/** A log under construction: FILE.partial and FILE.checkpoint, which become FILE at the end. */
final class PartialLog implements Closeable {
  final UnfinishedRun run;
  private final Path checkpoint;
  private final Compression compression;
  private final Checksum checksum = new CRC32C();
  private @Nullable DraftStream log;

  PartialLog(Path target, Compression compression, boolean resume, boolean force, Progress progress)
      throws IOException {
    this.compression = compression;
    checkpoint = OutputFile.sibling(target, ".checkpoint");
    run =
        new UnfinishedRun(
            target, OutputFile.sibling(target, ".partial"), checkpoint, resume, force, progress);
  }

  /** Loads the checkpoint, and cuts the log back to the level that it closed. */
  Checkpoint resume(int channels, int lastLevel, Workers workers) throws IOException {
    Checkpoint saved = Checkpoint.load(checkpoint, channels, compression, workers);
    if (saved.levels().size() > lastLevel) {
      throw UnfinishedRun.refusal(
          checkpoint,
          "has reached level " + saved.levels().size() + ", past the " + lastLevel + " asked for");
    }
    if (run.size() < saved.logBytes()) {
      throw UnfinishedRun.refusal(
          run.file, "is missing, or shorter than " + checkpoint.getFileName() + " says");
    }
    byte[] start =
        saved.logStart().length > 0
            ? saved.logStart()
            : run.readFrom(0).readNBytes(DraftStream.HELD);
    checksum.update(start);
    Checkpoint.add(checksum, run.readFrom(start.length), saved.logBytes() - start.length);
    if ((int) checksum.getValue() != saved.logChecksum()) {
      throw UnfinishedRun.refusal(
          run.file, "is damaged, or does not belong to " + checkpoint.getFileName());
    }
    run.writeFrom(saved.logBytes());
    log = run.output(start);
    return saved;
  }

  /** Where the log goes on. */
  OutputStream stream() throws IOException {
    return new CheckedOutputStream(log(), checksum);
  }

  private DraftStream log() throws IOException {
    if (log == null) {
      log = run.output(new byte[0]);
    }
    return log;
  }

  void save(FinishedLevel finished, List<LevelCounts> levels) throws IOException {
    int sum = (int) checksum.getValue();
    run.saveCheckpoint(
        new Checkpoint(compression, run.size(), sum, log().start(), levels, finished)::write);
  }

  /** Gives the log its final name. */
  void commit(boolean force) throws IOException {
    run.commit(log(), force);
  }

  @Override
  public void close() throws IOException {
    run.close();
  }
}
