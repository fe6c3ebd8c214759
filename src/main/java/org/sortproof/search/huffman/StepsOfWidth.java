package org.sortproof.search.huffman;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sortproof.certificate.Step;
import org.sortproof.search.subsumption.Matcher;
import org.sortproof.search.subsumption.Sketches;

/** The steps on one number of channels, in numbered rows, for all threads to read and add to. */
final class StepsOfWidth {
  final Cube cube;
  private final AtomicReferenceArray<StepsOfBound> byBound =
      new AtomicReferenceArray<>(Memo.UNKNOWN);

  /** A page has 2^pageBits rows, which is at most some two megabytes. */
  private final int pageBits;

  private final Sketches[] pages;
  volatile int rows;

  StepsOfWidth(Cube cube) {
    this.cube = cube;
    pageBits = Math.min(13, 24 - cube.channels);
    pages = new Sketches[Memo.ROWS >> pageBits];
  }

  StepsOfBound ofBound(int bound) {
    StepsOfBound steps = byBound.get(bound);
    return steps != null ? steps : open(bound);
  }

  /** The rows of an earlier run are indexed on first use, all at once, which is quickest. */
  private synchronized StepsOfBound open(int bound) {
    if (byBound.get(bound) == null) {
      int[] earlier = IntStream.range(0, rows).filter(row -> bound(row) == bound).toArray();
      byBound.set(bound, new StepsOfBound(cube.channels, this::features, earlier));
    }
    return requireNonNull(byBound.get(bound));
  }

  /** Gives a step the next row, and puts it in no index yet. */
  synchronized int add(int number, Step step) {
    int row = rows;
    if (row == Memo.ROWS) {
      throw new UncheckedIOException(
          new IOException("the search has 2^27 steps of one width, and can number no more"));
    }
    if (place(row) == 0) {
      pages[row >> pageBits] = new Sketches(cube.sets, 1 << pageBits);
    }
    page(row).put(place(row), step.set(), (long) step.bound() << 32 | number);
    rows = row + 1;
    return row;
  }

  private Sketches page(int row) {
    return pages[row >> pageBits];
  }

  private int place(int row) {
    return row & ((1 << pageBits) - 1);
  }

  int bound(int row) {
    return (int) (page(row).tag(place(row)) >> 32);
  }

  private void features(int row, long[] into, int at) {
    page(row).features(place(row), into, at);
  }

  long prefetch(int row) {
    return page(row).prefetch(place(row));
  }

  /** A row's step as the witness for a goal, if it fits the goal (side 0) or its negation (1). */
  @Nullable Witness match(int row, Goal goal, int side, Matcher matcher) {
    Sketches page = page(row);
    int place = place(row);
    long permutation = matcher.witness(page, place, goal.sketches(), side, 0);
    if (permutation == Matcher.NONE) {
      return null;
    }
    long[] image = cube.image(page.set(place), permutation, side == 1);
    return new Witness((int) page.tag(place), bound(row), side == 1, permutation, image);
  }
}
