package org.sortproof.report;

import static java.util.stream.Collectors.groupingBy;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sortproof.inspect.explain.ExplainedStep;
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

  /** The keys are part of the released interface. */
  public JsonObject json() {
    JsonObject json = new JsonObject();
    json.addProperty("step", step.step());
    json.addProperty("steps", step.steps());
    json.addProperty("channels", step.channels());
    json.addProperty("bound", step.bound());
    json.addProperty("summary", step.summary());
    json.addProperty("follows", step.fault().isEmpty());
    step.fault().ifPresent(reason -> json.addProperty("reason", reason));
    json.add("set", Json.strings(step.set()));
    json.addProperty("rule", step.rule().toString());
    json.add("premises", Json.array(step.premises(), this::json));
    if (!step.passedOver().isEmpty()) {
      json.add("passedOver", Json.strings(step.passedOver()));
    }
    return json;
  }

  private JsonObject json(Premise premise) {
    JsonObject json = new JsonObject();
    if (step.rule() == Rule.SUCCESSORS) {
      json.add("comparator", numbers(premise.channels()));
    } else {
      json.addProperty("channel", premise.channels().get(0));
    }
    json.addProperty("vectors", premise.vectors());
    json.addProperty("bound", premise.bound());
    premise
        .cited()
        .ifPresent(
            cited -> {
              json.addProperty("step", cited.step());
              json.addProperty("negated", cited.negated());
              json.add("permutation", numbers(cited.permutation()));
            });
    return json;
  }

  private static JsonArray numbers(List<Integer> numbers) {
    return Json.numbers(numbers.stream().mapToInt(Integer::intValue));
  }
}
