package org.sortproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sortproof.audit.Findings;
import org.sortproof.audit.Verdict;
import org.sortproof.audit.Verifier;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Input;
import org.sortproof.io.OutputFile;
import org.sortproof.network.Network;
import org.sortproof.report.Json;
import org.sortproof.report.Page;
import org.sortproof.report.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description = {
      "Check proofs: killed logs, SAT bundles and sortnetopt certificates.",
      "Compression, archives and a log's spelling are told from the bytes."
    },
    footer = {
      "  sortproof verify logs/n8.log.bz2",
      "  sortproof verify logs/",
      "  sortproof verify logs/n8.log.bz2 --report n8.html",
      "  sortproof verify --channels 9 --size 25 logs_9.bz2",
      "  sortproof prove 7 -o - | sortproof verify -"
    })
final class VerifyCommand extends LongJob {
  @Parameters(
      arity = "1..*",
      paramLabel = "PROOF",
      description = "A file, an archive, a folder, or - for standard input.")
  List<String> proofs;

  @Option(
      names = "--channels",
      order = 1,
      paramLabel = "N",
      description = "Reject a proof that is not about N channels.")
  @Nullable Integer channels;

  @Option(
      names = "--size",
      order = 2,
      paramLabel = "S",
      description = "Reject a proof whose bound is not S.")
  @Nullable Integer size;

  @Option(
      names = "--survivors",
      order = 3,
      paramLabel = "K",
      description =
          "Print the verified R_K, one network a line. The verdict then goes to standard error.")
  @Nullable Integer survivors;

  @Option(
      names = "--report",
      order = 4,
      paramLabel = "FILE.html",
      description =
          "Also write the verdicts as one self-contained page. An older report there is replaced.")
  @Nullable String page;

  @Option(
      names = "--force",
      order = 5,
      description = "Let the report replace a file that is no report.")
  boolean force;

  @Mixin SpellingOptions spelling = new SpellingOptions();

  @Override
  boolean outputIsTaken() {
    return survivors != null && !json;
  }

  @Override
  int run(Terminal terminal) throws IOException {
    Verifier verifier = verifier().spelling(spelling::allow);
    Optional.ofNullable(channels).ifPresent(verifier::expectChannels);
    Optional.ofNullable(size).ifPresent(verifier::expectSize);
    Optional.ofNullable(survivors).ifPresent(verifier::keepSurvivors);
    if (page != null) {
      checkPage(path(page));
    }
    List<Verdict> verdicts = new ArrayList<>();
    int code = 0;
    for (String proof : proofs) {
      for (Verdict verdict : verifier.verify(source(proof))) {
        if (!verdicts.isEmpty() && !json && !quiet) {
          print("");
        }
        verdicts.add(verdict);
        int own =
            survivors != null && verdict.claim().isPresent()
                ? reportSurvivors(verdict)
                : report(verdict);
        code = code == 0 ? own : code;
      }
    }
    if (page != null) {
      writePage(path(page), verdicts);
    }
    return code;
  }

  private void checkPage(Path file) throws IOException {
    boolean replaceable = force;
    if (!force && Files.isRegularFile(file) && !OutputFile.isDevice(file)) {
      try (Input old = Input.open(file)) {
        String head = new String(old.peek(Page.OPENING.length()), UTF_8);
        replaceable = head.isEmpty() || head.equals(Page.OPENING);
      }
    }
    OutputFile.checkTarget(file, replaceable || OutputFile.isDevice(file));
  }

  private static void writePage(Path file, List<Verdict> verdicts) throws IOException {
    OutputFile.write(
        file, true, Page.of(verdicts, new Main.Version().getVersion()[0]).getBytes(UTF_8));
  }

  private int reportSurvivors(Verdict verdict) {
    Optional<Stream<Network>> networks = verdict.log().flatMap(Findings.Log::survivors);
    if (networks.isEmpty()) {
      return report(
          Verdict.unfinished(
              verdict.file(),
              verdict.file(),
              new BadInputException(
                  verdict.file(),
                  "has no level " + survivors + " (" + Summary.headline(verdict) + ")")));
    }
    if (!json) {
      networks.get().forEach(terminal()::result);
      return report(verdict);
    }
    JsonObject object = Json.of(verdict);
    object.add("networks", Json.array(networks.get().toList(), Json::of));
    print(object);
    return verdict.status().exitCode();
  }
}
