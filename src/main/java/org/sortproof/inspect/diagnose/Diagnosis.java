package org.sortproof.inspect.diagnose;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.sortproof.audit.Status;
import org.sortproof.audit.Verdict;
import org.sortproof.inspect.levels.Cause;
import org.sortproof.io.Text;
import org.sortproof.log.LevelCounts;
import org.sortproof.log.Spelling;
import org.sortproof.network.Network;

/**
 * All that is wrong with a killed log. It proves nothing.
 *
 * @param file the log's name, as it was given
 * @param passedOver the files beside the log that are no logs
 * @param faults the first ones, by level and then by line, with the gaps last in each level
 * @param losses all of them, by level; where one lost network subsumes another, only the first
 * @param listed how many faults, and how many losses, a report shows at most
 * @param sortsAt the first of the log's levels to hold a sorting network, unless it ends before
 * @param repaired the verdict of the checker on the repaired log, if one was written
 */
public record Diagnosis(
    String file,
    String sha256,
    List<String> passedOver,
    int channels,
    Spelling spelling,
    List<DiagnosedLevel> levels,
    List<LogFault> faults,
    List<Loss> losses,
    int listed,
    OptionalInt sortsAt,
    List<String> notes,
    Optional<Verdict> repaired) {

  /**
   * One of the log's own levels.
   *
   * @param survivors the log's |R_k|
   * @param trueSurvivors the |R_k| of a fresh search, where that takes seconds
   * @param counts the faults, with a key for each cause that occurs
   * @param mirrored the victims of mirror lines that have no other killer, counted as the lost are
   */
  public record DiagnosedLevel(
      int size,
      long survivors,
      OptionalLong trueSurvivors,
      Map<Cause, Long> counts,
      long mirrored,
      long lost) {
    DiagnosedLevel beside(List<LevelCounts> truth) {
      return size > truth.size()
          ? this
          : new DiagnosedLevel(
              size,
              survivors,
              OptionalLong.of(truth.get(size - 1).survivors()),
              counts,
              mirrored,
              lost);
    }
  }

  /** How many faults have each cause that occurs, listed or not. */
  public Map<Cause, Long> counts() {
    Map<Cause, Long> counts = new EnumMap<>(Cause.class);
    levels.forEach(
        level -> level.counts().forEach((c, count) -> counts.merge(c, count, Long::sum)));
    return counts;
  }

  /** The networks of all the losses. */
  public List<Network> lost() {
    return losses.stream().map(Loss::network).toList();
  }

  /** How many victims of mirror lines have no other killer. */
  public long mirrored() {
    return levels.stream().mapToLong(DiagnosedLevel::mirrored).sum();
  }

  public long gaps() {
    return counts().getOrDefault(Cause.GAP, 0L);
  }

  public long falseLines() {
    return counts().values().stream().mapToLong(count -> count).sum() - gaps();
  }

  /** 0 if the log was repaired or needs no repair, else 1 if a line is false, and else 3. */
  public int exitCode() {
    if (repaired.isPresent() || (counts().isEmpty() && sortsAt.isPresent())) {
      return 0;
    }
    return (falseLines() > 0 ? Status.REJECTED : Status.INCOMPLETE).exitCode();
  }

  /** One sentence: whether the author's levels are right, or networks were lost. */
  public String summary() {
    String end = sortsAt.isPresent() ? "." : "; and the log ends before any network sorts.";
    if (!losses.isEmpty()) {
      return Text.count(losses.size(), "network")
          + (losses.size() == 1 ? " was lost, at level " : " were lost, the first at level ")
          + losses.get(0).network().size()
          + ", so the author's levels are wrong from there on"
          + (losses.stream().allMatch(Loss::hasReflection) && sortsAt.isPresent()
              ? "; but the reflection of a network that the log keeps subsumes each, so the result stands"
              : "")
          + end;
    }
    if (mirrored() > 0) {
      return "The author also prunes by reflection, which is sound and makes the levels smaller. The levels lose no network"
          + (sortsAt.isPresent()
              ? ", so the result stands, though no killed log can state such a kill and 'verify' cannot prove it from this one"
              : "")
          + end;
    }
    if (falseLines() == 0 && (gaps() == 0 || sortsAt.isEmpty())) {
      return sortsAt.isPresent()
          ? "Every line is true, and none is missing."
          : "Every line is true and no network was lost, but the log ends before any network sorts.";
    }
    boolean exact =
        levels.stream().allMatch(l -> l.trueSurvivors().orElse(l.survivors()) == l.survivors());
    return (exact ? "The author's levels are right" : "The author's levels lose no network")
        + (counts().keySet().stream().allMatch(Cause::isSlip)
            ? ", and only witnesses are wrong"
            : ": every network that the log drops has a true killer, though not always the one named")
        + end;
  }
}
