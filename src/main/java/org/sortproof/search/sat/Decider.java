package org.sortproof.search.sat;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sortproof.io.BadInputException;
import org.sortproof.io.OutputFile;
import org.sortproof.io.Progress;
import org.sortproof.io.Scratch;
import org.sortproof.io.Text;
import org.sortproof.io.UnfinishedRun;
import org.sortproof.io.Workers;
import org.sortproof.kernel.log.Level;
import org.sortproof.kernel.sat.Hybrid;
import org.sortproof.kernel.sat.Refutation;
import org.sortproof.network.Network;
import org.sortproof.network.Prefix;
import org.sortproof.search.sat.solver.Solver;
import org.sortproof.search.sat.trim.Trimmer;

/** Solves a question's instances on all cores. One object serves one run. */
public final class Decider {
  /**
   * How a run ended.
   *
   * @param network a sorting network of at most K comparators, if one was found
   * @param lowerBound the kernel's K + 1, if every prefix was refuted
   */
  public record Outcome(
      int prefixes, Optional<Network> network, OptionalInt lowerBound, SolverEffort effort) {}

  private final SatQuestion question;
  private final Solver solver;
  private final @Nullable Integer window;
  private final int threads;
  private final Progress progress;
  private final SolverEffort effort = new SolverEffort();
  private int done;

  /** The first network or failure, which ends the run. What other threads throw then is an echo. */
  private final CompletableFuture<Network> found = new CompletableFuture<>();

  /** The solver is closed as soon as one instance settles the question or fails. */
  public Decider(
      SatQuestion question,
      Solver solver,
      @Nullable Integer window,
      int threads,
      Progress progress) {
    this.question = question;
    this.solver = solver;
    this.window = window;
    this.threads = threads;
    this.progress = progress;
  }

  /** Decides the question, for all networks or for those with one prefix, and keeps nothing. */
  public Outcome decide(Optional<Prefix> prefix) throws IOException {
    if (prefix.isPresent()) {
      try (Scratch scratch = new Scratch()) {
        Path folder = Files.createDirectory(scratch.file("prefix"));
        Optional<Network> network =
            new PrefixQuestion(prefix.get(), question.size)
                .decide(instance -> instance.decide(solver, window, folder, effort));
        return new Outcome(1, network, OptionalInt.empty(), effort);
      }
    }
    Level prefixes = question.prefixes(Optional.empty(), threads, progress);
    return run(prefixes, IntStream.range(0, prefixes.parents()).toArray(), null, false);
  }

  /** Decides the question and, if the answer is no, writes the bundle that proves it. */
  public Outcome decide(BundleDestination destination, boolean resume, boolean force)
      throws IOException {
    try (PartialBundle bundle =
        new PartialBundle(destination, question.bundle, resume, force, progress)) {
      try (OutputFile log = bundle.openLog()) {
        Level prefixes = question.prefixes(Optional.of(log), threads, progress);
        Outcome outcome =
            run(prefixes, IntStream.range(0, prefixes.parents()).toArray(), bundle, false);
        if (outcome.network().isPresent()) {
          bundle.discard();
        } else {
          bundle.commit(log, force);
        }
        return outcome;
      } catch (IOException | UncheckedIOException | BadInputException e) {
        if (bundle.isTakenOver()) {
          throw UnfinishedRun.takenOver(destination.work());
        }
        throw e;
      }
    }
  }

  /** Times some instances, satisfiable or not. The outcome has neither network nor bound. */
  public Outcome sample(int count, long seed) throws IOException {
    Level prefixes = question.prefixes(Optional.empty(), threads, progress);
    int[] all =
        IntArrays.shuffle(IntStream.range(0, prefixes.parents()).toArray(), new Random(seed));
    return run(prefixes, Arrays.copyOf(all, Math.min(count, all.length)), null, true);
  }

  private Outcome run(
      Level prefixes, int[] chosen, @Nullable PartialBundle bundle, boolean sampling)
      throws IOException {
    Hybrid hybrid = new Hybrid(prefixes, question.bundle.size());
    progress.say("solving " + Text.count(chosen.length, "instance"));
    try (Scratch scratch = new Scratch();
        Workers workers = new Workers(threads)) {
      workers.forEach(
          chosen.length,
          i -> {
            try {
              if (!found.isDone()) {
                solve(hybrid, chosen[i], scratch, bundle)
                    .filter(network -> !sampling)
                    .ifPresent(found::complete);
                countOne(chosen.length);
              }
            } catch (IOException | RuntimeException e) {
              found.completeExceptionally(e);
            }
            if (found.isDone()) {
              solver.close();
            }
          });
    }
    Optional<Network> network = Optional.of(found).filter(Future::isDone).map(Workers::result);
    OptionalInt bound =
        sampling || network.isPresent() ? OptionalInt.empty() : OptionalInt.of(hybrid.lowerBound());
    return new Outcome(prefixes.parents(), network, bound, effort);
  }

  private Optional<Network> solve(
      Hybrid hybrid, int prefix, Scratch scratch, @Nullable PartialBundle bundle)
      throws IOException {
    PrefixInstance instance = question.instance(hybrid.level, prefix);
    Optional<Refutation> recovered =
        bundle == null ? Optional.empty() : bundle.recover(prefix, instance, progress);
    if (recovered.isPresent()) {
      hybrid.use(prefix, recovered.get());
      return Optional.empty();
    }
    Path folder = Files.createDirectories(scratch.file("" + Thread.currentThread().hashCode()));
    PrefixInstance.Answer answer = instance.decide(solver, window, folder, effort);
    if (answer.refutation().isPresent()) {
      hybrid.use(prefix, answer.refutation().get());
      if (bundle != null) {
        bundle.add(answer.entry(), folder.resolve(Trimmer.REFUTATION));
      }
    }
    return answer.network();
  }

  private synchronized void countOne(int total) {
    progress.advance("instances", ++done, total);
  }
}
