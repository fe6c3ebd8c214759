package org.sortproof.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sortproof.io.Text;
import org.sortproof.network.Network;
import org.sortproof.network.Prefix;
import org.sortproof.search.BestSoFar;
import org.sortproof.search.Certification;

/**
 * The answer of a search for a certificate.
 *
 * @param sorter the sorting network that the prefix was cut from, whose other comparators are its
 *     tail
 * @param smallest the smallest sorting network known that begins with the prefix
 */
public record CertifyReport(
    Certification found, Optional<Prefix> prefix, Optional<Network> sorter, Network smallest) {

  /** What a search after a prefix leaves when it is stopped, with a checkpoint or without. */
  public static List<String> soFar(BestSoFar best, boolean resumable) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "so far: at least "
            + Text.count(best.lower(), "comparator")
            + " must follow the prefix, and "
            + best.upper()
            + " are enough");
    lines.add("a sorting network with that many, prefix and all: " + best.network());
    if (resumable && best.lower() > 0) {
      lines.add("for a certificate of that bound, give --resume and --bound " + best.lower());
    }
    return lines;
  }

  /** The first line: the certificate that went to a place, or why there is none. */
  public String headline(String place) {
    if (found.holds()) {
      String steps = Text.count(found.steps(), "step");
      return "found a certificate that " + claim() + "; wrote " + steps + " to " + place;
    }
    return (prefix.isPresent() ? "the claim that " : "")
        + claim()
        + " is false: this network of "
        + Text.count(smallest.size(), "comparator")
        + " sorts; nothing was written";
  }

  private String claim() {
    return prefix.isEmpty()
        ? "S(" + found.channels() + ") >= " + found.bound()
        : "sorting "
            + Text.count(found.channels(), "channel")
            + " takes at least "
            + Text.count(found.bound(), "comparator")
            + " after the prefix of "
            + Text.count(prefix.get().size());
  }

  /** The lines after the first: what is known of the tail, and a network. */
  public List<String> details(boolean brief) {
    List<String> lines = new ArrayList<>();
    if (!found.holds()) {
      lines.add(smallest.toString());
    }
    sorter.map(this::aboutTail).ifPresent(lines::add);
    if (found.holds() && isShortened()) {
      lines.add("the shorter network: " + smallest);
    } else if (found.holds() && !brief) {
      String label = prefix.isPresent() ? "with that many, prefix and all: " : "of that size: ";
      found.network().ifPresent(network -> lines.add("a sorting network " + label + network));
    }
    return lines;
  }

  private String aboutTail(Network whole) {
    String tail = "the last " + Text.count(further(whole), "comparator") + " of the network given";
    if (isShortened()) {
      return tail + " can be fewer: " + further(smallest) + " will do";
    }
    return isTailOptimal(whole)
        ? tail + " cannot be fewer"
        : "this leaves open whether " + tail + " can be fewer";
  }

  private int further(Network whole) {
    return prefix.orElseThrow().further(whole);
  }

  private boolean isShortened() {
    return sorter.filter(whole -> smallest.size() < whole.size()).isPresent();
  }

  private boolean isTailOptimal(Network whole) {
    return found.holds() && found.bound() == further(whole);
  }

  public Json json() {
    Json json =
        new Json()
            .put("channels", found.channels())
            .put("bound", found.bound())
            .put("further", prefix.filter(given -> found.holds()).map(given -> found.bound()))
            .put("steps", found.steps())
            .put("network", found.network())
            .put("tailSize", sorter.map(this::further));
    if (isShortened()) {
      json.put("tailOptimal", false).put("shorter", smallest);
    } else if (sorter.filter(this::isTailOptimal).isPresent()) {
      json.put("tailOptimal", true);
    }
    return json;
  }
}
