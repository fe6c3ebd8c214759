package org.sortproof.search.sat.trim;

import static java.nio.charset.StandardCharsets.US_ASCII;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import org.sortproof.io.Compression;
import org.sortproof.io.Failures;

/** Takes LRAT lines last first, as trimming finds them, and writes them first to last. */
final class LratWriter {
  private static final int BLOCK = 4 << 20;

  /** The lines that come after {@link #lines}, packed. */
  private final Deque<byte[]> blocks = new ArrayDeque<>();

  private final Deque<String> lines = new ArrayDeque<>();
  private final BitSet cited = new BitSet();
  private int length;

  /** Whether a lemma written so far has this clause among its hints. */
  boolean isCited(int number) {
    return cited.get(number);
  }

  /** Writes a lemma, and after it the deletion of the clauses that no later one cites. */
  void lemma(int number, IntList literals, IntList hints) throws IOException {
    IntArrayList lastUses = new IntArrayList();
    for (int i = 0; i < hints.size(); i++) {
      if (!isCited(hints.getInt(i))) {
        cited.set(hints.getInt(i));
        lastUses.add(hints.getInt(i));
      }
    }
    if (!lastUses.isEmpty() && !literals.isEmpty()) {
      add(number + " d " + list(lastUses) + "\n");
    }
    add(number + " " + list(literals) + " " + list(hints) + "\n");
  }

  private static String list(IntList numbers) {
    StringBuilder text = new StringBuilder(8 * numbers.size());
    numbers.forEach(number -> text.append(number).append(' '));
    return text.append('0').toString();
  }

  private void add(String line) throws IOException {
    if (length > BLOCK) {
      pack();
    }
    lines.push(line);
    length += line.length();
  }

  private void pack() throws IOException {
    byte[] text = String.join("", lines).getBytes(US_ASCII);
    lines.clear();
    length = 0;
    blocks.push(Compression.ZSTD.pack(text, text.length));
  }

  void finish(Path target) throws IOException {
    pack();
    try (OutputStream out = Files.newOutputStream(target)) {
      for (byte[] block : blocks) {
        out.write(block);
      }
    } catch (IOException e) {
      throw Failures.writing(target, e);
    }
  }
}
