package org.sortproof.search.subsumption;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sortproof.io.Workers;

/**
 * Numbered sets, each with a row of features. A feature is a count from 0 to 127 that can only grow
 * from a killer to its victim. They are packed eight to a word, and a row has {@code stride} words.
 */
public record FeatureRows(int[] members, long[] features, int stride) {
  private static final int SAMPLE = 96;

  /** Knows the features of each member. */
  public interface Writer {
    void write(int member, long[] into, int at);
  }

  /** The rows of these members. */
  public static FeatureRows of(int[] members, int stride, Writer writer) {
    long[] features = new long[Math.multiplyExact(members.length, stride)];
    for (int row = 0; row < members.length; row++) {
      writer.write(members[row], features, row * stride);
    }
    return new FeatureRows(members, features, stride);
  }

  /** The rows at some places, in that order. */
  public FeatureRows pick(int[] places) {
    FeatureRows picked =
        of(
            places.clone(),
            stride,
            (row, into, at) -> System.arraycopy(features, row * stride, into, at, stride));
    Arrays.setAll(picked.members, i -> members[places[i]]);
    return picked;
  }

  /** Makes a block of each {@code size} rows that are alike. */
  public <T> List<T> inBlocks(int size, Workers workers, Function<FeatureRows, T> block) {
    int[] order = alikeTogether(size);
    List<T> blocks = new ArrayList<>(Collections.nCopies((order.length + size - 1) / size, null));
    workers.forRanges(
        order.length,
        size,
        (from, to) ->
            blocks.set(from / size, block.apply(pick(Arrays.copyOfRange(order, from, to)))));
    return blocks;
  }

  /** The places of the rows, ordered as the leaves of a k-d tree with so many in each leaf. */
  public int[] alikeTogether(int size) {
    int[] order = IntStream.range(0, members.length).toArray();
    split(order, 0, order.length, size);
    return order;
  }

  private void split(int[] order, int from, int to, int size) {
    int leaves = (to - from + size - 1) / size;
    if (leaves > 1) {
      int[] rows = Arrays.copyOfRange(order, from, to);
      sortBy(widestFeature(rows), rows, order, from);
      int middle = from + leaves / 2 * size;
      split(order, from, middle, size);
      split(order, middle, to, size);
    }
  }

  /** The feature that varies most, for its size, over an evenly spaced sample. */
  private int widestFeature(int[] rows) {
    int widest = 0;
    double widestSpread = -1;
    for (int feature = 0; feature < 8 * stride; feature++) {
      int sum = 0;
      int squares = 0;
      for (long i = 0; i < SAMPLE; i++) {
        int value = get(rows[(int) (i * rows.length / SAMPLE)], feature);
        sum += value;
        squares += value * value;
      }
      // A query most often falls short of a block in the first words: its vectors by weight, and
      // the channels with the lowest counts. Favouring those saves a quarter of the visits.
      int weight = feature < 16 ? 4 : feature < 24 ? 2 : 1;
      double spread = (double) (SAMPLE * squares - sum * sum) * weight / Math.sqrt(sum + SAMPLE);
      if (spread > widestSpread) {
        widest = feature;
        widestSpread = spread;
      }
    }
    return widest;
  }

  /** A counting sort. */
  private void sortBy(int feature, int[] rows, int[] into, int at) {
    byte[] keys = new byte[rows.length];
    int[] starts = new int[PackedCounts.LIMIT + 2];
    for (int i = 0; i < rows.length; i++) {
      keys[i] = (byte) get(rows[i], feature);
      starts[keys[i] + 1]++;
    }
    for (int key = 1; key < starts.length; key++) {
      starts[key] += starts[key - 1];
    }
    for (int i = 0; i < rows.length; i++) {
      into[at + starts[keys[i]]++] = rows[i];
    }
  }

  int get(int row, int feature) {
    return PackedCounts.get(features, row * stride, feature);
  }
}
