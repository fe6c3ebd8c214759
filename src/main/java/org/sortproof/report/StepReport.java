package org.sortproof.report;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sortproof.inspect.explain.ExplainedStep;
import org.sortproof.inspect.explain.ExplainedStep.Citation;
import org.sortproof.inspect.explain.ExplainedStep.Premise;
import org.sortproof.inspect.explain.ExplainedStep.Rule;
import org.sortproof.io.Text;

/** One step of a certificate, in words and as JSON. */
public record StepReport(ExplainedStep step) {
  private static final int ROW_WIDTH = 88;

  /** What a terminal shows. */
  public List<String> text(boolean quiet) {
    List<String> lines = new ArrayList<>(List.of(step.summary()));
    step.fault().ifPresent(lines::add);
    if (quiet) {
      return lines;
    }
    lines.add("");
    lines.addAll(set());
    lines.add("");
    lines.add("rule: " + step.rule() + ". " + rule());
    step.premises().forEach(premise -> lines.add("  " + describe(premise)));
    if (step.premises().stream().anyMatch(premise -> premise.cited().isPresent())) {
      lines.add("Moved by P, channel i takes the value on channel P[i] of the cited set.");
    }
    if (step.fault().isEmpty()) {
      lines.add("");
      lines.add(
          "The step follows from its premises. Only 'sortproof verify' checks all "
              + Text.count(step.steps(), "step")
              + ".");
    }
    return lines;
  }

  private List<String> set() {
    if (step.set().size() == 1 << step.channels()) {
      return List.of("the set: all vectors of zeros and ones");
    }
    List<String> lines =
        new ArrayList<>(List.of("the set, by number of ones, with channel 0 first:"));
    int inRow = ROW_WIDTH / (step.channels() + 1);
    step.set().stream()
        .collect(
            groupingBy(
                vector -> vector.replace("0", "").length(), TreeMap::new, Collectors.toList()))
        .forEach(
            (ones, vectors) -> {
              for (int from = 0; from < vectors.size(); from += inRow) {
                List<String> row = vectors.subList(from, Math.min(from + inRow, vectors.size()));
                lines.add(
                    String.format(
                        Locale.ROOT, "%4s  %s", from == 0 ? ones : "", String.join(" ", row)));
              }
            });
    return lines;
  }

  private String rule() {
    return step.rule() == Rule.SUCCESSORS
        ? "Whichever comparator comes first, the rest must need at least the bound less 1."
        : "With b for each pruned set's bound, log2 of the sum of 2^b, rounded up, must reach the bound.";
  }

  private String describe(Premise premise) {
    List<Integer> channels = premise.channels();
    String target =
        step.rule() == Rule.SUCCESSORS
            ? "after (" + channels.get(0) + "," + channels.get(1) + ")"
            : "with a "
                + (step.rule() == Rule.HUFFMAN_ON_ONES ? 1 : 0)
                + " on channel "
                + channels.get(0)
                + " pruned";
    String reason =
        premise
            .cited()
            .map(
                cited ->
                    "step "
                        + cited.step()
                        + (cited.negated() ? ", negated and" : ",")
                        + " moved by "
                        + cited.permutation())
            .orElse(premise.bound() == 0 ? "trivial" : "trivial: too many to be sorted");
    return target
        + ": "
        + Text.count(premise.vectors(), "vector")
        + ", bound "
        + premise.bound()
        + " ("
        + reason
        + ")";
  }

  public Json json() {
    return new Json()
        .put("step", step.step())
        .put("steps", step.steps())
        .put("channels", step.channels())
        .put("bound", step.bound())
        .put("summary", step.summary())
        .put("follows", step.fault().isEmpty())
        .put("reason", step.fault())
        .put("set", step.set())
        .put("rule", step.rule())
        .put("premises", step.premises().stream().map(this::json))
        .putAny("passedOver", step.passedOver());
  }

  private Json json(Premise premise) {
    Json json =
        step.rule() == Rule.SUCCESSORS
            ? new Json().put("comparator", premise.channels())
            : new Json().put("channel", premise.channels().get(0));
    return json.put("vectors", premise.vectors())
        .put("bound", premise.bound())
        .put("step", premise.cited().map(Citation::step))
        .put("negated", premise.cited().map(Citation::negated))
        .put("permutation", premise.cited().map(Citation::permutation));
  }
}
