package org.sortproof.cli;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sortproof.io.BadInputException;
import org.sortproof.listing.NetworkReader;
import org.sortproof.network.Network;
import org.sortproof.network.SortingCheck;
import org.sortproof.report.Drawing;
import org.sortproof.report.NetworkReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "draw",
    description = {
      "Draw a network on up to 1,024 channels as a Knuth diagram, with channel 0 on top and in the file's own layers.",
      "Redundant comparators are dashed. An upside-down one points to its maximum."
    },
    footer = {
      "  sortproof network draw proofs/n9.json",
      "  sortproof network draw proofs/n9.json -o n9.svg"
    })
final class DrawCommand extends NetworkJob {
  @Parameters(paramLabel = "FILE", description = "A network, or - for standard input.")
  String file;

  @Option(
      names = "--to",
      paramLabel = "KIND",
      description = "text, svg or tikz (default: by the suffix .svg or .tex, or else text).")
  @Nullable Drawing kind;

  @Mixin OutputOptions output = new OutputOptions();

  @Override
  int run(Terminal terminal) throws IOException {
    output.check(this, List.of(file), "svg", "tex", "tikz");
    NetworkReader.Result read = read(file);
    Network network = read.network();
    List<Integer> redundant = List.of();
    try {
      redundant = SortingCheck.of(source(file).name(), network).redundant();
    } catch (BadInputException e) {
      terminal.message("redundant comparators are not marked: " + e.getMessage());
    }
    Drawing chosen = kind == null ? Drawing.ofName(output.name) : kind;
    String text = chosen.draw(network, read.layers(), redundant);
    tellAssumption(read);
    output.deliver(this, text, NetworkReport.written(network, chosen, text, read));
    return 0;
  }
}
