package org.sortproof.check.certificate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sortproof.check.Findings;
import org.sortproof.io.Text;

/**
 * What was seen in a certificate.
 *
 * @param widths for each number of channels that occurs, rising, how many steps use each rule
 */
public record CertificateFindings(int steps, Map<String, List<Long>> widths) implements Findings {
  /** The rules, by their numbers. */
  public static final List<String> RULES =
      List.of("Huffman on ones", "Huffman on zeros", "successors");

  @Override
  public String kind() {
    return "certificate";
  }

  @Override
  public Map<String, Object> keys() {
    return Map.of("steps", steps);
  }

  @Override
  public List<Map.Entry<String, String>> facts() {
    return List.of(
        Map.entry("kind", "sortnetopt certificate"), Map.entry("steps", Text.count(steps)));
  }

  @Override
  public Optional<Counts> counts() {
    List<String> heads = List.of("channels", "Huffman, 1s", "Huffman, 0s", "successors");
    return Optional.of(new Counts("Steps by width and rule", heads, widths));
  }

  @Override
  public Trust trust() {
    return new Trust(
        "The certificate kernel, which checks every step by the successor rule or the Huffman rule",
        "Proved in Coq: certificate_sound, from the zero-one principle and Harder's Huffman rule");
  }
}
