package org.sortproof.search.subsumption;

/** Permutations of channels packed in a long: nibble i is the image of channel i. */
public final class Permutations {
  private Permutations() {}

  public static long identity(int channels) {
    return channels == 0 ? 0 : 0xFEDCBA9876543210L & -1L >>> (Long.SIZE - 4 * channels);
  }

  public static int image(long permutation, int channel) {
    return (int) (permutation >>> (4 * channel)) & 15;
  }

  public static long inverse(long permutation, int channels) {
    long inverse = 0;
    for (int channel = 0; channel < channels; channel++) {
      inverse |= (long) channel << (4 * image(permutation, channel));
    }
    return inverse;
  }

  /** First {@code inner}, then {@code outer}. */
  public static long compose(long outer, long inner, int channels) {
    long composed = 0;
    for (int channel = 0; channel < channels; channel++) {
      composed |= (long) image(outer, image(inner, channel)) << (4 * channel);
    }
    return composed;
  }

  public static long exchangeImages(long permutation, int i, int j) {
    long difference = image(permutation, i) ^ image(permutation, j);
    return permutation ^ (difference << (4 * i)) ^ (difference << (4 * j));
  }
}
