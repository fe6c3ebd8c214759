package org.sortproof.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sortproof.audit.Records;
import org.sortproof.audit.Status;
import org.sortproof.audit.Verdict;
import org.sortproof.audit.Verifier;
import org.sortproof.check.log.LogFindings;
import org.sortproof.io.BadInputException;
import org.sortproof.network.Network;
import org.sortproof.report.Json;
import org.sortproof.report.Page;
import org.sortproof.report.VerdictJson;

/** Shows each verdict, and exits with their code. */
final class VerifyCommand extends VerifyOptions {
  private final List<Verdict> shown = new ArrayList<>();

  @Override
  int run(Terminal terminal) throws IOException {
    Verifier verifier = chosenVerifier();
    page.check(this, inputs());
    List<Records> records = new ArrayList<>();
    for (String name : against) {
      records.add(new Records(source(name)));
    }
    verifier.unpackedHash(unpackedHash || records.stream().anyMatch(Records::needsUnpackedHash));
    verifier.verify(
        proofs.stream().map(this::source).toList(),
        (source, verdicts) -> {
          for (Verdict verdict : verdicts) {
            show(verdict);
            diagnoseCommand(source, verdict, verdicts.size() > 1).ifPresent(this::advise);
          }
          verdicts.stream()
              .findFirst()
              .ifPresent(any -> reportPassedOver(source, any.passedOver()));
        });
    List<JsonObject> found =
        records.isEmpty() ? List.of() : shown.stream().map(VerdictJson::of).toList();
    records.forEach(earlier -> earlier.unmatched(found).forEach(this::show));
    page.write(this, Optional.of(expectedClaim()), invocation -> Page.of(shown, invocation));
    return Status.ofAll(shown.stream().map(Verdict::status).toList()).exitCode();
  }

  private void advise(String command) {
    terminal().message("to list every false line and gap, with its cause: " + command);
  }

  private void show(Verdict verdict) {
    Optional<Stream<Network>> networks = verdict.log().flatMap(LogFindings::survivors);
    if (survivors != null && verdict.claim().isPresent() && networks.isEmpty()) {
      String reason = "has no level " + survivors + " (" + verdict.headline() + ")";
      show(
          Verdict.unfinished(
              verdict.file(), verdict.file(), new BadInputException(verdict.file(), reason)));
      return;
    }
    if (!shown.isEmpty() && !json && !quiet) {
      print("");
    }
    shown.add(verdict);
    networks = networks.filter(any -> verdict.claim().isPresent());
    if (json && networks.isPresent()) {
      JsonObject object = VerdictJson.of(verdict);
      object.add("networks", Json.array(networks.get().toList(), Json::of));
      print(object);
    } else {
      networks.ifPresent(level -> level.forEach(terminal()::result));
      report(verdict);
    }
  }
}
