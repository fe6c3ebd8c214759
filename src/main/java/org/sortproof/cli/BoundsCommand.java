package org.sortproof.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.sortproof.audit.Survey;
import org.sortproof.audit.bounds.Bounds;
import org.sortproof.audit.bounds.Inputs;
import org.sortproof.io.Source;
import org.sortproof.kernel.LowerBound;
import org.sortproof.listing.NetworkFormat;
import org.sortproof.network.SortingCheck;
import org.sortproof.report.BoundsReport;
import org.sortproof.report.BoundsTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "bounds",
    description = {
      "Check proofs and networks, and print the bounds on S(n) that follow.",
      "A proof may have up to 16 channels, and a network up to 64.",
      "If one of them is false or cannot be read, no table is printed."
    },
    footer = {
      "  sortproof bounds logs proofs",
      "  sortproof bounds logs proofs --assume 11:35 --assume 14:50 --up-to 32",
      "  sortproof bounds --assume 13:45 --assume 14:50 --up-to 32",
      "  sortproof bounds n9.log.zst proofs/network10.json"
    })
final class BoundsCommand extends LongJob {
  @Parameters(
      arity = "0..*",
      paramLabel = "FILE",
      description =
          "A proof of any kind, a network, a folder or an archive of them, or - for standard input.")
  List<String> files = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "layers, to read networks of bare numbers.")
  @Nullable NetworkFormat format;

  @Option(
      names = "--assume",
      paramLabel = "N:S",
      description =
          "Add S(N) >= S unchecked, and name it in each row that needs it. May be repeated.")
  List<String> assumptions = new ArrayList<>();

  @Option(
      names = "--up-to",
      paramLabel = "N",
      description = "End the table at n = N (default: 16, or the widest input).")
  @Nullable Integer upTo;

  @Mixin TrustOptions trust = new TrustOptions();

  @Override
  int run(Terminal terminal) {
    demand(upTo == null || isWidth(upTo), "--up-to takes a number from 1 to 64, and not " + upTo);
    List<LowerBound> assumed = assumptions.stream().map(BoundsCommand::assumption).toList();
    List<Inputs> inputs = files.stream().map(file -> check(source(file))).toList();
    Bounds bounds =
        Bounds.of(inputs, assumed, upTo == null ? OptionalInt.empty() : OptionalInt.of(upTo));
    if (json) {
      print(BoundsReport.json(bounds));
    } else {
      BoundsTable.text(bounds.rows()).forEach(this::print);
    }
    return bounds.status().exitCode();
  }

  private static LowerBound assumption(String text) {
    String[] numbers = text.split(":", -1);
    demand(
        text.matches("[0-9]{1,2}:[0-9]{1,4}") && isWidth(Integer.parseInt(numbers[0])),
        "--assume takes N:S, with N from 1 to 64 and S below 10,000, as in 11:35, and not '"
            + text
            + "'");
    return LowerBound.assumed(Integer.parseInt(numbers[0]), Integer.parseInt(numbers[1]));
  }

  private static boolean isWidth(int channels) {
    return 1 <= channels && channels <= SortingCheck.MAX_CHANNELS;
  }

  private Inputs check(Source source) {
    Survey.Networks networks =
        format == NetworkFormat.LAYERS ? Survey.Networks.WANTED_AS_LAYERS : Survey.Networks.WANTED;
    Inputs inputs = Inputs.of(verifier().trustCalls(trust.calls).survey(source, networks));
    BoundsReport.lines(inputs, quiet).forEach(terminal()::message);
    reportPassedOver(source, inputs.passedOver());
    return inputs;
  }
}
