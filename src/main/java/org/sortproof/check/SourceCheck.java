package org.sortproof.check;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sortproof.intake.Intake;
import org.sortproof.intake.Inventory;
import org.sortproof.intake.Member;
import org.sortproof.intake.ProofFormat;
import org.sortproof.io.BadInputException;

/** Takes each proof of one source from the intake to the check of its kind. */
public final class SourceCheck {
  private SourceCheck() {}

  /** Checks all that the intake has, and closes it. Its formats must be these kinds. */
  public static List<Checked> run(Intake intake, List<ProofKind> kinds) throws IOException {
    Map<ProofFormat, ProofKind.Check> checks = new LinkedHashMap<>();
    try {
      kinds.forEach(kind -> checks.put(kind, kind.check(intake)));
      List<Checked> checked = named(read(intake, checks), intake.inventory);
      for (ProofKind.Check check : checks.values()) {
        checked.addAll(check.finish());
      }
      return checked;
    } finally {
      checks.values().forEach(ProofKind.Check::close);
    }
  }

  /** The outcomes of the proofs that are one file. */
  private static Map<Member, Outcome> read(Intake intake, Map<ProofFormat, ProofKind.Check> checks)
      throws IOException {
    Map<Member, Outcome> outcomes = new HashMap<>();
    try (intake) {
      for (Intake.ProofFile file = intake.next(); file != null; file = intake.next()) {
        Member member = file.member();
        try {
          requireNonNull(checks.get(file.format()))
              .read(file)
              .ifPresent(outcome -> outcomes.put(member, outcome));
        } catch (BadInputException e) {
          intake.refuse(e);
        }
      }
    }
    return outcomes;
  }

  /** Those and the refused files, with their names and hashes, in the order they were met. */
  private static List<Checked> named(Map<Member, Outcome> outcomes, Inventory files) {
    Map<Member, Integer> held = new HashMap<>();
    outcomes.keySet().forEach(file -> held.merge(file.outermost(), 1, Integer::sum));
    List<Checked> checked = new ArrayList<>();
    for (Member file : files.proofs()) {
      Outcome outcome = outcomes.get(file);
      if (files.refusal(file).isPresent()) {
        checked.add(Checked.unreadable(file.path(), Flaw.of(files.refusal(file).get())));
      } else if (outcome != null && outcome.findings().isEmpty()) {
        checked.add(new Checked(new Subject(file.path()), outcome));
      } else if (outcome != null) {
        // The hash is the stored file's, so an archive with one such proof gives it its name.
        Member named = held.getOrDefault(file.outermost(), 1) == 1 ? file.outermost() : file;
        Optional<String> hash = Optional.of(files.sha256(file));
        checked.add(
            new Checked(new Subject(named.path(), hash, files.unpackedSha256(file)), outcome));
      }
    }
    return checked;
  }
}
