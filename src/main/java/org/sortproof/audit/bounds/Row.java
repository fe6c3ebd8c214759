package org.sortproof.audit.bounds;

import java.util.List;
import java.util.Optional;
import org.sortproof.kernel.LowerBound;
import org.sortproof.kernel.Relation;

/**
 * What is known of one S(n).
 *
 * @param assumptions they give the lower bound, and it falls if any one of them is left out
 * @param deciding the terms of the lower bound's last step whose value is that bound
 * @param upper absent only if every network at hand was past the limit of the check
 */
public record Row(
    Derivation lower,
    List<LowerBound> assumptions,
    List<Relation.Term> deciding,
    Optional<UpperBound> upper) {

  /** The n of S(n). */
  public int channels() {
    return lower.bound().channels;
  }

  /** Whether the two bounds meet. */
  public boolean isExact() {
    return upper.filter(found -> found.size() == lower.bound().size).isPresent();
  }
}
