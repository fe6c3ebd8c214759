package org.sortproof.cli;

import org.sortproof.report.Json;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Print a completion script for bash and zsh.",
    footer = "  source <(sortproof completion)")
final class CompletionCommand extends Job {
  @Override
  int run(Terminal terminal) {
    // picocli turns the shell's file names off for all but arguments of type Path, and ours may
    // be "-" too.
    String script =
        AutoComplete.bash("sortproof", spec.root().commandLine())
            .replace("compopt +o default", "compopt -o default");
    if (json) {
      print(new Json().put("script", script));
    } else {
      terminal.text.print(script);
    }
    return 0;
  }
}
