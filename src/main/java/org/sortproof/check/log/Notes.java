package org.sortproof.check.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sortproof.check.Flaw;
import org.sortproof.io.Text;
import org.sortproof.io.Workers;
import org.sortproof.log.LevelCounts;
import org.sortproof.log.Spelling;
import org.sortproof.network.Network;

/** Collects, level by level, what is odd about a log but sound, and where it has gaps. */
final class Notes {
  private long repeats;
  private long pastOptimal;
  private int longestChain;
  private int longestChainLevel;
  private @Nullable Network neverExtended;

  /** That network's own level, which lacks its kill, unless the next has no lines at all. */
  private long gapLevel;

  /** Takes in a level that the kernel has found free of cycles. */
  void add(LevelKills kills, boolean isPastOptimal, Workers workers) {
    int size = kills.level.size();
    repeats += kills.repeats();
    pastOptimal += isPastOptimal ? kills.victims() + kills.repeats() : 0;
    if (neverExtended == null) {
      neverExtended = kills.neverExtended().orElse(null);
      gapLevel = kills.victims() == 0 ? size : size - 1;
    }
    int chain = kills.longestChain(workers);
    if (chain > longestChain) {
      longestChain = chain;
      longestChainLevel = size;
    }
  }

  List<String> list() {
    List<String> notes = new ArrayList<>();
    if (repeats > 0) {
      notes.add(
          "lines that name a victim again: "
              + Text.count(repeats)
              + "; each was checked, and the first was used");
    }
    if (longestChain > 1) {
      notes.add(
          "killers are killed in turn: the longest chain has "
              + Text.count(longestChain, "kill")
              + ", at level "
              + longestChainLevel);
    }
    if (pastOptimal > 0) {
      notes.add(
          "lines past the optimal level: "
              + Text.count(pastOptimal)
              + "; each was checked, and none is needed");
    }
    return notes;
  }

  /** Why the log is incomplete, and where its first gap is. */
  Flaw gap(
      String file,
      Spelling spelling,
      int lastLevel,
      @Nullable LevelCounts crowded,
      long unchecked) {
    String reason =
        crowded == null
            ? (lastLevel == 0
                ? "the log has no lines"
                : "the log ends after level " + lastLevel + ", before any sorting network")
            : "lines are missing: level "
                + crowded.size()
                + " leaves "
                + Text.count(crowded.survivors())
                + " networks standing and kills fewer, so checking stopped there"
                + (unchecked > 0 ? ", with " + Text.count(unchecked, "line") + " unchecked" : "");
    if (neverExtended == null) {
      long first = crowded == null ? lastLevel + 1 : crowded.size();
      return Flaw.of(file, Map.of("level", first), reason + "; the first gap is at level " + first);
    }
    reason +=
        "; the first gap is at level "
            + gapLevel
            + ": no line extends "
            + spelling.show(neverExtended)
            + ", which is left standing in R_"
            + neverExtended.size();
    return new Flaw(
        file,
        Map.of("level", gapLevel),
        Optional.empty(),
        reason,
        "",
        Map.of("never extended", neverExtended));
  }
}
