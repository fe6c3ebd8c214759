import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Writes a true certificate of any size, all on 11 channels, or one with a single false step:
 *
 * <pre>java src/bench/LargeCertificate.java FILE BYTES FILLERS [FALSE-AT-BYTE]</pre>
 *
 * <p>It takes the outputs of random networks. Each gets a successors step with the bound 2, whose
 * every premise cites a permuted set with the bound 1. Those steps are then repeated to fill the
 * file, and the checker does not know that they are repeats. After each come FILLERS Huffman steps,
 * which are quick to check.
 */
public final class LargeCertificate {
  private static final int CHANNELS = 11;
  private static final int SETS = 500;
  private static final int HUFFMAN_ON_ONES = 0;
  private static final int SUCCESSORS = 2;
  private static final int TRIVIAL = 2;

  private final Random random = new Random(11);
  private final List<byte[]> cited = new ArrayList<>();

  private LargeCertificate() {}

  public static void main(String[] args) throws IOException {
    LargeCertificate draft = new LargeCertificate();
    List<byte[]> citing = IntStream.range(0, SETS).mapToObj(i -> draft.citingStep()).toList();
    List<byte[]> steps = new ArrayList<>(draft.cited);
    int period = 1 + Integer.parseInt(args[2]);
    byte[] filler = filler();
    long wanted = Long.parseLong(args[1]);
    for (long bytes = 0; bytes < wanted || steps.size() % period != 1 % period; ) {
      byte[] step = steps.size() % period == 0 ? citing.get(steps.size() / period % SETS) : filler;
      steps.add(step);
      bytes += step.length + 12;
    }
    long falseAt = args.length > 3 ? Long.parseLong(args[3]) : -1;
    ByteBuffer table =
        ByteBuffer.allocate(4 + 12 * steps.size())
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(steps.size());
    long offset = table.capacity();
    for (int number = 0; number < steps.size(); number++) {
      int length = steps.get(number).length;
      if (offset <= falseAt && falseAt < offset + length) {
        steps.set(number, steps.get(number).clone());
        steps.get(number)[1]++;
        System.out.println("step " + number + " claims one comparator too many");
      }
      table.putLong(offset).putInt(length);
      offset += length;
    }
    try (OutputStream out =
        new BufferedOutputStream(Files.newOutputStream(Path.of(args[0])), 1 << 20)) {
      out.write(table.array());
      for (byte[] step : steps) {
        out.write(step);
      }
    }
    System.out.println(steps.size() + " steps, " + offset + " bytes");
  }

  /** One vector, with a lone 1, needs at least no comparators. */
  private static byte[] filler() {
    ByteBuffer step = head(0, BitSet.valueOf(new long[] {2}));
    step.put(step.position() - 1, (byte) HUFFMAN_ON_ONES).put((byte) TRIVIAL);
    return Arrays.copyOf(step.array(), step.position());
  }

  private byte[] citingStep() {
    BitSet set = new BitSet();
    set.set(0, 1 << CHANNELS);
    for (int most = 40 + random.nextInt(160); set.cardinality() > most; ) {
      List<BitSet> next = successors(set);
      set = next.get(random.nextInt(next.size()));
    }
    ByteBuffer step = head(2, set);
    List<Integer> permutation = new ArrayList<>(IntStream.range(0, CHANNELS).boxed().toList());
    for (BitSet target : successors(set)) {
      Collections.shuffle(permutation, random);
      BitSet moved = new BitSet();
      target.stream()
          .forEach(
              v ->
                  moved.set(
                      IntStream.range(0, CHANNELS)
                          .map(i -> (v >> i & 1) << permutation.get(i))
                          .sum()));
      step.put((byte) 0);
      permutation.forEach(entry -> step.put(entry.byteValue()));
      step.putInt(cited.size());
      ByteBuffer leaf = head(1, moved);
      successors(moved).forEach(unused -> leaf.put((byte) TRIVIAL));
      cited.add(Arrays.copyOf(leaf.array(), leaf.position()));
    }
    return Arrays.copyOf(step.array(), step.position());
  }

  private static ByteBuffer head(int bound, BitSet set) {
    return ByteBuffer.allocate(1 << 11)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put((byte) CHANNELS)
        .put((byte) bound)
        .put(Arrays.copyOf(set.toByteArray(), (1 << CHANNELS) / 8))
        .put((byte) SUCCESSORS);
  }

  private static List<BitSet> successors(BitSet set) {
    List<BitSet> targets = new ArrayList<>();
    for (int i = 0; i < CHANNELS; i++) {
      for (int j = 0; j < i; j++) {
        int low = 1 << j;
        int both = low | 1 << i;
        if (set.stream().anyMatch(v -> (v & both) == low)
            && set.stream().anyMatch(v -> (v & both) == both - low)) {
          BitSet target = new BitSet();
          set.stream().forEach(v -> target.set((v & both) == low ? v ^ both : v));
          targets.add(target);
        }
      }
    }
    return targets;
  }
}
