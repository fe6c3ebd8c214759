package org.sortproof.kernel.certificate;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.sortproof.kernel.Refusal.require;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.sortproof.kernel.certificate.Steps.Step;

/**
 * The rules of a certificate. Channel c of a vector is its bit c. A step that ends too early
 * throws.
 */
public final class Certificate {
  /** Rules 0 and 1 are Huffman's, on ones and on zeros. */
  public static final int SUCCESSORS = 2;

  /** The first byte of a premise that cites nothing. */
  public static final int TRIVIAL = 2;

  /** The steps, checked or not. */
  public final Steps steps;

  private int checked;

  /** The last step that was taken, as it was checked: the file is not read again for it. */
  private Optional<Step> last = Optional.empty();

  /** A certificate of which nothing is checked yet. */
  public Certificate(FileChannel file) throws IOException {
    steps = new Steps(file);
  }

  /** Checks one step. Any number of threads may call it. */
  public Checked check(int number) {
    Step step = steps.get(number);
    checkRule(number, step);
    return new Checked(number, step);
  }

  /** A step that is true if the earlier ones are. */
  public final class Checked {
    private final int number;
    private final Step step;

    private Checked(int number, Step step) {
      this.number = number;
      this.step = step;
    }

    /** Adds it to the steps that are known to be true. */
    public void use() {
      synchronized (Certificate.this) {
        require(number == checked, "steps are taken in order");
        checked++;
        last = Optional.of(step);
      }
    }
  }

  /** The last step, whose claim is then true. */
  public synchronized Step result() {
    require(checked == steps.count(), "every step is checked");
    Step step = last.orElseThrow();
    BitSet set = (BitSet) step.set().clone();
    return new Step(step.channels(), step.bound(), set, step.rule(), step.premises());
  }

  private void checkRule(int number, Step step) {
    List<Integer> bounds = new ArrayList<>();
    for (BitSet target : targets(step)) {
      require(step.premises().hasRemaining(), "each target has a premise");
      bounds.add(nextPremise(number, step, target));
    }
    require(!step.premises().hasRemaining(), "each premise has a target");
    if (step.rule() == SUCCESSORS) {
      int least = Collections.min(bounds);
      require(step.bound() <= least + 1, "each premise's bound plus 1 reaches the step's");
    } else {
      // Huffman's merging ends at log2 of this sum, rounded up.
      BigInteger powers = bounds.stream().map(ONE::shiftLeft).reduce(ZERO, BigInteger::add);
      int merged = powers.subtract(ONE).bitLength();
      require(step.bound() <= merged, "the Huffman bound of the premises reaches the step's");
    }
  }

  /** The sets for which the step's rule needs a bound, in order. */
  public static List<BitSet> targets(Step step) {
    require(0 <= step.rule() && step.rule() <= SUCCESSORS, "the rule is 0, 1 or 2");
    return step.rule() == SUCCESSORS ? successors(step) : prunings(step);
  }

  private static List<BitSet> successors(Step step) {
    int[] vectors = step.set().stream().toArray();
    int channels = step.channels();
    require(vectors.length > channels + 1, "a set with successors has more than n+1 vectors");
    List<BitSet> targets = new ArrayList<>();
    for (int i = 0; i < channels; i++) {
      for (int j = 0; j < i; j++) {
        int pair = 1 << i | 1 << j;
        if (holds(vectors, pair, 1 << i) && holds(vectors, pair, 1 << j)) {
          BitSet target = new BitSet(1 << channels);
          for (int vector : vectors) {
            target.set((vector & pair) == 1 << j ? vector ^ pair : vector);
          }
          targets.add(target);
        }
      }
    }
    return targets;
  }

  private static boolean holds(int[] vectors, int channels, int values) {
    for (int vector : vectors) {
      if ((vector & channels) == values) {
        return true;
      }
    }
    return false;
  }

  private static List<BitSet> prunings(Step step) {
    int flip = step.rule() == 0 ? 0 : (1 << step.channels()) - 1;
    List<BitSet> targets = new ArrayList<>();
    for (int channel = 0; channel < step.channels(); channel++) {
      int bit = 1 << channel;
      if (step.set().get(bit ^ flip)) {
        BitSet target = new BitSet();
        step.set().stream()
            .filter(vector -> ((vector ^ flip) & bit) != 0)
            .forEach(vector -> target.set(vector % bit + vector / (2 * bit) * bit));
        targets.add(target);
      }
    }
    require(!targets.isEmpty(), "a Huffman step has a channel to prune");
    return targets;
  }

  /** Reads the step's next premise, and returns the bound that it gives for the target. */
  public int nextPremise(int number, Step step, BitSet target) {
    int channels = step.rule() == SUCCESSORS ? step.channels() : step.channels() - 1;
    int negate = step.premises().get();
    if (negate == TRIVIAL) {
      return target.cardinality() > channels + 1 ? 1 : 0;
    }
    byte[] permutation = new byte[channels];
    int earlier = step.premises().get(permutation).getInt();
    require(0 <= earlier && earlier < number, "a premise cites an earlier step");
    Step cited = steps.get(earlier);
    require(cited.channels() == channels, "the cited step has the target's channels");
    // A vector is moved in two halves, since two short tables are quicker to make than a long one.
    int[] lower = move(permutation, 0, channels / 2);
    int[] upper = move(permutation, channels / 2, channels);
    int reached = lower[lower.length - 1] | upper[upper.length - 1];
    require(reached == (1 << channels) - 1, "the permutation is a bijection on the channels");
    BitSet set = cited.set();
    for (int vector = set.nextSetBit(0); vector >= 0; vector = set.nextSetBit(vector + 1)) {
      int old = negate == 0 ? vector : vector ^ reached;
      int moved = lower[old & (lower.length - 1)] | upper[old >> (channels / 2)];
      require(target.get(moved), "the cited set, negated and permuted, lies in the target");
    }
    return cited.bound();
  }

  /**
   * Each vector on the channels from..to-1, with the value on channel permutation[i] moved to i.
   */
  private static int[] move(byte[] permutation, int from, int to) {
    int[] moved = new int[1 << (to - from)];
    for (int i = 0; i < permutation.length; i++) {
      if (from <= permutation[i] && permutation[i] < to) {
        moved[1 << (permutation[i] - from)] = 1 << i;
      }
    }
    Arrays.setAll(moved, vector -> moved[vector & (vector - 1)] | moved[vector & -vector]);
    return moved;
  }
}
