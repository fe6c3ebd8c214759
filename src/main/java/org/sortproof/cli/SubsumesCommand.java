package org.sortproof.cli;

import java.io.IOException;
import org.sortproof.report.SubsumptionReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "subsumes",
    description = {
      "Print a permutation that moves every output of A to an output of B, on up to 16 channels.",
      "If there is none, say so and exit with 1."
    },
    footer = "  sortproof network subsumes a.txt b.txt --channels 4")
final class SubsumesCommand extends NetworkJob {
  @Parameters(index = "0", paramLabel = "A", description = "A network, or - for standard input.")
  String killer;

  @Parameters(index = "1", paramLabel = "B", description = "Another.")
  String victim;

  @Override
  int run(Terminal terminal) throws IOException {
    SubsumptionReport report = SubsumptionReport.of(read(killer), read(victim));
    print(json ? report.json() : report.headline(killer, victim));
    return report.status().exitCode();
  }
}
