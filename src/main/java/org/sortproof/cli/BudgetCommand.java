package org.sortproof.cli;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sortproof.audit.Status;
import org.sortproof.io.BadInputException;
import org.sortproof.report.SearchReport;
import org.sortproof.search.BudgetAnswer;
import org.sortproof.search.BudgetProver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "budget",
    description = {
      "Show that no network on N channels meets some budgets, and write the budget log, by default to budgets-nN.log.zst or budgets-nN-sizeS.log.zst.",
      "",
      "A network meets the budget B for w ones if it brings the w largest values to the same w channels from wherever they start, and at most B comparators meet any of them on the way. With --size it must also sort, with at most S comparators. If some network meets all the budgets, it is printed, no file is written, and the exit code is 1. If none does, but the log is past the limits of verify, no file is written, and the exit code is 2."
    },
    footer = {
      "  sortproof budget 13 --ones 4,8",
      "  sortproof budget 14 --ones 4,9,13 --zeros 4 -o n14.log.xz",
      "  sortproof budget 6 --ones 3,6 --size 11",
      "  sortproof budget 7 --ones 3,6 --zeros 3 -o - | sortproof verify -"
    })
final class BudgetCommand extends SearchJob {
  @Parameters(paramLabel = "N", description = "The number of channels, from 2 to 16.")
  int channels;

  @Option(
      names = "--ones",
      paramLabel = "B,...",
      description =
          "The budgets of the largest value, the two largest, and so on. Each is from 0 to 40.")
  String ones = "";

  @Option(
      names = "--zeros",
      paramLabel = "C,...",
      description = "The same for the smallest values. Give at most 16 budgets in all.")
  String zeros = "";

  @Option(
      names = "--size",
      paramLabel = "S",
      description =
          "Consider only sorting networks of at most S comparators, from 0 to 255. The budgets may then be left out.")
  @Nullable Integer size;

  @Override
  int run(Terminal terminal) throws IOException {
    demand(
        size != null || !(ones + zeros).isBlank(),
        "give some budgets with --ones or --zeros, such as --ones 4,8, or a --size");
    BudgetProver prover = prover().threads(threads).force(force).progress(progress());
    String name = "budgets-n" + channels + (size == null ? "" : "-size" + size) + ".log.zst";
    String file = output == null ? name : output;
    onInterrupt("the log is not whole, and a search under budgets must start again");
    BudgetAnswer answer = search(file, prover::prove, prover::prove);
    SearchReport report = SearchReport.of(answer, file);
    if (answer.met() && !json) {
      report.text().forEach(this::print);
    } else {
      report(report, shellWord(file));
    }
    return answer.met() ? Status.REJECTED.exitCode() : 0;
  }

  private BudgetProver prover() {
    List<Integer> largest = budgets("--ones", ones);
    List<Integer> smallest = budgets("--zeros", zeros);
    return size == null
        ? new BudgetProver(channels, largest, smallest)
        : new BudgetProver(channels, largest, smallest, size);
  }

  /** A budget's place says what it is for, so an empty place is refused and never dropped. */
  private static List<Integer> budgets(String option, String list) {
    try {
      return list.isBlank()
          ? List.of()
          : Stream.of(list.split(",", -1)).map(item -> Integer.valueOf(item.strip())).toList();
    } catch (NumberFormatException e) {
      throw BadInputException.usage(
          option
              + " takes numbers from 0 to 40 with commas between, such as 4,8, not '"
              + list
              + "'");
    }
  }
}
