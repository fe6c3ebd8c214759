package org.sortproof.search.sat.trim;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.Buffer;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sortproof.search.sat.solver.Solver;

/**
 * Turns DRAT into LRAT. It replays the proof up to the first conflict, and then walks back, finding
 * hints for just the lemmas that the conflict needs. The kernel checks what comes out.
 */
public final class Trimmer {
  /** The name of the refutation, which is written beside the proof. */
  public static final String REFUTATION = "refutation.lrat.zst";

  private static final int ADDED = 0;
  private static final int DELETED = -1;
  static final String RAT =
      "RAT, which is unsupported; give --solver a script that runs the solver without variable"
          + " addition (--no-factor for kissat and cadical), or use "
          + Solver.EMBEDDED;
  static final String ADDED_VARIABLES = "the solver added variables, so its proof needs " + RAT;
  static final String NO_CONFLICT = "the solver's proof ends before it reaches a conflict";

  private final Clauses clauses = new Clauses();
  private final Propagator propagator;
  private final int variables;
  private final int originals;

  /** Pairs: a clause, and ADDED, DELETED or, for a unit that propagation found, its reason. */
  private final IntArrayList history = new IntArrayList();

  private final int[] codes;
  private final int[] seenIn;
  private final IntArrayList hints = new IntArrayList();
  private final IntArrayList units = new IntArrayList();
  private final LratWriter writer;
  private int lastNumber;
  private int round;

  /** Whether the proof has variables of its own. Their clauses are dropped, and may be missed. */
  private boolean extended;

  private Trimmer(int variables, int originals, LratWriter writer) {
    this.variables = variables;
    this.originals = originals;
    this.writer = writer;
    propagator = new Propagator(clauses, variables);
    codes = new int[2 * variables];
    seenIn = new int[2 * variables + 2];
    lastNumber = originals;
  }

