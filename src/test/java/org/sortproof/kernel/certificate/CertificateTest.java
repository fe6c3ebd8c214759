package org.sortproof.kernel.certificate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortproof.Paper;
import org.sortproof.kernel.common.Refusal;

/** Breaks each rule in turn. A vector is written as a number, whose bit c is channel c. */
class CertificateTest {
  private static final Set<Integer> TWO = Draft.all(2);
  private static final Set<Integer> THREE = Draft.all(3);

  /** The outputs of (0,1) on three channels, which need two more comparators. */
  private static final Set<Integer> AFTER_ONE = Set.of(0, 2, 3, 4, 6, 7);

  private static final Draft.Premise TRIVIAL = null;

  @TempDir Path folder;

  private static Draft.Premise cite(int step, int negate, int... permutation) {
    return new Draft.Premise(negate, permutation, step);
  }

  private Certificate open(byte[] bytes) throws IOException {
    try (FileChannel file =
        FileChannel.open(Files.write(Files.createTempFile(folder, "", ""), bytes))) {
      return new Certificate(file);
    }
  }

  private int bound(Draft draft) throws IOException {
    Certificate certificate = open(draft.bytes());
    IntStream.range(0, certificate.steps.count()).forEach(step -> certificate.check(step).use());
    return certificate.result().bound();
  }

  private static void refuses(String rule, Executable step) {
    String message = assertThrows(Refusal.class, step).getMessage();
    assertTrue(message.contains(rule), message);
  }

