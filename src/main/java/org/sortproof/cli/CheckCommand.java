package org.sortproof.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Source;
import org.sortproof.listing.NetworkReader;
import org.sortproof.network.MedianCheck;
import org.sortproof.network.SortingCheck;
import org.sortproof.report.NetworkReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description =
        "Say whether a network on up to 64 channels sorts, and give its size, depth and redundant comparators.",
    footer = {
      "  sortproof network check proofs/network10.json",
      "  sortproof network check sort5.c",
      "  sortproof verify logs/n5.log.bz2 --survivors 8 | sortproof network check --each --channels 5 -",
      "  echo '(1,2);(3,4);(1,3);(2,4);(2,3)' | sortproof network check -"
    })
final class CheckCommand extends NetworkJob {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A network, or - for standard input.")
  List<String> files;

  @Option(
      names = "--median",
      description =
          "Ask whether the middle channel, or the middle two, get the median. The exit code follows this.")
  boolean median;

  @Option(
      names = "--each",
      description =
          "Take each line as a network of its own, or each of several titles, objects or functions.")
  boolean each;

  /** The exit code of the first answer that is not a yes. */
  private int code;

  /** Gives one answer, and returns its exit code. */
  private interface Answer {
    int give() throws IOException;
  }

  @Override
  NetworkReader reader() {
    return super.reader().median(median);
  }

  @Override
  int run(Terminal terminal) {
    demand(!(each && join), "--each and --join are opposites; give one of them");
    for (String file : files) {
      attempt(() -> each ? checkEach(file) : check(file, read(file), Optional.empty()));
    }
    return code;
  }

  /** A bad file spoils no other answer, and each is shown as soon as it is known. */
  private void attempt(Answer answer) {
    int own;
    try {
      own = answer.give();
    } catch (IOException | BadInputException | OutOfMemoryError e) {
      own = terminal().unfinished(e, json);
    }
    code = code == 0 ? own : code;
    terminal().text.flush();
  }

  private int checkEach(String file) throws IOException {
    Source source = source(file);
    for (NetworkReader.Part part : reader().readEach(source)) {
      attempt(() -> checkPart(file, part));
    }
    return 0;
  }

  private int checkPart(String file, NetworkReader.Part part) {
    try {
      NetworkReader.Result read = part.reading().get();
      tell(source(file), read.notes());
      return check(file, read, Optional.of(part));
    } catch (BadInputException e) {
      throw e.line() > 0 ? e : new BadInputException(e.kind(), e.file(), part.line(), e.reason());
    }
  }

  private int check(String file, NetworkReader.Result read, Optional<NetworkReader.Part> part) {
    Source source = source(file);
    NetworkReport report =
        median
            ? NetworkReport.of(MedianCheck.of(source.name(), read.network()))
            : NetworkReport.of(SortingCheck.of(source.name(), read.network()));
    if (json) {
      print(report.json(source.shortName(), read, part));
    } else {
      print((files.size() > 1 ? file + ": " : "") + report.headline(read, part));
      if (!quiet && (part.isEmpty() || !report.check().redundant().isEmpty())) {
        print(report.redundant(read.base()));
      }
    }
    return report.status().exitCode();
  }
}
