package org.sortproof.search.budget;

import static java.nio.charset.StandardCharsets.US_ASCII;

import it.unimi.dsi.fastutil.ints.IntLongBiConsumer;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Compression;
import org.sortproof.io.Progress;
import org.sortproof.io.Workers;
import org.sortproof.log.BudgetAllowance;
import org.sortproof.log.LevelCounts;
import org.sortproof.log.LineWriter;
import org.sortproof.network.Network;
import org.sortproof.search.prune.LevelSearch;

/** One run of generate-and-prune under budgets, level after level, with its log. */
public final class BudgetSearch {
  /** So many lines are compressed together, whatever the number of threads. */
  private static final int BLOCK_LINES = 8192;

  private static final String UNCHECKABLE = "since verify would give up on the log: ";

  /** A member of R_k. Its network is the numbers of its comparators. */
  private record Survivor(byte[] network, int[] state) {}

  /** A member of N_k. States are large, so its own is made again when it is needed. */
  private record Extension(Survivor parent, int comparator, long rank) {
    byte[] network() {
      byte[] network = Arrays.copyOf(parent.network, parent.network.length + 1);
      network[parent.network.length] = (byte) comparator;
      return network;
    }
  }

  private final BudgetQuestion question;
  private final Workers workers;
  private final Progress progress;
  private final ThreadLocal<StateRules> rules;
  private final List<LevelCounts> levels = new ArrayList<>();

  /** What checking the log so far would cost, in the units of {@link BudgetAllowance}. */
  private final AtomicLong work = new AtomicLong();

  /** A run that ends at an empty level, or at a network that meets the budgets. */
  public BudgetSearch(BudgetQuestion question, Workers workers, Progress progress) {
    this.question = question;
    this.workers = workers;
    this.progress = progress;
    rules = ThreadLocal.withInitial(() -> new StateRules(question));
  }

  /** The levels that are finished, from 1. */
  public List<LevelCounts> levels() {
    return List.copyOf(levels);
  }

  /**
   * Writes the log, and returns a network that meets the budgets if there is one. If there is none
   * and {@code verify} would give up on the log, this throws {@link BadInputException}.
   */
  public Optional<Network> run(OutputStream out, Compression compression) throws IOException {
    byte[] header = (question + ".\n").getBytes(US_ASCII);
    out.write(compression.pack(header, header.length));
    LineWriter writer = new LineWriter(question.channels(), compression, workers, out);
    List<Survivor> level =
        rules.get().start().map(state -> new Survivor(new byte[0], state)).stream().toList();
    Optional<Network> met = Optional.empty();
    Optional<String> pastLimit = Optional.empty();
    try {
      while (met.isEmpty() && !level.isEmpty()) {
        if (pastLimit.isEmpty() && !levels.isEmpty()) {
          pastLimit = pastLimit(level);
          pastLimit.ifPresent(
              why -> progress.say("only a network can come of this search, " + UNCHECKABLE + why));
        }
        List<Extension> candidates = hasReachedTheSize() ? List.of() : generate(level);
        level = candidates.isEmpty() ? List.of() : prune(candidates, writer);
        LevelCounts counts = new LevelCounts(levels.size() + 1, candidates.size(), 0, level.size());
        levels.add(counts);
        progress.say(LevelSearch.describe(counts));
        met =
            level.stream()
                .filter(survivor -> rules.get().isMet(survivor.state))
                .findFirst()
                .map(survivor -> Network.ofNumbers(question.channels(), survivor.network));
      }
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
    if (met.isEmpty() && pastLimit.isPresent()) {
      throw BadInputException.limit(
          "",
          "found no network that meets the budgets, but has no proof, "
              + UNCHECKABLE
              + pastLimit.get());
    }
    out.flush();
    return met;
  }

  private boolean hasReachedTheSize() {
    return question.size().equals(OptionalInt.of(levels.size()));
  }

  /** Why {@code verify} would not go on from these survivors of the last level, if it would not. */
  private Optional<String> pastLimit(List<Survivor> level) {
    if (!hasReachedTheSize()) {
      workers.forEach(level.size(), i -> work.addAndGet(rules.get().work(level.get(i).state)));
    }
    long victims = levels.stream().mapToLong(LevelCounts::subsumed).sum();
    return BudgetAllowance.exceeded(levels.size(), level.size(), work.get(), victims);
  }

  private List<Extension> generate(List<Survivor> parents) {
    List<List<Extension>> families = new ArrayList<>();
    parents.forEach(parent -> families.add(new ArrayList<>()));
    workers.forEach(
        parents.size(),
        i -> {
          Survivor parent = parents.get(i);
          IntLongBiConsumer family =
              (comparator, rank) -> families.get(i).add(new Extension(parent, comparator, rank));
          rules.get().extensions(parent.state, family);
        });
    return families.stream().flatMap(List::stream).toList();
  }

  /** Writes a line for each victim, and returns the survivors. Both keep the candidates' order. */
  private List<Survivor> prune(List<Extension> candidates, LineWriter writer) {
    StatePruner pruner =
        new StatePruner(
            question,
            candidates.stream().mapToLong(Extension::rank).toArray(),
            i -> rules.get().after(candidates.get(i).parent.state, candidates.get(i).comparator),
            workers);
    pruner.prune(progress);
    int[] victims =
        IntStream.range(0, candidates.size()).filter(i -> !pruner.survives(i)).toArray();
    writer.write(
        victims.length,
        BLOCK_LINES,
        (lines, i) -> {
          byte[] victim = candidates.get(victims[i]).network();
          byte[] killer = candidates.get(pruner.killers[victims[i]]).network();
          lines.add(victim, killer, 0, killer.length, pruner.witnesses[victims[i]]);
        });
    return IntStream.range(0, candidates.size())
        .filter(pruner::survives)
        .mapToObj(i -> new Survivor(candidates.get(i).network(), pruner.survivorState(i)))
        .toList();
  }
}
