package org.sortproof.kernel.common;

/** A permutation is given by its images: the value on channel i moves to channel images[i]. */
public final class Permutation {
  private Permutation() {}

  /** Whether each of the channels is an image just once, and nothing else is. */
  public static boolean isBijection(int[] images, int channels) {
    boolean[] isImage = new boolean[channels];
    for (int image : images) {
      if (image < 0 || image >= channels || isImage[image]) {
        return false;
      }
      isImage[image] = true;
    }
    return images.length == channels;
  }

  /** The vector with each bit i moved to images[i]. */
  public static int move(int vector, int[] images) {
    int moved = 0;
    for (int i = 0; i < images.length; i++) {
      moved |= (vector >> i & 1) << images[i];
    }
    return moved;
  }
}
