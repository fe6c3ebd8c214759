package org.sortproof.sat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sortproof.bundle.LratReader;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Source;
import org.sortproof.kernel.sat.Formula;
import org.sortproof.kernel.sat.Refutation;
import org.sortproof.network.Network;

/**
 * One question: can this prefix, as comparator numbers, become a sorting network of at most {@code
 * size}?
 */
public record Instance(int channels, int size, byte[] prefix) {
  /** The name of the refutation that {@link #decide} leaves in its folder. */
  public static final String REFUTATION = "refutation.lrat.zst";

  /** Either a network that was run on all inputs, or a refutation that the kernel has checked. */
  public record Answer(
      Optional<Network> network, Optional<Refutation> refutation, int window, Effort effort) {}

  /** The formula under a window. */
  public Formula formula(int window) {
    return new Formula(channels, size, prefix, window);
  }

  /** Tries ever smaller windows until one is refuted, or gives a network that really sorts. */
  public Answer decide(Solver solver, int firstWindow, Path folder) throws IOException {
    Path drat = folder.resolve("proof.drat");
    long encoding = 0;
    long solving = 0;
    Optional<Network> found = Optional.empty();
    for (int window = firstWindow; window >= 0; window--) {
      if (found.isPresent() && window > 0 && sorts(found.get(), window)) {
        continue; // The last network shows that this window is satisfiable too.
      }
      long started = System.nanoTime();
      Formula formula = formula(window);
      List<int[]> clauses = formula.clauses();
      long encoded = System.nanoTime();
      found = solver.solve(formula, drat).map(model -> decode(formula, model));
      long solved = System.nanoTime();
      encoding += encoded - started;
      solving += solved - encoded;
      if (found.isEmpty()) {
        Trimmer.trim(formula.variables(), clauses, drat, folder.resolve(REFUTATION));
        Files.delete(drat);
        long trimmed = System.nanoTime();
        Refutation refutation = new Refutation(formula);
        long steps = check(folder.resolve(REFUTATION), refutation);
        Effort effort =
            new Effort(
                1,
                formula.variables(),
                clauses.size(),
                steps,
                encoding,
                solving,
                trimmed - solved,
                System.nanoTime() - trimmed);
        return new Answer(Optional.empty(), Optional.of(refutation), window, effort);
      }
      if (sorts(found.get(), 0)) {
        return new Answer(
            found,
            Optional.empty(),
            window,
            new Effort(1, formula.variables(), clauses.size(), 0, encoding, solving, 0, 0));
      }
    }
    throw new IOException(
        "the solver answered satisfiable, but its assignment is no sorting network");
  }

  private static long check(Path lrat, Refutation refutation) throws IOException {
    try {
      return LratReader.check(Source.of(lrat), refutation).steps();
    } catch (LratReader.FalseStep | BadInputException e) {
      throw new IOException("the kernel refuses the trimmed proof: " + e.getMessage(), e);
    }
  }

  private Network decode(Formula formula, BitSet model) {
    ByteArrayOutputStream numbers = new ByteArrayOutputStream();
    numbers.writeBytes(prefix);
    for (int slot = 0; slot < size - prefix.length; slot++) {
      int held = model.nextSetBit(formula.holds(slot, 0)) - formula.holds(slot, 0);
      if (0 <= held && held < channels * (channels - 1) / 2) {
        numbers.write(held);
      }
    }
    return Network.ofNumbers(channels, numbers.toByteArray());
  }

  /** Whether the network sorts the inputs of a window. Window 0 holds them all. */
  private boolean sorts(Network network, int window) {
    return IntStream.range(0, 1 << channels)
        .filter(
            input ->
                Integer.numberOfTrailingZeros(input)
                        + Integer.numberOfLeadingZeros(~(input << -channels))
                    >= window)
        .allMatch(input -> network.isSorted(network.apply(input)));
  }
}
