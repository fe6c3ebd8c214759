package org.sortproof.search.sat.trim;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Trims binary LRAT. The solver has given its hints, so nothing is propagated: the lemmas that the
 * empty clause rests on are copied out, last first. Only their offsets are held in memory.
 */
final class HintTrimmer {
  /** The proof is read in pieces of this size, or of one longer lemma. */
  private static final int PIECE = 1 << 16;

  private final RandomAccessFile proof;
  private final LratWriter writer;
  private final int variables;

  /** For each lemma, where it begins and where it ends. */
  private final LongArrayList spans = new LongArrayList();

  private final BitSet needed = new BitSet();
  private byte[] piece = new byte[PIECE];
  private long pieceStart = Long.MAX_VALUE;
  private int at;

  private HintTrimmer(RandomAccessFile proof, LratWriter writer, int variables) {
    this.proof = proof;
    this.writer = writer;
    this.variables = variables;
  }

  /** As {@link Trimmer#trim}, for a proof in binary LRAT with signed clause numbers. */
  static void trim(
      int variables, int originals, IntFunction<IntBuffer> formula, Path hinted, Path lrat)
      throws IOException {
    try (InputStream in = Files.newInputStream(hinted);
        RandomAccessFile proof = new RandomAccessFile(hinted.toFile(), "r")) {
      LratWriter writer = new LratWriter(hinted);
      HintTrimmer trimmer = new HintTrimmer(proof, writer, variables);
      trimmer.findLemmas(in);
      if (!trimmer.walkBack()) {
        // A solver derives nothing if the formula has the empty clause.
        int empty =
            IntStream.rangeClosed(1, originals)
                .filter(number -> !formula.apply(number).hasRemaining())
                .findFirst()
                .orElseThrow(() -> new IOException(Trimmer.NO_CONFLICT));
        writer.lemma(originals + 1, IntArrayList.of(), IntArrayList.of(empty));
      }
      writer.finish(lrat);
    }
  }

  /** A zero byte only ever ends a list. A lemma has two lists, and a deletion one. */
  private void findLemmas(InputStream in) throws IOException {
    long offset = 0;
    long start = 0;
    int mark = 0;
    int lists = 0;
    for (int length; (length = in.read(piece)) > 0; offset += length) {
      for (int i = 0; i < length; i++) {
        if (lists == 0) {
          start = offset + i;
          mark = piece[i];
          lists = mark == 'a' ? 2 : 1;
          if (mark != 'a' && mark != 'd') {
            throw flaw("a step begins with neither a nor d");
          }
        }
        while (i < length && piece[i] != 0) {
          i++;
        }
        if (i < length && --lists == 0 && mark == 'a') {
          spans.add(start);
          spans.add(offset + i + 1);
        }
      }
    }
  }

  /** Writes the last empty clause and what it rests on, and tells whether there is one. */
  private boolean walkBack() throws IOException {
    boolean refuted = false;
    IntArrayList literals = new IntArrayList();
    IntArrayList hints = new IntArrayList();
    for (int span = spans.size() - 2; span >= 0; span -= 2) {
      int number = open(spans.getLong(span), spans.getLong(span + 1));
      if (refuted ? needed.get(number) : piece[at] == 0) {
        refuted = true;
        copy(number, readBackwards(literals), readBackwards(hints));
      }
    }
    return refuted;
  }

  /** Goes back to an earlier lemma, and returns its number. */
  private int open(long start, long end) throws IOException {
    if (start < pieceStart) {
      pieceStart = Math.max(0, Math.min(start, end - PIECE));
      int length = Math.toIntExact(end - pieceStart);
      piece = ByteArrays.ensureCapacity(piece, length);
      proof.seek(pieceStart);
      proof.readFully(piece, 0, length);
    }
    at = (int) (start - pieceStart) + 1;
    int number = next();
    if (number <= 0) {
      throw flaw("a lemma's number is not positive");
    }
    return number;
  }

  private void copy(int number, IntArrayList literals, IntArrayList hints) throws IOException {
    for (int i = 0; i < literals.size(); i++) {
      if (Math.abs(literals.getInt(i)) > variables) {
        throw new IOException(Trimmer.ADDED_VARIABLES);
      }
    }
    IntArrayList lastUses = new IntArrayList();
    for (int i = 0; i < hints.size(); i++) {
      int hint = hints.getInt(i);
      if (hint < 0) {
        throw new IOException("a step of the solver's proof needs " + Trimmer.RAT);
      }
      if (!needed.get(hint)) {
        needed.set(hint);
        lastUses.add(hint);
      }
    }
    if (!lastUses.isEmpty() && !literals.isEmpty()) {
      writer.deletion(number, lastUses);
    }
    writer.lemma(number, literals, hints);
  }

  private IntArrayList readBackwards(IntArrayList list) throws IOException {
    list.clear();
    for (int number = next(); number != 0; number = next()) {
      list.add(number);
    }
    IntArrays.reverse(list.elements(), 0, list.size());
    return list;
  }

  /** Seven bits a byte, the lowest first, of twice the size plus the sign. */
  private int next() throws IOException {
    long code = 0;
    for (int shift = 0, part = -1; part < 0; shift += 7) {
      part = piece[at++];
      code |= (part & 0x7FL) << shift;
      if (shift > 28 || code >> 1 > Integer.MAX_VALUE) {
        throw flaw("a number is out of range");
      }
    }
    return (int) ((code & 1) == 0 ? code >> 1 : -(code >> 1));
  }

  private static IOException flaw(String reason) {
    return new IOException("the solver's proof is not binary LRAT: " + reason);
  }
}
