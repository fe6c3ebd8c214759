package org.sortproof.search;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Compression;
import org.sortproof.io.OutputFile;
import org.sortproof.io.Progress;
import org.sortproof.io.Workers;
import org.sortproof.network.Network;
import org.sortproof.search.budget.BudgetQuestion;
import org.sortproof.search.budget.BudgetSearch;

/**
 * Searches for a network that meets some budgets, and writes a budget log if there is none.
 *
 * <pre>{@code
 * BudgetAnswer answer =
 *     new BudgetProver(13, List.of(4, 8), List.of()).prove(Path.of("budgets-n13.log.zst"));
 * }</pre>
 *
 * <p>A request that is out of range throws {@link BadInputException}. So does a search that finds
 * no network, but whose log is past the limits of {@code verify}.
 */
public final class BudgetProver {
  private final BudgetQuestion question;
  private int threads = Workers.allCores();
  private Progress progress = Progress.SILENT;
  private boolean force;

  /**
   * A search on 2 to 16 channels. There are 1 to 16 budgets in all, each from 0 to 40, and fewer on
   * each side than there are channels.
   *
   * @param ones how many comparators may meet the largest value, the two largest, and so on
   * @param zeros the same for the smallest values
   */
  public BudgetProver(int channels, List<Integer> ones, List<Integer> zeros) {
    question = new BudgetQuestion(channels, ones, zeros, OptionalInt.empty());
  }

  /**
   * A search for a network that also sorts, and has at most {@code size} comparators, which is from
   * 0 to 255. Both lists of budgets may then be empty.
   */
  public BudgetProver(int channels, List<Integer> ones, List<Integer> zeros, int size) {
    question = new BudgetQuestion(channels, ones, zeros, OptionalInt.of(size));
  }

  /** Uses this many threads, and not one for each core. The log does not depend on it. */
  public BudgetProver threads(int count) {
    threads = count;
    return this;
  }

  /** Reports progress to this listener. */
  public BudgetProver progress(Progress listener) {
    progress = listener;
    return this;
  }

  /** Replaces an existing file. */
  public BudgetProver force(boolean replace) {
    force = replace;
    return this;
  }

  /** Writes the log to a file, whose suffix picks the compression, unless the budgets are met. */
  public BudgetAnswer prove(Path file) throws IOException {
    try (OutputFile output = new OutputFile(file, force)) {
      BudgetAnswer answer = prove(output.stream(), Compression.ofName(file.toString()));
      if (!answer.met()) {
        output.commit();
      }
      return answer;
    }
  }

  /** Writes to a stream, which is left open. If the budgets are met, that log proves nothing. */
  public BudgetAnswer prove(OutputStream out, Compression compression) throws IOException {
    try (Workers workers = new Workers(threads)) {
      BudgetSearch search = new BudgetSearch(question, workers, progress);
      Optional<Network> network = search.run(out, compression);
      return new BudgetAnswer(question.channels(), search.levels(), network);
    }
  }
}
