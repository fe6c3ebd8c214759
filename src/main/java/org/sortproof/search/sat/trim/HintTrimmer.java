package org.sortproof.search.sat.trim;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;

/**
 * Trims binary LRAT. The solver has given its hints, so nothing is propagated: the lemmas that the
 * empty clause rests on are copied out, last first. The proof itself stays on the disk.
 */
record HintTrimmer(int variables, DratReader proof, LratWriter writer) {
  void trim() throws IOException {
    IntArrayList numbers = new IntArrayList();
    LongArrayList offsets = new LongArrayList();
    IntArrayList hints = new IntArrayList();
    do {
      offsets.add(proof.position);
      if (!proof.nextLemma()) {
        throw new IOException(Trimmer.NO_CONFLICT);
      }
      if (proof.literals.isEmpty() || proof.literals.getInt(0) < 0) {
        throw proof.flaw("a lemma's number is not positive");
      }
      numbers.add(proof.literals.getInt(0));
      proof.skipList();
    } while (proof.literals.size() > 1);
    int last = numbers.size() - 1;
    for (int i = last; i >= 0; i--) {
      if (i == last || writer.isCited(numbers.getInt(i))) {
        proof.position = offsets.getLong(i);
        proof.nextLemma();
        copy(proof.read(hints));
      }
    }
  }

  private void copy(IntList hints) throws IOException {
    IntList literals = proof.literals.subList(1, proof.literals.size());
    for (int literal : literals.toIntArray()) {
      if (Math.abs(literal) > variables) {
        throw new IOException(Trimmer.ADDED_VARIABLES);
      }
    }
    for (int hint : hints.toIntArray()) {
      if (hint < 0) {
        throw new IOException("a step of the solver's proof needs " + Trimmer.RAT);
      }
    }
    writer.lemma(proof.literals.getInt(0), literals, hints);
  }
}
