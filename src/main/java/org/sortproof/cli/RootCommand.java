package org.sortproof.cli;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sortproof.io.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The program's help, and its commands. */
@Command(
    name = "sortproof",
    description = {
      "Checks and produces proofs of S(n): how few comparators can sort n inputs.",
      "",
      "A proof grows networks one comparator at a time. It drops, or kills, each one that another does at least as well as, and R_k is what is left at k comparators. A killed log lists every kill with its evidence. A kernel, the small part of sortproof that you must trust, rebuilds each R_k and checks every kill. Certificates and SAT bundles are other proofs, with kernels of their own.",
      ""
    },
    mixinStandardHelpOptions = true,
    versionProvider = RootCommand.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:verified, or done",
      "1:rejected: a step is false, or a network does not sort",
      "2:malformed: wrong usage, or missing, damaged or unparsable input",
      "3:incomplete: only a weaker bound is proved",
      "4:failed: memory, disk, a solver or a bug"
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  sortproof verify logs/n8.log.bz2",
      "  sortproof prove 8 -o n8.log.zst",
      "  sortproof certify 9",
      "  sortproof help verify"
    })
final class RootCommand {
  private static final List<Map.Entry<String, Supplier<Object>>> COMMANDS =
      List.of(
          Map.entry("verify", VerifyCommand::new),
          Map.entry("diagnose", DiagnoseCommand::new),
          Map.entry("explain", ExplainCommand::new),
          Map.entry("prove", ProveCommand::new),
          Map.entry("certify", CertifyCommand::new),
          Map.entry("budget", BudgetCommand::new),
          Map.entry("sat", SatCommand::new),
          Map.entry("network", NetworkCommand::new),
          Map.entry("bounds", BoundsCommand::new),
          Map.entry("convert", ConvertCommand::new),
          Map.entry("completion", CompletionCommand::new));

  final Terminal terminal;

  private RootCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** The program with no commands yet. */
  static CommandLine empty(Terminal terminal) {
    return new CommandLine(new RootCommand(terminal));
  }

  /** The program with the commands that these arguments need. */
  static CommandLine of(Terminal terminal, String[] args) {
    CommandLine root = empty(terminal);
    // Reading a command's annotations is slow, so a run loads only the command that it names.
    String first = args.length == 0 || args[0].equals("completion") ? "" : args[0];
    boolean named = COMMANDS.stream().anyMatch(command -> command.getKey().equals(first));
    COMMANDS.stream()
        .filter(command -> !named || command.getKey().equals(first))
        .forEach(command -> root.addSubcommand(command.getValue().get()));
    return root;
  }

  /** Reads "help verify" as "verify --help". Without that option, a mistyped command is refused. */
  static String[] withHelpAsOption(CommandLine root, String[] args) {
    if (args.length == 0 || !args[0].equals("help")) {
      return args;
    }
    boolean known = args.length == 1 || root.getSubcommands().containsKey(args[1]);
    return Stream.concat(Stream.of(args).skip(1), Stream.of("--help").filter(option -> known))
        .toArray(String[]::new);
  }

  static int wrongUsage(Terminal terminal, ParameterException wrong, boolean json) {
    CommandLine command = wrong.getCommandLine();
    List<String> near =
        new UnmatchedArgumentException(command, command.getUnmatchedArguments()).getSuggestions();
    String guess =
        near.isEmpty() ? ";" : ". Did you mean '" + String.join("' or '", near) + "'? Or";
    String advice = " see '" + command.getCommandSpec().qualifiedName() + " --help'";
    int code =
        terminal.unfinished(BadInputException.usage(wrong.getMessage() + guess + advice), json);
    if (near.isEmpty() && !command.getSubcommands().isEmpty()) {
      command.usage(command.getErr());
    }
    return code;
  }

  /** The version in the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "sortproof "
            + Objects.requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(not packaged)")
      };
    }
  }
}
