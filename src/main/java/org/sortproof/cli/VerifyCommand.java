package org.sortproof.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sortproof.audit.Records;
import org.sortproof.audit.Status;
import org.sortproof.audit.Verdict;
import org.sortproof.audit.Verifier;
import org.sortproof.report.Page;
import org.sortproof.report.VerdictJson;

/** Shows each verdict, and exits with their code. */
final class VerifyCommand extends VerifyOptions {
  private final List<Verdict> shown = new ArrayList<>();

  @Override
  int run(Terminal terminal) throws IOException {
    Verifier verifier = chosenVerifier();
    page.check(this, inputs());
    Records records = new Records(against.stream().map(this::source).toList());
    verifier.unpackedHash(unpackedHash || records.needsUnpackedHash());
    verifier.verify(
        proofs.stream().map(this::source).toList(),
        (source, verdicts) -> {
          for (Verdict verdict : verdicts) {
            show(survivors == null ? verdict : verdict.needingSurvivors(survivors));
            diagnoseCommand(source, verdict, verdicts.size() > 1).ifPresent(this::advise);
          }
          verdicts.stream()
              .findFirst()
              .ifPresent(any -> reportPassedOver(source, any.passedOver()));
        });
    records.unmatched(shown, verdict -> VerdictJson.of(verdict).object).forEach(this::show);
    page.write(this, Optional.of(expectedClaim()), invocation -> Page.of(shown, invocation));
    return Status.ofAll(shown.stream().map(Verdict::status).toList()).exitCode();
  }

  private void advise(String command) {
    terminal().message("to list every false line and gap, with its cause: " + command);
  }

  private void show(Verdict verdict) {
    if (!shown.isEmpty() && !json && !quiet) {
      print("");
    }
    shown.add(verdict);
    if (!json) {
      verdict.survivors().ifPresent(level -> level.forEach(terminal()::result));
    }
    report(verdict);
  }
}
