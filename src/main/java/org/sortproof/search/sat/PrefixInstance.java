package org.sortproof.search.sat;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sortproof.bundle.Bundle;
import org.sortproof.bundle.LratReader;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Source;
import org.sortproof.kernel.common.Refusal;
import org.sortproof.kernel.sat.Formula;
import org.sortproof.kernel.sat.Refutation;
import org.sortproof.network.Comparator;
import org.sortproof.network.Network;
import org.sortproof.search.sat.SolverEffort.Phase;
import org.sortproof.search.sat.solver.Solver;
import org.sortproof.search.sat.trim.Trimmer;

/** One question: can this member of R_L become a sorting network of at most K comparators? */
public final class PrefixInstance {
  /** Either a network that was run on all inputs, or a refutation that the kernel has checked. */
  public record Answer(
      Optional<Network> network, Optional<Refutation> refutation, Bundle.Entry entry) {}

  private final Bundle bundle;
  private final int number;
  private final byte[] prefix;
  private final String names;

  /** For the prefix with this place in R_L, given as comparator numbers. */
  public PrefixInstance(Bundle bundle, int number, byte[] prefix) {
    this.bundle = bundle;
    this.number = number;
    this.prefix = prefix.clone();
    names = Renaming.narrowest(Network.ofNumbers(bundle.channels(), prefix));
  }

  /** What its refutation under a window is filed as. */
  public Bundle.Entry entry(int window) {
    return new Bundle.Entry(number, window, names);
  }

  /** The formula under a window. */
  public Formula formula(int window) {
    return bundle.formula(entry(window), prefix);
  }

  /**
   * Checks a refutation that an earlier run has left. One that is cut or false gives nothing. One
   * that cannot be read may well be true, so that is a failure.
   */
  public Optional<Refutation> recheck(Bundle.Entry entry, Source file) throws IOException {
    try {
      Refutation refutation = new Refutation(bundle.formula(entry, prefix));
      LratReader.check(file, refutation);
      return Optional.of(refutation);
    } catch (Refusal e) {
      return Optional.empty();
    } catch (BadInputException e) {
      if (e.kind() == BadInputException.Kind.UNREADABLE) {
        throw new IOException(
            e.getMessage() + "; it is kept, so mend or remove it and use --resume", e);
      }
      return Optional.empty();
    }
  }

  /**
   * The paper's first windows: 3 for eight channels, and 4 for nine. But a prefix of half the
   * network leaves so few outputs that each helps the solver more than it costs.
   */
  static int usualWindow(Bundle bundle) {
    return 2 * bundle.level() >= bundle.size() ? 0 : Math.max(0, bundle.channels() - 5);
  }

  /**
   * Tries ever smaller windows until one is refuted, or gives a network that really sorts. A
   * refutation is left in the folder, as {@link Trimmer#REFUTATION}.
   */
  public Answer decide(
      Solver solver, @Nullable Integer firstWindow, Path folder, SolverEffort effort)
      throws IOException {
    Path proof = folder.resolve("proof");
    Optional<Network> found = Optional.empty();
    for (int window = requireNonNullElse(firstWindow, usualWindow(bundle)); window >= 0; window--) {
      if (found.isPresent() && sorts(found.get(), window)) {
        continue; // The last network shows that this window is satisfiable too.
      }
      Bundle.Entry entry = entry(window);
      Formula formula = effort.time(Phase.ENCODING, () -> bundle.formula(entry, prefix));
      found =
          effort
              .time(Phase.SOLVING, () -> solver.solve(formula, proof))
              .map(model -> decode(formula, model));
      if (found.isPresent() && !sorts(found.get(), 0)) {
        continue;
      }
      effort.instances.increment();
      effort.variables.add(formula.variables());
      effort.clauses.add(formula.clauses());
      if (found.isPresent()) {
        return new Answer(found, Optional.empty(), entry);
      }
      effort.windows.merge(window, 1, Integer::sum);
      return new Answer(found, Optional.of(trimAndCheck(formula, proof, effort)), entry);
    }
    throw new IOException(
        "the solver answered satisfiable, but its assignment is no sorting network");
  }

  private static Refutation trimAndCheck(Formula formula, Path proof, SolverEffort effort)
      throws IOException {
    Path lrat =
        effort.time(
            Phase.TRIMMING,
            () -> Trimmer.trim(formula.variables(), formula.clauses(), formula::clause, proof));
    Files.delete(proof);
    Refutation refutation = new Refutation(formula);
    try {
      effort.steps.add(
          effort.time(Phase.CHECKING, () -> LratReader.check(Source.of(lrat), refutation)));
      return refutation;
    } catch (Refusal | BadInputException e) {
      throw new IOException("the kernel refuses the trimmed proof: " + e.getMessage(), e);
    }
  }

  private Network decode(Formula formula, BitSet model) {
    List<Comparator> all = Comparator.all(bundle.channels());
    Network start = Network.ofNumbers(bundle.channels(), prefix);
    Network network =
        Renaming.renamed(start, i -> HexFormat.fromHexDigit(names.charAt(i))).untangled();
    for (int slot = 0; slot < bundle.size() - prefix.length; slot++) {
      int held = model.nextSetBit(formula.holds(slot, 0)) - formula.holds(slot, 0);
      if (0 <= held && held < all.size()) {
        network = network.then(List.of(all.get(held)));
      }
    }
    return network;
  }

  /** Whether the network sorts the inputs of a window. Window 0 holds them all. */
  private static boolean sorts(Network network, int window) {
    return IntStream.range(0, 1 << network.channels())
        .filter(input -> Renaming.constants(input, network.channels()) >= window)
        .allMatch(input -> network.isSorted(network.apply(input)));
  }
}
