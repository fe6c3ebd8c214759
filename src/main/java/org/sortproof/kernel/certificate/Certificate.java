package org.sortproof.kernel.certificate;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.sortproof.kernel.common.Refusal.require;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.sortproof.kernel.certificate.Steps.Step;
import org.sortproof.kernel.common.MoveTable;
import org.sortproof.kernel.common.Permutation;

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
    for (IntPredicate target : targets(step)) {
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

  /**
   * The sets for which the step's rule needs a bound, in order, each as the test for its vectors.
   */
  public static List<IntPredicate> targets(Step step) {
    require(0 <= step.rule() && step.rule() <= SUCCESSORS, "the rule is 0, 1 or 2");
    return step.rule() == SUCCESSORS ? successors(step.set(), step.channels()) : prunings(step);
  }

  private static List<IntPredicate> successors(BitSet set, int channels) {
    require(set.cardinality() > channels + 1, "a set with successors has more than n+1 vectors");
    // Plainly: (j, i) gives a target if some vector has 1 on i and 0 on j, and another the reverse.
    // One pass finds that for all pairs: zeros[i] has the bit j if a vector has 1 on i and 0 on j.
    int[] zeros = new int[channels];
    for (int vector = set.nextSetBit(0); vector >= 0; vector = set.nextSetBit(vector + 1)) {
      for (int channel = 0; channel < channels; channel++) {
        zeros[channel] |= (vector >> channel & 1) * ~vector;
      }
    }
    List<IntPredicate> targets = new ArrayList<>();
    for (int i = 0; i < channels; i++) {
      for (int j = 0; j < i; j++) {
        int low = 1 << j;
        int pair = 1 << i | low;
        if ((zeros[i] >> j & zeros[j] >> i & 1) == 1) {
          // A vector stays unless the pair's only 1 is low, and arrives if its only 0 is.
          targets.add(
              v -> set.get(v) ? (v & pair) != low : (~v & pair) == low && set.get(v ^ pair));
        }
      }
    }
    return targets;
  }

  private static List<IntPredicate> prunings(Step step) {
    int flip = step.rule() == 0 ? 0 : (1 << step.channels()) - 1;
    List<IntPredicate> targets = new ArrayList<>();
    for (int channel = 0; channel < step.channels(); channel++) {
      int bit = 1 << channel;
      if (step.set().get(bit ^ flip)) {
        // The channels from this one up make room for it, and it gets the lone vector's value.
        targets.add(v -> step.set().get((v & -bit) << 1 | (bit & ~flip) | (v & (bit - 1))));
      }
    }
    require(!targets.isEmpty(), "a Huffman step has a channel to prune");
    return targets;
  }

  /** Reads the step's next premise, and returns the bound that it gives for the target. */
  public int nextPremise(int number, Step step, IntPredicate target) {
    int channels = step.rule() == SUCCESSORS ? step.channels() : step.channels() - 1;
    int negate = step.premises().get();
    if (negate == TRIVIAL) {
      int size = 0;
      for (int vector = 0; vector < 1 << channels && size <= channels + 1; vector++) {
        size += target.test(vector) ? 1 : 0;
      }
      return size > channels + 1 ? 1 : 0;
    }
    byte[] permutation = new byte[channels];
    int earlier = step.premises().get(permutation).getInt();
    require(0 <= earlier && earlier < number, "a premise cites an earlier step");
    Step cited = steps.get(earlier);
    require(cited.channels() == channels, "the cited step has the target's channels");
    int[] sources = new int[channels]; // The value on channel sources[i] moves to channel i.
    Arrays.setAll(sources, i -> permutation[i]);
    boolean isBijection = Permutation.isBijection(sources, channels);
    require(isBijection, "the permutation is a bijection on the channels");
    boolean liesIn = liesIn(cited.set(), negate == 0 ? 0 : (1 << channels) - 1, sources, target);
    require(liesIn, "the cited set, negated and permuted, lies in the target");
    return cited.bound();
  }

  /**
   * Plainly: for each vector v of the set, the target holds the vector whose bit i is bit
   * sources[i] of v ^ flip. Here the set is read a word at a time.
   */
  private static boolean liesIn(BitSet set, int flip, int[] sources, IntPredicate target) {
    int[] images = new int[sources.length];
    for (int i = 0; i < sources.length; i++) {
      images[sources[i]] = i;
    }
    MoveTable table = new MoveTable(images);
    long[] words = set.toLongArray();
    for (int word = 0; word < words.length; word++) {
      for (long left = words[word]; left != 0; left &= left - 1) {
        int vector = (word * 64 + Long.numberOfTrailingZeros(left)) ^ flip;
        if (!target.test(table.move(vector))) {
          return false;
        }
      }
    }
    return true;
  }
}
