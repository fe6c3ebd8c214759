package org.sortproof.inspect.diagnose;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.sortproof.check.log.LevelKills;
import org.sortproof.check.log.LineTests;
import org.sortproof.check.log.OpenLog;
import org.sortproof.inspect.levels.Cause;
import org.sortproof.inspect.levels.FalseLine;
import org.sortproof.inspect.levels.OutputTests;
import org.sortproof.inspect.levels.OwnLevel;
import org.sortproof.io.Text;
import org.sortproof.log.LinePosition;
import org.sortproof.log.Spelling;
import org.sortproof.network.Network;

/**
 * Puts the faults of one log into words, in that log's own numbering.
 *
 * @param name the log's, as the user gave it
 */
record FaultWords(String name, OpenLog log) {
  LogFault falseLine(FalseLine line) {
    int level = line.terms().level(line.term());
    Spelling spelling = log.spelling();
    Network victim = spelling.victim(line.terms(), line.term(), log.channels());
    Network killer = spelling.killer(line.terms(), line.term(), log.channels());
    String written = Spelling.permutation(line.terms(), line.term());
    String theVictim = "the victim " + spelling.show(victim);
    String theKiller = "the killer " + spelling.show(killer);
    String witness = spelling.show(LineTests.unpack(line.witness(), log.channels()));
    String absent = " was never generated at this level: ";
    String reason =
        switch (line.cause()) {
          case STRANGER ->
              line.hasKnownVictim()
                  ? theKiller
                      + " is not the victim's parent, and"
                      + absent
                      + log.whyAbsent(killer, level)
                  : theVictim + absent + log.whyAbsent(victim, level);
          case INVERSE -> written + " is no witness, but its inverse " + witness + " is";
          case WITNESS -> written + " is no witness, but " + witness + " is";
          case SWAPPED ->
              theVictim
                  + " subsumes "
                  + theKiller
                  + " under "
                  + witness
                  + ", and no permutation does so the other way round";
          case MIRROR ->
              theKiller
                  + " does not subsume "
                  + theVictim
                  + ", but its reflection "
                  + spelling.show(OutputTests.reflection(killer))
                  + " does so under "
                  + witness;
          default ->
              "no permutation makes " + theVictim + " or " + theKiller + " subsume the other";
        };
    return new LogFault(
        line.cause(),
        level,
        log.file(line.place()),
        OptionalLong.of(LinePosition.line(line.place())),
        line.terms().text(line.term()),
        victim,
        Optional.of(killer),
        reason);
  }

  /** A cycle, from the line that closes it on. */
  LogFault cycle(LevelKills kills, List<Integer> cycle) {
    int victim = cycle.get(0);
    return new LogFault(
        Cause.CYCLE,
        kills.level.size(),
        log.file(kills.place(victim)),
        OptionalLong.of(LinePosition.line(kills.place(victim))),
        Optional.empty(),
        kills.level.network(victim),
        Optional.of(kills.level.network(kills.killer(victim))),
        log.describe(kills, cycle));
  }

  /** True lines that kill what the log extends, by what it does not. */
  String wrongWayRound(List<Long> places) {
    return "true lines that seem the wrong way round, since the log extends the victim and not the killer: "
        + Text.some(places.stream().map(log::where).toList(), 5)
        + ". They make strangers of the victim's descendants. The survivors, the lost networks and a repair leave them out";
  }

  /** A lost network, and the false line that drops it, if one does. */
  Loss loss(Network network, Optional<OwnLevel.Blame> line, boolean hasReflection) {
    if (line.isEmpty()) {
      return new Loss(network, Cause.GAP, name, OptionalLong.empty(), hasReflection);
    }
    long place = line.get().place();
    return new Loss(
        network,
        line.get().cause(),
        log.file(place),
        OptionalLong.of(LinePosition.line(place)),
        hasReflection);
  }

  LogFault gap(Network candidate) {
    return new LogFault(
        Cause.GAP,
        candidate.size(),
        name,
        OptionalLong.empty(),
        Optional.empty(),
        candidate,
        Optional.empty(),
        log.spelling().show(candidate) + " is neither killed nor extended");
  }
}
