package org.sortproof.cli;

import com.google.gson.JsonObject;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Print a completion script for bash and zsh.",
    footer = "  source <(sortproof completion)")
final class CompletionCommand extends Job {
  @Override
  int run(Terminal terminal) {
    String script = AutoComplete.bash("sortproof", spec.root().commandLine());
    if (json) {
      JsonObject object = new JsonObject();
      object.addProperty("script", script);
      print(object);
    } else {
      terminal.text.print(script);
    }
    return 0;
  }
}
