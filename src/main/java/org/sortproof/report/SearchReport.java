package org.sortproof.report;

import java.util.ArrayList;
import java.util.List;
import org.sortproof.io.Text;
import org.sortproof.search.BudgetAnswer;
import org.sortproof.search.Proof;

/** What a search for a log found, as JSON and as text. The first line of the text is the gist. */
public record SearchReport(Json json, List<String> text) {
  /** The answer of generate-and-prune, whose log went to this file. */
  public static SearchReport of(Proof proof, String file) {
    Json json = new Json().put("channels", proof.channels()).put("network", proof.network());
    json.put("lines", proof.lines()).put("levels", proof.levels());
    String found =
        proof.network().isPresent()
            ? "found a sorting network of " + Text.count(proof.network().get().size(), "comparator")
            : "stopped after level " + proof.levels().size();
    List<String> text = new ArrayList<>();
    text.add(found + "; wrote " + Text.count(proof.lines(), "line") + " to " + file);
    proof.network().ifPresent(network -> text.add(network.toString()));
    text.addAll(Summary.levels(proof.levels()));
    return new SearchReport(json, text);
  }

  /** The answer of a search under budgets. */
  public static SearchReport of(BudgetAnswer answer, String file) {
    Json json = new Json().put("channels", answer.channels()).put("met", answer.met());
    if (answer.network().isPresent()) {
      String size = Text.count(answer.network().get().size(), "comparator");
      String met = "this network of " + size + " meets the budgets, so there is no proof to write";
      return new SearchReport(
          json.put("network", answer.network()), List.of(met, answer.network().get().toString()));
    }
    String lines = Text.count(answer.lines(), "line");
    List<String> text = new ArrayList<>();
    text.add("found no network that meets the budgets; wrote them and " + lines + " to " + file);
    text.addAll(Summary.levels(answer.levels()));
    return new SearchReport(json.put("lines", answer.lines()).put("levels", answer.levels()), text);
  }
}
