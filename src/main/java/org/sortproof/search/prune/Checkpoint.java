package org.sortproof.search.prune;

import it.unimi.dsi.fastutil.io.BinIO;
import it.unimi.dsi.fastutil.io.FastBufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Checksum;
import org.apache.commons.io.IOUtils;
import org.sortproof.io.Compression;
import org.sortproof.io.DraftStream;
import org.sortproof.io.Input;
import org.sortproof.io.UnfinishedRun;
import org.sortproof.io.Workers;
import org.sortproof.log.LevelCounts;
import org.sortproof.search.subsumption.OutputSets;
import org.sortproof.search.subsumption.Permutations;

/**
 * All that a search needs to carry on after a level. docs/formats.md has the layout.
 *
 * @param logBytes how much of the partial log belongs to the finished levels
 * @param logChecksum the CRC-32C of those bytes
 * @param logStart the first of them, which the partial log holds back; none in version 1
 */
record Checkpoint(
    Compression compression,
    long logBytes,
    int logChecksum,
    byte[] logStart,
    List<LevelCounts> levels,
    FinishedLevel finished) {
  private static final String TITLE = "sortproof checkpoint\n";
  private static final int VERSION = 2;

  void write(OutputStream file) throws IOException {
    CheckedOutputStream checked = new CheckedOutputStream(file, new CRC32C());
    DataOutputStream out = new DataOutputStream(new FastBufferedOutputStream(checked, 1 << 20));
    writeBody(out);
    out.flush();
    out.writeInt((int) checked.getChecksum().getValue());
    out.flush();
  }

  private void writeBody(DataOutputStream out) throws IOException {
    out.write(
        UnfinishedRun.head(
            TITLE, ByteOrder.BIG_ENDIAN, VERSION, finished.survivors().sets.channels));
    out.writeUTF(compression.name());
    out.writeLong(logBytes);
    out.writeInt(logChecksum);
    out.write(logStart);
    out.writeInt(levels.size());
    for (LevelCounts level : levels) {
      out.writeLong(level.generated());
      out.writeLong(level.redundant());
      out.writeLong(level.survivors());
    }
    out.writeInt(finished.parents().count);
    out.write(finished.parents().networks);
    BinIO.storeInts(finished.origins(), out);
    for (int candidate = 0; candidate < finished.subsumers().length; candidate++) {
      out.writeInt(finished.subsumers()[candidate]);
      if (finished.subsumers()[candidate] != FinishedLevel.REDUNDANT) {
        out.writeLong(finished.witnesses()[candidate]);
      }
    }
  }

  /** Cuts the partial log back to the finished levels, sums them, and returns their first bytes. */
  byte[] cutBack(UnfinishedRun run, Checksum checksum) throws IOException {
    if (run.size() < logBytes) {
      throw UnfinishedRun.refusal(run.file, "is missing, or shorter than its checkpoint says");
    }
    byte[] start = logStart.length > 0 ? logStart : run.readFrom(0).readNBytes(DraftStream.HELD);
    checksum.update(start);
    if (add(checksum, run.readFrom(start.length), logBytes - start.length) != logChecksum) {
      throw UnfinishedRun.refusal(run.file, "is damaged, or does not belong to its checkpoint");
    }
    run.writeFrom(logBytes);
    if (logStart.length == 0) {
      // The log is about to lose its first bytes to the mark of a draft.
      run.saveCheckpoint(
          new Checkpoint(compression, logBytes, logChecksum, start, levels, finished)::write);
    }
    return start;
  }

  /** Reads a checkpoint of the given run, or refuses it by name. */
  static Checkpoint load(Path file, int channels, Compression compression, Workers workers) {
    try (DataInputStream in = new DataInputStream(Input.open(file))) {
      int version =
          UnfinishedRun.checkHead(file, in, TITLE, ByteOrder.BIG_ENDIAN, VERSION, channels);
      checkSum(file);
      String saved = in.readUTF();
      if (!saved.equals(compression.name())) {
        throw UnfinishedRun.refusal(
            file, "belongs to another run: compression " + saved.toLowerCase(Locale.ROOT));
      }
      long logBytes = in.readLong();
      int logChecksum = in.readInt();
      byte[] logStart = in.readNBytes(version == 1 ? 0 : DraftStream.HELD);
      List<LevelCounts> levels = new ArrayList<>();
      for (int size = 1, last = in.readInt(); size <= last; size++) {
        levels.add(new LevelCounts(size, in.readLong(), in.readLong(), in.readLong()));
      }
      FinishedLevel finished =
          readLevel(in, new OutputSets(channels), levels.get(levels.size() - 1), workers);
      return new Checkpoint(compression, logBytes, logChecksum, logStart, levels, finished);
    } catch (IOException e) {
      throw UnfinishedRun.refusal(file, "is damaged: it ends too early");
    }
  }

  private static FinishedLevel readLevel(
      DataInputStream in, OutputSets sets, LevelCounts level, Workers workers) throws IOException {
    int count = in.readInt();
    Survivors parents =
        new Survivors(
            sets, level.size() - 1, count, in.readNBytes(count * (level.size() - 1)), workers);
    int[] origins = new int[(int) level.survivors()];
    BinIO.loadInts(in, origins);
    int[] subsumers = new int[parents.extensions()];
    long[] witnesses = new long[subsumers.length];
    for (int candidate = 0; candidate < subsumers.length; candidate++) {
      subsumers[candidate] = in.readInt();
      witnesses[candidate] =
          subsumers[candidate] == FinishedLevel.REDUNDANT
              ? Permutations.identity(sets.channels)
              : in.readLong();
    }
    return new FinishedLevel(
        parents, parents.extend(origins, workers), origins, subsumers, witnesses);
  }

  /** Comes first, so that no damaged count is ever allocated for. */
  private static void checkSum(Path file) throws IOException {
    try (DataInputStream in = new DataInputStream(Input.open(file))) {
      if (add(new CRC32C(), in, Files.size(file) - Integer.BYTES) != in.readInt()) {
        throw UnfinishedRun.refusal(file, "is damaged: its checksum is wrong");
      }
    }
  }

  /** Adds the next bytes, which must be there, to a checksum, and returns its value. */
  private static int add(Checksum checksum, InputStream in, long bytes) throws IOException {
    IOUtils.skipFully(new CheckedInputStream(in, checksum), bytes);
    return (int) checksum.getValue();
  }
}
