package org.sortproof.network;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;

/**
 * The outputs so far of a group of connected channels, in rising order, each with an input that
 * gives it.
 */
final class Group {
  final long channels;
  private final long[] outputs;
  private final long[] inputs;
  private int size;

  private Group(long channels, long[] outputs, long[] inputs) {
    this.channels = channels;
    this.outputs = outputs;
    this.inputs = inputs;
    size = outputs.length;
    LongArrays.radixSort(outputs, inputs);
  }

  /** A channel that no comparator has touched. */
  static Group of(int channel) {
    return new Group(1L << channel, new long[] {0, 1L << channel}, new long[] {0, 1L << channel});
  }

  int size() {
    return size;
  }

  long output(int index) {
    return outputs[index];
  }

  long input(int index) {
    return inputs[index];
  }

  /** The groups are independent, so every output of one goes with every output of the other. */
  Group join(Group other) {
    long[] bothOutputs = new long[size * other.size];
    long[] bothInputs = new long[bothOutputs.length];
    for (int i = 0, at = 0; i < size; i++) {
      for (int j = 0; j < other.size; j++, at++) {
        bothOutputs[at] = outputs[i] | other.outputs[j];
        bothInputs[at] = inputs[i] | other.inputs[j];
      }
    }
    return new Group(channels | other.channels, bothOutputs, bothInputs);
  }

  /**
   * Applies a comparator, and tells whether it changed anything. The vectors that it changes all
   * move by the same distance, so they stay in order and a merge finds the duplicates.
   */
  boolean apply(Comparator comparator) {
    LongArrayList moved = new LongArrayList();
    int staying = 0;
    for (int i = 0; i < size; i++) {
      long after = comparator.apply(outputs[i]);
      if (after == outputs[i]) {
        put(staying++, after, inputs[i]);
      } else {
        moved.add(after);
        moved.add(inputs[i]);
      }
    }
    mergeFromTheEnd(staying, moved);
    return !moved.isEmpty();
  }

  private void mergeFromTheEnd(int staying, LongArrayList moved) {
    int free = size;
    int left = staying;
    for (int next = moved.size() - 2; next >= 0; next -= 2) {
      long vector = moved.getLong(next);
      for (; left > 0 && outputs[left - 1] > vector; left--) {
        put(--free, outputs[left - 1], inputs[left - 1]);
      }
      if (left == 0 || outputs[left - 1] != vector) {
        put(--free, vector, moved.getLong(next + 1));
      }
    }
    System.arraycopy(outputs, free, outputs, left, size - free);
    System.arraycopy(inputs, free, inputs, left, size - free);
    size -= free - left;
  }

  private void put(int at, long output, long input) {
    outputs[at] = output;
    inputs[at] = input;
  }
}
