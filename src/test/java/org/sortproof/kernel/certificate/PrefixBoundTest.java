package org.sortproof.kernel.certificate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sortproof.kernel.PrefixBound;
import org.sortproof.kernel.Sorter;
import org.sortproof.kernel.Sorter.Pair;
import org.sortproof.kernel.common.Refusal;

/** Breaks each rule in turn. A vector is written as a number, whose bit c is channel c. */
class PrefixBoundTest {
  private static final Draft.Premise TRIVIAL = null;

  /** The outputs of (0,1) on three channels, which need two more comparators. */
  private final Draft afterOne =
      new Draft().add(3, 2, Set.of(0, 2, 3, 4, 6, 7), 2, TRIVIAL, TRIVIAL);

  @TempDir Path folder;

  private Certificate open(Draft draft, int checked) throws IOException {
    try (FileChannel file =
        FileChannel.open(Files.write(Files.createTempFile(folder, "", ""), draft.bytes()))) {
      Certificate certificate = new Certificate(file);
      IntStream.range(0, checked).forEach(step -> certificate.check(step).use());
      return certificate;
    }
  }

  private int further(Draft draft, Pair... prefix) throws IOException {
    return new PrefixBound(open(draft, draft.steps.size()), List.of(prefix)).further;
  }

  private void refuses(String rule, Draft draft, Pair... prefix) {
    String message = assertThrows(Refusal.class, () -> further(draft, prefix)).getMessage();
    assertTrue(message.contains(rule), message);
  }

  @Test
  void theBoundIsTheLastStepsWhateverThePrefixsSize() throws IOException {
    assertEquals(2, further(afterOne));
    assertEquals(2, further(afterOne, new Pair(0, 1)));
    assertEquals(2, further(afterOne, new Pair(1, 0), new Pair(0, 1), new Pair(0, 1)));
    assertEquals(2, new PrefixBound(open(afterOne, 1), List.of(new Pair(0, 1))).withoutPrefix.size);
  }

  @Test
  void onlyANetworkOfThatStartSizeAndWidthMeetsIt() throws IOException {
    Pair low = new Pair(0, 1);
    Pair high = new Pair(1, 2);
    PrefixBound bound = new PrefixBound(open(afterOne, 1), List.of(low));
    assertTrue(bound.isMetBy(new Sorter(3, List.of(low, high, low))));
    assertFalse(bound.isMetBy(new Sorter(3, List.of(high, low, high))));
    assertFalse(bound.isMetBy(new Sorter(3, List.of(low, high, low, high))));
    assertFalse(bound.isMetBy(new Sorter(2, List.of(low, low, low))));
  }

  @Test
  void theSetMustLieInTheOutputs() {
    refuses("lies in the prefix's outputs", afterOne, new Pair(0, 1), new Pair(1, 2));
    refuses("lies in the prefix's outputs", afterOne, new Pair(1, 0));
    refuses("lies in the prefix's outputs", afterOne, new Pair(1, 2));
    refuses("lies in the prefix's outputs", Draft.of(3), new Pair(0, 1));
  }

  @Test
  void onlyTheLastStepCounts() {
    afterOne.add(3, 1, Draft.all(3), 2, TRIVIAL, TRIVIAL, TRIVIAL);
    refuses("lies in the prefix's outputs", afterOne, new Pair(0, 1));
  }

  /** Java would read the channels 33 and -31 as channel 1. */
  @Test
  void eachComparatorJoinsTwoChannels() {
    for (Pair stray :
        List.of(
            new Pair(3, 2), new Pair(-1, 2), new Pair(0, 33), new Pair(0, -31), new Pair(2, 2))) {
      refuses("joins two", afterOne, new Pair(0, 1), stray);
    }
  }

  @Test
  void everyStepMustBeChecked() throws IOException {
    Certificate unchecked = open(afterOne, 0);
    assertThrows(Refusal.class, () -> new PrefixBound(unchecked, List.of()));
  }

  @Test
  void thePrefixCannotBeChangedAfterwards() throws IOException {
    List<Pair> prefix = new ArrayList<>();
    PrefixBound bound = new PrefixBound(open(afterOne, 1), prefix);
    prefix.add(new Pair(1, 2));
    assertEquals(List.of(), bound.prefix);
  }
}
