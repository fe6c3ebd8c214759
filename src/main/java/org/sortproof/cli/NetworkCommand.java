package org.sortproof.cli;

import org.sortproof.io.BadInputException;
import picocli.CommandLine.Command;

@Command(
    name = "network",
    description = "Check, draw, convert, find and compare single networks.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      CheckCommand.class,
      DrawCommand.class,
      RewriteCommand.class,
      FindCommand.class,
      SubsumesCommand.class
    },
    footer = {
      "  sortproof network check proofs/network10.json",
      "  sortproof network find 6 | sortproof network draw -"
    })
final class NetworkCommand extends Job {
  @Override
  int run(Terminal terminal) {
    throw BadInputException.usage(
        "name one of check, draw, convert, find and subsumes; see 'sortproof network --help'");
  }
}
