package org.sortproof.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.sortproof.audit.Status;
import org.sortproof.io.BadInputException;
import org.sortproof.network.Comparator;
import org.sortproof.network.NetworkReader;
import org.sortproof.network.SortingCheck;
import org.sortproof.report.Json;
import org.sortproof.report.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description =
        "Say whether a network sorts, and give its size, depth and redundant comparators.",
    footer = {
      "  sortproof network check proofs/network10.json",
      "  echo '(1,2);(3,4);(1,3);(2,4);(2,3)' | sortproof network check -"
    })
final class CheckCommand extends NetworkJob {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A network, or - for standard input.")
  List<String> files;

  @Override
  int run(Terminal terminal) {
    int code = 0;
    for (String file : files) {
      int own;
      try {
        own = check(file);
      } catch (IOException | BadInputException | OutOfMemoryError e) {
        own = terminal.unfinished(e, json);
      }
      code = code == 0 ? own : code;
    }
    return code;
  }

  private int check(String file) throws IOException {
    NetworkReader.Result read = read(file);
    SortingCheck check = SortingCheck.of(source(file).name(), read.network());
    if (json) {
      JsonObject object = Json.of(source(file).shortName(), check);
      object.addProperty("base", read.base());
      print(object);
    } else {
      print((files.size() > 1 ? file + ": " : "") + Summary.of(check));
      if (!quiet) {
        print(
            "redundant comparators: "
                + (check.redundant().isEmpty()
                    ? "none"
                    : check.redundant().stream()
                        .map(i -> describe(read, i))
                        .collect(Collectors.joining(", "))));
      }
    }
    return (check.sorts() ? Status.VERIFIED : Status.REJECTED).exitCode();
  }

  /** As the file has it, so that it can be found there. */
  private static String describe(NetworkReader.Result read, int place) {
    Comparator comparator = read.network().comparators().get(place);
    return "no. "
        + (place + 1)
        + " "
        + new Comparator(comparator.min() + read.base(), comparator.max() + read.base());
  }
}
