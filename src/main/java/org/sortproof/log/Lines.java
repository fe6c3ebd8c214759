package org.sortproof.log;

import static java.nio.charset.StandardCharsets.US_ASCII;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sortproof.io.Compression;
import org.sortproof.network.Comparator;
import org.sortproof.network.Network;

/** Assembles lines in our spelling from cached pieces of text. One thread at a time. */
public final class Lines {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final byte[] OPENING = "killed([".getBytes(US_ASCII);

  /** "c(14,15)," is the longest piece. Each is stored in two words, and copied as such. */
  private static final int PIECE = 2 * Long.BYTES;

  private final int channels;
  private final int firstImage;
  private final long[] pieces;
  private final int[] pieceLengths;
  private byte[] text = new byte[1 << 12];
  private int length;

  /** No lines yet. */
  public Lines(int channels) {
    this.channels = channels;
    List<String> texts = new ArrayList<>();
    Comparator.all(channels).forEach(comparator -> texts.add("c" + comparator + ","));
    firstImage = texts.size();
    IntStream.range(0, channels).forEach(image -> texts.add(image + ","));
    pieces = new long[2 * texts.size()];
    pieceLengths = new int[texts.size()];
    for (int i = 0; i < texts.size(); i++) {
      byte[] padded = Arrays.copyOf(texts.get(i).getBytes(US_ASCII), PIECE);
      pieces[2 * i] = (long) WORDS.get(padded, 0);
      pieces[2 * i + 1] = (long) WORDS.get(padded, Long.BYTES);
      pieceLengths[i] = texts.get(i).length();
    }
  }

  /**
   * Adds a line. Networks are comparator numbers.
   *
   * @param victim the whole array
   * @param killers holds the killer, {@code killerSize} long, at {@code killerAt}
   * @param images the permutation, four bits a channel
   */
  public void add(byte[] victim, byte[] killers, int killerAt, int killerSize, long images) {
    text =
        ByteArrays.grow(text, length + PIECE * (victim.length + killerSize + channels + 2), length);
    System.arraycopy(OPENING, 0, text, length, OPENING.length);
    int at = network(length + OPENING.length, victim, 0, victim.length);
    at = network(at, killers, killerAt, killerSize);
    for (int channel = 0; channel < channels; channel++) {
      at = piece(at, firstImage + (int) ((images >>> (4 * channel)) & 15));
    }
    text[at - 1] = ']';
    text[at] = ')';
    text[at + 1] = '.';
    text[at + 2] = '\n';
    length = at + 3;
  }

  /** Adds a term of another log, with the victim's parent for its killer if asked. */
  public void add(Terms terms, int term, Spelling spelling, boolean killedByParent) {
    Network victim = spelling.victim(terms, term, channels);
    List<Comparator> killer =
        killedByParent
            ? victim.comparators().subList(0, victim.size() - 1)
            : spelling.killer(terms, term, channels).comparators();
    // Not from the cached pieces: a line that was never checked may name any channels.
    StringBuilder line = new StringBuilder("killed(");
    for (List<Comparator> network : List.of(victim.comparators(), killer)) {
      line.append('[');
      for (int i = 0; i < network.size(); i++) {
        line.append(i == 0 ? "c(" : ",c(")
            .append(network.get(i).min())
            .append(',')
            .append(network.get(i).max())
            .append(')');
      }
      line.append("],");
    }
    byte[] bytes =
        line.append(Arrays.toString(spelling.images(terms, term)).replace(" ", ""))
            .append(").\n")
            .toString()
            .getBytes(US_ASCII);
    text = ByteArrays.grow(text, length + bytes.length, length);
    System.arraycopy(bytes, 0, text, length, bytes.length);
    length += bytes.length;
  }

  /** About how many bytes a line of this level takes. */
  public static int typicalLength(int channels, int level) {
    return 14 * level + 2 * channels + 14;
  }

  /** The lines as one compressed stream. They are then forgotten. */
  public byte[] pack(Compression compression) throws IOException {
    byte[] packed = compression.pack(text, length);
    length = 0;
    return packed;
  }

  /** Writes the comparators, closes their list and opens the next. */
  private int network(int from, byte[] comparators, int offset, int size) {
    int at = from;
    for (int i = 0; i < size; i++) {
      at = piece(at, comparators[offset + i]);
    }
    at -= size > 0 ? 1 : 0;
    text[at] = ']';
    text[at + 1] = ',';
    text[at + 2] = '[';
    return at + 3;
  }

  private int piece(int at, int piece) {
    WORDS.set(text, at, pieces[2 * piece]);
    if (pieceLengths[piece] > Long.BYTES) {
      WORDS.set(text, at + Long.BYTES, pieces[2 * piece + 1]);
    }
    return at + pieceLengths[piece];
  }
}
