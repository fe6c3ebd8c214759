package org.sortproof.inspect.diagnose;

import java.io.OutputStream;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sortproof.check.log.LevelKills;
import org.sortproof.check.log.LineTests;
import org.sortproof.inspect.levels.ClosedLevel;
import org.sortproof.io.Compression;
import org.sortproof.io.Workers;
import org.sortproof.log.LineWriter;

/**
 * Writes each level in our spelling: a true line for each candidate that is redundant or killed.
 */
record RepairWriter(Workers workers, Compression compression, OutputStream out)
    implements Consumer<ClosedLevel> {
  private static final int BLOCK_CANDIDATES = 1 << 13;

  @Override
  public void accept(ClosedLevel level) {
    LevelKills kills = level.kills;
    int channels = kills.level.channels();
    long identity = LineTests.pack(IntStream.range(0, channels).toArray());
    LineWriter writer = new LineWriter(channels, compression, workers, out);
    writer.write(
        kills.level.count(),
        BLOCK_CANDIDATES,
        (lines, candidate) -> {
          byte[] victim = kills.level.numbers(candidate);
          if (level.own.isRedundant(candidate)) {
            lines.add(victim, victim, 0, victim.length - 1, identity);
          } else if (kills.isKilled(candidate)) {
            byte[] killer = kills.level.numbers(kills.killer(candidate));
            lines.add(victim, killer, 0, killer.length, kills.witness(candidate));
          }
        });
  }
}
