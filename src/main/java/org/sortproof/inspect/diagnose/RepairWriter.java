package org.sortproof.inspect.diagnose;

import java.io.OutputStream;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sortproof.check.log.LevelKills;
import org.sortproof.check.log.LineTests;
import org.sortproof.inspect.levels.ClosedLevel;
import org.sortproof.io.Compression;
import org.sortproof.io.Pipeline;
import org.sortproof.io.Workers;
import org.sortproof.log.Lines;

/**
 * Writes each level in our spelling: a true line for each candidate that is redundant or killed.
 */
record RepairWriter(Workers workers, Compression compression, OutputStream out)
    implements Consumer<ClosedLevel> {
  private static final int BLOCK_CANDIDATES = 1 << 13;

  @Override
  public void accept(ClosedLevel level) {
    Pipeline<byte[]> blocks = Pipeline.writingTo(workers, out);
    int count = level.kills.level.count();
    for (int at = 0; at < count; at += BLOCK_CANDIDATES) {
      int from = at;
      int to = Math.min(count, at + BLOCK_CANDIDATES);
      blocks.submit(() -> lines(level, from, to).pack(compression));
    }
    blocks.flush();
  }

  private static Lines lines(ClosedLevel level, int from, int to) {
    LevelKills kills = level.kills;
    long identity = LineTests.pack(IntStream.range(0, kills.level.channels()).toArray());
    Lines lines = new Lines(kills.level.channels());
    for (int candidate = from; candidate < to; candidate++) {
      byte[] victim = kills.level.numbers(candidate);
      if (level.own.isRedundant(candidate)) {
        lines.add(victim, victim, 0, victim.length - 1, identity);
      } else if (kills.isKilled(candidate)) {
        byte[] killer = kills.level.numbers(kills.killer(candidate));
        lines.add(victim, killer, 0, killer.length, kills.witness(candidate));
      }
    }
    return lines;
  }
}
