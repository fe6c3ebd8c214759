package org.sortproof.kernel.common;

/**
 * A faster form of {@link Permutation#move}, which is the plain one, for many vectors under one
 * permutation. Each half of a vector is looked up, since two short tables are quicker to make than
 * a long one.
 */
public final class MoveTable {
  private final int half;
  private final int[] lower;
  private final int[] upper;

  /** The images must be a bijection. */
  public MoveTable(int[] images) {
    half = images.length / 2;
    lower = table(images, 0, half);
    upper = table(images, half, images.length);
  }

  /** The vector with each bit i moved to images[i]. */
  public int move(int vector) {
    return lower[vector & (lower.length - 1)] | upper[vector >> half];
  }

  /** The image of each vector on the channels from..to-1. Each channel doubles the table. */
  private static int[] table(int[] images, int from, int to) {
    int[] moved = new int[1 << (to - from)];
    for (int channel = from, bit = 1; channel < to; channel++, bit *= 2) {
      for (int below = 0; below < bit; below++) {
        moved[bit + below] = moved[below] | 1 << images[channel];
      }
    }
    return moved;
  }
}
