package org.sortproof.search.huffman;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortproof.Run;
import org.sortproof.certificate.Journal;
import org.sortproof.certificate.Step;
import org.sortproof.io.Progress;
import org.sortproof.io.UnfinishedRun;
import org.sortproof.io.Workers;
import org.sortproof.network.Comparator;
import org.sortproof.network.Prefix;

class HuffmanSearchTest {
  @TempDir Path folder;

  private static long after(long set, Comparator comparator) {
    int pair = 1 << comparator.min() | 1 << comparator.max();
    long after = 0;
    for (long left = set; left != 0; left &= left - 1) {
      int vector = Long.numberOfTrailingZeros(left);
      after |= 1L << ((vector & pair) == 1 << comparator.min() ? vector ^ pair : vector);
    }
    return after;
  }

  private static long sorted(int channels) {
    long set = 0;
    for (int zeros = 0; zeros <= channels; zeros++) {
      set |= 1L << ((1 << channels) - (1 << zeros));
    }
    return set;
  }

  /** Breadth first through every network, with no shortcut but that a set is visited once. */
  private static int exhaustively(long set, int channels) {
    List<Comparator> comparators = Comparator.all(channels);
    LongSet seen = new LongOpenHashSet(new long[] {set});
    LongSet level = new LongOpenHashSet(seen);
    int size = 0;
    for (; !level.contains(sorted(channels)); size++) {
      LongSet next = new LongOpenHashSet();
      for (long before : level.toLongArray()) {
        for (Comparator comparator : comparators) {
          long reached = after(before, comparator);
          if (seen.add(reached)) {
            next.add(reached);
          }
        }
      }
      level = next;
    }
    return size;
  }

  @ParameterizedTest
  @CsvSource({"2,10,1", "3,50,1", "4,200,1", "5,200,1", "5,100,3", "6,40,1", "6,20,2"})
  void itAgreesWithAnExhaustiveSearch(int channels, int sets, int threads) throws IOException {
    Random random = new Random(100 * channels + threads);
    Path file = folder.resolve("steps");
    List<Long> asked = new ArrayList<>();
    List<Integer> sizes = new ArrayList<>();
    List<Integer> answers = new ArrayList<>();
    try (Workers workers = new Workers(threads);
        UnfinishedRun run = open(file);
        Journal journal = new Journal(run, channels)) {
      HuffmanSearch search = new HuffmanSearch(channels, journal, workers, Progress.SILENT);
      for (int i = 0; i < sets; i++) {
        long set = sorted(channels);
        double density = random.nextDouble();
        for (int vector = 0; vector < 1 << channels; vector++) {
          set |= random.nextDouble() < density ? 1L << vector : 0;
        }
        int size = exhaustively(set, channels);
        List<Comparator> network =
            search.prove(new long[] {set}, size + 1).smaller().orElseThrow().comparators();
        assertEquals(size, network.size());
        long outputs = set;
        for (Comparator comparator : network) {
          outputs = after(outputs, comparator);
        }
        assertEquals(sorted(channels), outputs);
        asked.add(set);
        sizes.add(size);
        answers.add(search.prove(new long[] {set}, size).step());
      }
    }
    List<ByteBuffer> steps = verifiedSteps(file, channels);
    for (int i = 0; i < sets; i++) {
      Step step = Step.read(steps.get(answers.get(i)).duplicate().order(LITTLE_ENDIAN));
      assertEquals(sizes.get(i), step.bound());
      assertEquals(0, step.set()[0] & ~asked.get(i));
    }
  }

  /** A certificate keeps only some steps, and a false one among the rest could be cited one day. */
  @ParameterizedTest
  @CsvSource({"9,26,1", "9,25,4", "11,33,2"})
  void everyStepThatItMakesIsTrue(int channels, int bound, int threads) throws IOException {
    Path file = folder.resolve("steps");
    try (Workers workers = new Workers(threads);
        UnfinishedRun run = open(file);
        Journal journal = new Journal(run, channels)) {
      new HuffmanSearch(channels, journal, workers, Progress.SILENT)
          .prove(Prefix.empty(channels).outputs(), bound);
    }
    assertTrue(verifiedSteps(file, channels).size() > 1000);
  }

  /** Hands all the steps of a journal to {@code verify}. */
  private static List<ByteBuffer> verifiedSteps(Path file, int channels) throws IOException {
    List<ByteBuffer> steps = new ArrayList<>();
    try (UnfinishedRun run = open(file);
        Journal journal = new Journal(run, channels)) {
      journal.resume((entry, number) -> steps.add(entry.step()));
    }
    int offset = 4 + 12 * steps.size();
    int length = offset + steps.stream().mapToInt(ByteBuffer::remaining).sum();
    ByteBuffer all = ByteBuffer.allocate(length).order(LITTLE_ENDIAN).putInt(steps.size());
    for (ByteBuffer step : steps) {
      all.putLong(offset).putInt(step.remaining());
      offset += step.remaining();
    }
    steps.forEach(step -> all.put(step.duplicate()));
    Run.withInput(all.array(), "verify", "-").expect(0, "verified");
    return steps;
  }

  private static UnfinishedRun open(Path file) throws IOException {
    return new UnfinishedRun(file, file, file, true, false, Progress.SILENT);
  }
}