  private void refuses(String rule, Draft draft) {
    refuses(rule, () -> bound(draft));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5})
  void theOptimalSizeIsProvedAndNoMore(int channels) throws IOException {
    Draft draft = Draft.of(channels);
    assertEquals(Paper.optimalSize(channels), bound(draft));
    Draft.Step last = draft.steps.get(draft.steps.size() - 1);
    refuses(
        "reaches",
        draft.add(
            channels,
            last.bound() + 1,
            last.set(),
            last.rule(),
            last.premises().toArray(Draft.Premise[]::new)));
  }

  @Test
  void successorsNeedAnUnsortableSet() throws IOException {
    assertEquals(1, bound(new Draft().add(2, 1, TWO, 2, TRIVIAL)));
    refuses("more than n+1", new Draft().add(2, 1, Set.of(0, 1, 2), 2, TRIVIAL));
  }

  @Test
  void everySuccessorMustReachTheBound() throws IOException {
    assertEquals(2, bound(new Draft().add(3, 2, AFTER_ONE, 2, TRIVIAL, TRIVIAL)));
    refuses("plus 1", new Draft().add(3, 3, AFTER_ONE, 2, TRIVIAL, TRIVIAL));
    refuses("plus 1", new Draft().add(2, 2, TWO, 2, TRIVIAL));
    refuses("plus 1", new Draft().add(2, 200, TWO, 2, TRIVIAL));
    refuses(
        "plus 1",
        new Draft()
            .add(3, 0, Set.of(4), 0, TRIVIAL)
            .add(3, 2, AFTER_ONE, 2, TRIVIAL, cite(0, 0, 0, 1, 2)));
  }

  @Test
  void thereIsOnePremiseForEachTarget() {
    refuses("each target has", new Draft().add(3, 1, AFTER_ONE, 2, TRIVIAL));
    refuses("each premise has", new Draft().add(3, 1, AFTER_ONE, 2, TRIVIAL, TRIVIAL, TRIVIAL));
    refuses("each premise has", new Draft().add(3, 1, AFTER_ONE, 0, TRIVIAL, TRIVIAL, TRIVIAL));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void huffmanAddsPowersOfTwo(int rule) throws IOException {
    assertEquals(3, bound(new Draft().add(3, 3, THREE, rule, TRIVIAL, TRIVIAL, TRIVIAL)));
    refuses("Huffman bound", new Draft().add(3, 4, THREE, rule, TRIVIAL, TRIVIAL, TRIVIAL));
    refuses(
        "channel to prune",
        new Draft().add(3, 0, rule == 0 ? Set.of(0, 3, 7) : Set.of(0, 4, 7), rule));
  }

  /** The logarithm is rounded up, and a sum that is a power of two gains nothing by that. */
  @Test
  void huffmanIsExactAtAPowerOfTwo() throws IOException {
    assertEquals(1, bound(new Draft().add(2, 1, TWO, 0, TRIVIAL, TRIVIAL)));
    refuses("Huffman bound", new Draft().add(2, 2, TWO, 0, TRIVIAL, TRIVIAL));
    refuses("Huffman bound", new Draft().add(2, 1, Set.of(1), 0, TRIVIAL));
    // Here the premises give 1 and 0, and 2 + 1 is past a power of two.
    Set<Integer> uneven = Set.of(1, 2, 3, 5, 7);
    assertEquals(2, bound(new Draft().add(3, 2, uneven, 0, TRIVIAL, TRIVIAL)));
    refuses("Huffman bound", new Draft().add(3, 3, uneven, 0, TRIVIAL, TRIVIAL));
  }

  @Test
  void targetsAreThoseOfTheRules() throws IOException {
    Random random = new Random(7);
    for (int round = 0; round < 50; round++) {
      Set<Integer> set = random.ints(0, 32).distinct().limit(7).boxed().collect(Collectors.toSet());
      assertEquals(Draft.successors(5, set), targets(5, set, 2));
    }
    assertEquals(List.of(Set.of(0, 1, 2, 3), Set.of(0, 2, 3)), targets(3, AFTER_ONE, 0));
  }

  private List<Set<Integer>> targets(int channels, Set<Integer> set, int rule) throws IOException {
    int vectors = 1 << (rule == Certificate.SUCCESSORS ? channels : channels - 1);
    return Certificate.targets(open(new Draft().add(channels, 0, set, rule).bytes()).steps.get(0))
        .stream()
        .map(
            target ->
                IntStream.range(0, vectors).filter(target).boxed().collect(Collectors.toSet()))
        .toList();
  }

  @Test
  void pruningKeepsOnlyTheVectorsWithTheExtremeValue() throws IOException {
    assertEquals(List.of(Set.of(0, 1)), targets(3, Set.of(1, 3, 6), 0));
    assertEquals(List.of(Set.of(2, 3)), targets(3, Set.of(6, 4, 1), 1));
  }

  @Test
  void theRuleMustExist() {
    refuses("0, 1 or 2", new Draft().add(2, 0, TWO, 3, TRIVIAL, TRIVIAL));
    refuses("0, 1 or 2", new Draft().add(2, 0, TWO, -1, TRIVIAL, TRIVIAL));
  }

  private static Draft citing(Draft.Premise premise) {
    // The one target of the last step is {0, 1}: the vectors 100 and 110 without channel 0.
    return new Draft()
        .add(2, 0, Set.of(2), 0, TRIVIAL)
        .add(1, 0, Set.of(1), 0, TRIVIAL)
        .add(3, 0, Set.of(1, 3), 0, premise);
  }

  @Test
  void aCitedSetMustLieInTheTarget() throws IOException {
    assertEquals(0, bound(citing(cite(0, 0, 1, 0))));
    assertEquals(0, bound(citing(cite(0, 1, 0, 1))));
    refuses("lies in the target", citing(cite(0, 0, 0, 1)));
    refuses("lies in the target", citing(cite(0, 1, 1, 0)));
    refuses(
        "lies in the target",
        new Draft()
            .add(2, 0, Set.of(0, 1), 0, TRIVIAL)
            .add(3, 0, Set.of(1, 3), 0, cite(0, 1, 0, 1)));
    refuses(
        "lies in the target",
        new Draft()
            .add(2, 0, Set.of(0, 2), 0, TRIVIAL)
            .add(3, 0, Set.of(3, 5), 1, cite(0, 0, 0, 1), TRIVIAL));
  }

  /** A set is read 64 vectors at a time, and 70 is the vector 6 of its second word. */
  @Test
  void aCitedVectorKeepsItsHighChannels() throws IOException {
    Function<Integer, Draft> targetWith =
        vector ->
            new Draft()
                .add(7, 0, Set.of(1, 70), 0, TRIVIAL)
                .add(8, 0, Set.of(1, 3, 2 * vector + 1), 0, cite(0, 0, 0, 1, 2, 3, 4, 5, 6));
    assertEquals(0, bound(targetWith.apply(70)));
    refuses("lies in the target", targetWith.apply(6));
  }

  @Test
  void aPremiseCitesAnEarlierStepOnTheSameChannels() {
    for (int step : new int[] {2, 3, -1}) {
      refuses("earlier step", citing(cite(step, 0, 1, 0)));
    }
    refuses("target's channels", citing(cite(1, 0, 0, 1)));
  }

  @Test
  void thePermutationMustBeABijection() {
    for (int[] map : new int[][] {{0, 0}, {1, 2}, {1, 32}, {-1, 0}}) {
      refuses("bijection", citing(cite(0, 0, map)));
    }
  }

  @Test
  void spareBitsAreNoVectors() {
    refuses("more than n+1", new Draft().add(2, 1, Set.of(1, 2, 4, 5, 6), 2, TRIVIAL));
  }

  @Test
  void thereIsNoResultUntilEveryStepIsChecked() throws IOException {
    Certificate certificate = open(citing(TRIVIAL).bytes());
    refuses("in order", () -> certificate.check(2).use());
    certificate.check(0).use();
    refuses("in order", () -> certificate.check(0).use());
    certificate.check(1).use();
    refuses("every step", certificate::result);
  }

  @Test
  void theLayoutMustFitTheFile() throws IOException {
    byte[] whole = new Draft().add(2, 1, TWO, 2, TRIVIAL).bytes();
    Function<Consumer<ByteBuffer>, byte[]> edited =
        edit -> {
          ByteBuffer copy = ByteBuffer.wrap(whole.clone()).order(ByteOrder.LITTLE_ENDIAN);
          edit.accept(copy);
          return copy.array();
        };
    for (int count : new int[] {0, -1, 2}) {
      refuses("room for their table", () -> open(edited.apply(file -> file.putInt(0, count))));
    }
    assertEquals(1, open(Arrays.copyOf(whole, 16)).steps.count());
    for (long offset : new long[] {-1, 17, Long.MAX_VALUE}) {
      refuses(
          "inside the file", () -> open(edited.apply(file -> file.putLong(4, offset))).check(0));
    }
    for (int length : new int[] {0, -1, 6}) {
      refuses(
          "inside the file", () -> open(edited.apply(file -> file.putInt(12, length))).check(0));
    }
    refuses("16 channels", () -> open(edited.apply(file -> file.put(16, (byte) 17))).check(0));
    assertEquals(0, bound(new Draft().add(16, 0, Set.of(1), 0, TRIVIAL)));
    assertEquals(
        2,
        open(Arrays.copyOf(edited.apply(file -> file.putInt(12, 65_536)), 70_000))
            .steps
            .get(0)
            .channels());
    refuses(
        "65,536",
        () -> open(Arrays.copyOf(edited.apply(file -> file.putInt(12, 65_537)), 70_000)).check(0));
  }

  /** The file is sparse, so it takes no room. */
  @ParameterizedTest
  @ValueSource(longs = {(1L << 30) - 2, 1L << 30, (1L << 31) + 5, (1L << 32) + 5})
  void aStepMayLieAnywhereInALargeFile(long offset) throws IOException {
    byte[] step = Draft.bytes(new Draft().add(2, 1, TWO, 2, TRIVIAL).steps.get(0));
    try (FileChannel file =
        FileChannel.open(
            folder.resolve("large"),
            StandardOpenOption.CREATE_NEW,
            StandardOpenOption.SPARSE,
            StandardOpenOption.WRITE)) {
      file.write(
          ByteBuffer.allocate(16)
              .order(ByteOrder.LITTLE_ENDIAN)
              .putInt(1)
              .putLong(offset)
              .putInt(step.length)
              .flip());
      file.write(ByteBuffer.wrap(step), offset);
    }
    try (FileChannel file = FileChannel.open(folder.resolve("large"))) {
      Certificate certificate = new Certificate(file);
      certificate.check(0).use();
      assertEquals(1, certificate.result().bound());
    }
  }
}