  /**
   * Writes the refutation, compressed with zstd, and returns its file. The proof's bytes tell its
   * format, since a script may give the solver any options.
   *
   * @param formula gives the clauses, which are numbered from 1 to {@code originals}
   */
  public static Path trim(int variables, int originals, IntFunction<IntBuffer> formula, Path drat)
      throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(drat.toFile(), "r")) {
      DratReader proof = new DratReader(file);
      LratWriter writer = new LratWriter();
      // If the formula has the empty clause, a solver does not derive it, and no hints are needed.
      if (proof.isBinaryLrat(Math.max(variables, originals))
          && IntStream.rangeClosed(1, originals).mapToObj(formula).allMatch(Buffer::hasRemaining)) {
        new HintTrimmer(variables, proof, writer).trim();
      } else {
        Trimmer trimmer = new Trimmer(variables, originals, writer);
        trimmer.walkBack(trimmer.replay(formula, proof));
      }
      writer.finish(drat.resolveSibling(REFUTATION));
      return drat.resolveSibling(REFUTATION);
    }
  }

  /** Returns the first clause that is in conflict with no assumption made. */
  private int replay(IntFunction<IntBuffer> formula, DratReader proof) throws IOException {
    int conflict = Clauses.NONE;
    for (int number = 1; number <= originals && conflict == Clauses.NONE; number++) {
      conflict = add(number, encode(formula.apply(number)));
    }
    while (conflict == Clauses.NONE) {
      if (!proof.next()) {
        throw proof.isEmpty()
            ? new IOException(
                "the solver writes no proof, so its answers cannot be checked; "
                    + Solver.CHOOSE_ANOTHER)
            : failure(NO_CONFLICT);
      }
      int size = encode(IntBuffer.wrap(proof.literals.elements(), 0, proof.literals.size()));
      if (!proof.isDeletion()) {
        conflict = add(++lastNumber, size);
      } else if (size > 1) {
        delete(clauses.take(codes, size));
      }
    }
    return conflict;
  }

  /** Fills {@link #codes}, without repeats. Returns -1 for a clause that only RAT could use. */
  private int encode(IntBuffer literals) {
    round++;
    int size = 0;
    while (literals.hasRemaining()) {
      int literal = literals.get();
      int code = Clauses.code(literal);
      extended |= Math.abs(literal) > variables;
      if (Math.abs(literal) > variables || seenIn[code ^ 1] == round) {
        return -1;
      }
      if (seenIn[code] != round) {
        seenIn[code] = round;
        codes[size++] = code;
      }
    }
    return size;
  }

  private int add(int number, int size) throws IOException {
    int open = 0;
    for (int i = 0; i < size; i++) {
      if (propagator.values[codes[i]] > 0) {
        return Clauses.NONE; // True for good, so it can never propagate.
      } else if (propagator.values[codes[i]] == 0) {
        IntArrays.swap(codes, i, open++);
      }
    }
    if (size < 0) {
      return Clauses.NONE;
    }
    int clause = clauses.add(number, codes, size);
    clauses.list(clause);
    propagator.watch(clause);
    record(clause, ADDED);
    return open == 0 ? clause : open == 1 ? force(clause) : Clauses.NONE;
  }

  /**
   * Each literal that is forced gets a unit clause, so that later hints need not derive it again.
   */
  private int force(int clause) throws IOException {
    int from = propagator.assigned;
    propagator.assign(clauses.code(clause, 0), clause);
    int conflict = propagator.propagate(from);
    for (int at = from; at < propagator.assigned; at++) {
      codes[0] = propagator.trail[at];
      int unit = clauses.add(++lastNumber, codes, 1);
      record(unit, propagator.reasons[codes[0] >> 1]);
      propagator.reasons[codes[0] >> 1] = unit;
    }
    return conflict;
  }

  private void delete(int clause) {
    if (clause != Clauses.NONE) {
      propagator.unwatch(clause);
      record(clause, DELETED);
    }
  }

  private void record(int clause, int event) {
    history.add(clause);
    history.add(event);
  }

  private void walkBack(int conflict) throws IOException {
    explain(clauses.add(++lastNumber, codes, 0), conflict, propagator.assigned);
    while (!history.isEmpty()) {
      int event = history.popInt();
      int clause = history.popInt();
      if (event == DELETED) {
        propagator.watch(clause);
      } else if (event == ADDED) {
        propagator.unwatch(clause);
        if (clauses.isCore(clause) && clauses.number(clause) > originals) {
          justify(clause);
        }
      } else {
        propagator.unassignTo(propagator.assigned - 1);
        if (clauses.isCore(clause)) {
          explain(clause, event, propagator.assigned);
        }
      }
    }
  }

  private void justify(int lemma) throws IOException {
    int fixed = propagator.assigned;
    for (int i = 0; i < clauses.size(lemma); i++) {
      if (propagator.values[clauses.code(lemma, i)] == 0) {
        propagator.assign(clauses.code(lemma, i) ^ 1, Clauses.NONE);
      }
    }
    int conflict = propagator.propagate(fixed);
    if (conflict == Clauses.NONE) {
      throw failure(
          "a step of the solver's proof does not follow by unit propagation: it is false, or it needs "
              + RAT);
    }
    explain(lemma, conflict, fixed);
    propagator.unassignTo(fixed);
  }

  private IOException failure(String symptom) {
    return new IOException(extended ? ADDED_VARIABLES : symptom);
  }

  /**
   * Writes a lemma with the clauses that led to the conflict. The first {@code fixed} literals have
   * units.
   */
  private void explain(int lemma, int conflict, int fixed) throws IOException {
    round++;
    hints.clear();
    units.clear();
    IntArrayList literals = new IntArrayList(clauses.size(lemma));
    for (int i = 0; i < clauses.size(lemma); i++) {
      seenIn[clauses.code(lemma, i) >> 1] = round;
      literals.add(Clauses.literal(clauses.code(lemma, i)));
    }
    cite(conflict);
    for (int at = propagator.assigned - 1; at >= fixed; at--) {
      int variable = propagator.trail[at] >> 1;
      if (seenIn[variable] == -round) {
        cite(propagator.reasons[variable]);
      }
    }
    units.forEach(this::use);
    IntArrays.reverse(hints.elements(), 0, hints.size());
    writer.lemma(clauses.number(lemma), literals, hints);
  }

  /** Uses a clause, and marks the variables that must be explained before it. */
  private void cite(int clause) {
    for (int i = 0; i < clauses.size(clause); i++) {
      int variable = clauses.code(clause, i) >> 1;
      if (Math.abs(seenIn[variable]) != round) {
        seenIn[variable] = -round;
        if (clauses.size(propagator.reasons[variable]) == 1) {
          units.add(propagator.reasons[variable]);
        }
      }
    }
    use(clause);
  }

  private void use(int clause) {
    hints.add(clauses.number(clause));
    if (!clauses.isCore(clause)) {
      propagator.unwatch(clause);
      clauses.markCore(clause);
      propagator.watch(clause);
    }
  }
}
