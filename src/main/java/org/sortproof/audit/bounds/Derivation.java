package org.sortproof.audit.bounds;

import java.util.List;
import java.util.Set;
import org.sortproof.kernel.LowerBound;
import org.sortproof.kernel.Relation;

/**
 * A kernel's lower bound, and how it was reached.
 *
 * @param source the proof, assumption or theorem of the last step
 * @param terms the bound is the least of these; none if the source states it outright
 * @param cited whether some step is a theorem that the kernel applies, and that no file proves
 * @param restsOn the files and assumptions behind every step
 */
public record Derivation(
    LowerBound bound,
    String source,
    List<Relation.Term> terms,
    boolean cited,
    Set<String> restsOn) {}
