package org.sortproof.kernel.sat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sortproof.io.Sha256;
import org.sortproof.kernel.common.Refusal;
import org.sortproof.network.Comparator;
import org.sortproof.network.Network;
import org.sortproof.search.sat.solver.Dimacs;

/** Holds the formula against what it should mean, for every way to fill its slots. */
class FormulaTest {
  private static final int EMPTY = -1;

  @ParameterizedTest
  @CsvSource({
    "01,2,'',0",
    "012,3,'',0",
    "012,4,'',0",
    "012,3,'',1",
    "012,4,1,0",
    "0123,4,'',4",
    "0123,5,'',0",
    "0123,5,'',1",
    "0123,4,'',2",
    "0123,5,5,0",
    "0123,5,05,0",
    "0123,6,31,1",
    "0123,5,0514,0",
    "0123,5,05143,0",
    "0123,4,0514,0",
    "01234,9,09171,0",
    "2031,5,05,0",
    "3210,5,051,0",
    "1302,6,013,1",
    "210,3,01,0"
  })
  void theModelsAreExactlyTheNetworksMeant(String renaming, int size, String digits, int window)
      throws Exception {
    int[] names = renaming.chars().map(digit -> digit - '0').toArray();
    int channels = names.length;
    byte[] prefix = new byte[digits.length()];
    IntStream.range(0, prefix.length).forEach(i -> prefix[i] = (byte) (digits.charAt(i) - '0'));
    Formula formula = new Formula(channels, size, prefix, names, window);
    Network renamed =
        new Network(
                channels,
                Network.ofNumbers(channels, prefix).comparators().stream()
                    .map(c -> new Comparator(names[c.min()], names[c.max()]))
                    .toList())
            .untangled();
    int comparators = Comparator.all(channels).size();
    int[] slots = new int[size - prefix.length];
    Set<List<Integer>> meant = new HashSet<>();
    for (int code = 0; code < Math.pow(comparators + 1, slots.length); code++) {
      for (int slot = 0, left = code; slot < slots.length; slot++, left /= comparators + 1) {
        slots[slot] = left % (comparators + 1) - 1;
      }
      if (isMeant(renamed, slots, window)) {
        meant.add(
            IntStream.range(0, slots.length)
                .filter(t -> slots[t] != EMPTY)
                .mapToObj(t -> formula.holds(t, slots[t]))
                .toList());
      }
    }
    int[] choices =
        IntStream.range(0, slots.length * comparators)
            .map(i -> formula.holds(i / comparators, i % comparators))
            .toArray();
    assertEquals(meant, models(formula, choices));
  }

  private static Set<List<Integer>> models(Formula formula, int[] choices) throws Exception {
    Set<List<Integer>> models = new HashSet<>();
    ISolver solver = SolverFactory.newDefault();
    solver.newVar(formula.variables());
    try {
      for (int number = 1; number <= formula.clauses(); number++) {
        int[] clause = new int[formula.clause(number).remaining()];
        formula.clause(number).get(clause);
        assertTrue(
            IntStream.of(clause)
                .allMatch(literal -> literal != 0 && Math.abs(literal) <= formula.variables()));
        solver.addClause(new VecInt(clause));
      }
      while (models.size() < 1000 && solver.isSatisfiable()) {
        models.add(IntStream.of(choices).filter(solver::model).boxed().toList());
        solver.addClause(
            new VecInt(IntStream.of(choices).map(v -> solver.model(v) ? -v : v).toArray()));
      }
      return models;
    } catch (ContradictionException e) {
      return models;
    }
  }

  private static boolean isMeant(Network prefix, int[] slots, int window) {
    int channels = prefix.channels();
    List<Comparator> all = Comparator.all(channels);
    for (int t = 1; t < slots.length; t++) {
      if (slots[t] != EMPTY && !mayStand(all, slots, t)) {
        return false;
      }
    }
    Network network =
        prefix.then(IntStream.of(slots).filter(c -> c != EMPTY).mapToObj(all::get).toList());
    return IntStream.range(1, channels)
            .allMatch(i -> network.comparators().contains(new Comparator(i - 1, i)))
        && IntStream.range(0, 1 << channels)
            .filter(
                input ->
                    channels - network.show(input).replaceAll("^0*|1*$", "").length() >= window)
            .allMatch(input -> network.isSorted(network.apply(input)));
  }

  private static boolean mayStand(List<Comparator> all, int[] slots, int t) {
    if (slots[t - 1] == EMPTY || slots[t - 1] == slots[t]) {
      return false;
    }
    Comparator a = all.get(slots[t - 1]);
    Comparator b = all.get(slots[t]);
    return slots[t - 1] < slots[t]
        || IntStream.of(a.min(), a.max(), b.min(), b.max()).distinct().count() < 4;
  }

  @Test
  void onlyDistinctUnsortedOutputsAreEncoded() {
    // After (0,1), the unsorted outputs are 010 and 110, with 2 and 3 channels that can change.
    assertEquals(
        9 + 2 + 3, new Formula(3, 2, new byte[1], IntStream.range(0, 3).toArray(), 0).variables());
  }

  @Test
  void theNamesMustBeABijection() {
    for (int[] names : new int[][] {{0, 0, 1}, {0, 1}, {0, 1, 3}, {0, 1, 2, 3}}) {
      assertThrows(Refusal.class, () -> new Formula(3, 2, new byte[1], names, 0));
    }
  }

  @Test
  void channelsAndPrefixAreLimited() {
    assertThrows(
        Refusal.class, () -> new Formula(0, 0, new byte[0], IntStream.range(0, 0).toArray(), 0));
    assertThrows(
        Refusal.class, () -> new Formula(17, 0, new byte[0], IntStream.range(0, 17).toArray(), 17));
    assertThrows(
        Refusal.class, () -> new Formula(3, 1, new byte[2], IntStream.range(0, 3).toArray(), 0));
    assertEquals(0, new Formula(1, 0, new byte[0], IntStream.range(0, 1).toArray(), 0).clauses());
    assertEquals(
        15, new Formula(16, 0, new byte[0], IntStream.range(0, 16).toArray(), 16).clauses());
  }

  /** Stored refutations cite clauses by number, so the formula is part of the bundle format. */
  @Test
  void theClausesOfBundleVersionOneNeverChange() throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    Dimacs.write(
        new Formula(7, 15, new byte[] {0, 11, 1}, new int[] {3, 0, 6, 1, 5, 2, 4}, 1), text);
    MessageDigest digest = Sha256.start();
    digest.update(text.toByteArray());
    assertEquals(
        "2d199ffca81979348263ac917619449473f64433d20d050a83dbc3db9d9a0ad4", Sha256.finish(digest));
  }
}
