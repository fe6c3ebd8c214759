package org.sortproof.check.bundle;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sortproof.bundle.Bundle;
import org.sortproof.bundle.BundleFiles;
import org.sortproof.check.Checked;
import org.sortproof.check.Flaw;
import org.sortproof.check.Outcome;
import org.sortproof.check.ProofKind;
import org.sortproof.check.SourceCheck;
import org.sortproof.check.Subject;
import org.sortproof.check.log.LogOptions;
import org.sortproof.intake.FileSigns;
import org.sortproof.intake.Formats;
import org.sortproof.intake.Intake;
import org.sortproof.intake.Member;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Source;
import org.sortproof.io.Text;
import org.sortproof.io.Tools;

/** A SAT bundle: a folder with a manifest, a killed log of prefixes, and their refutations. */
public final class BundleKind implements ProofKind {
  private final LogOptions options;
  private final Function<LogOptions, List<ProofKind>> kinds;

  /** The file that is named as its log is checked as any of these kinds, like every other file. */
  public BundleKind(LogOptions options, Function<LogOptions, List<ProofKind>> kinds) {
    this.options = options;
    this.kinds = kinds;
  }

  @Override
  public boolean isPromisedBy(String name) {
    return false;
  }

  @Override
  public boolean isPart(String name) {
    return Bundle.isPart(name);
  }

  /** Only a part that is named outright comes here. The log is a proof by itself. */
  @Override
  public boolean isIn(FileSigns file) {
    return isPart(file.member().leaf()) && !file.member().leaf().equals(Bundle.LOG);
  }

  @Override
  public Check check(Intake intake) {
    return new Check() {
      @Override
      public Optional<Outcome> read(Intake.ProofFile file) {
        throw new BadInputException(
            file.member().name(),
            "is one file of a SAT bundle; name the folder that holds " + Bundle.MANIFEST);
      }

      @Override
      public List<Checked> finish() throws IOException {
        BundleGrouping grouping = new BundleGrouping(intake.inventory.parts());
        List<Checked> checked = new ArrayList<>();
        for (BundleFiles files : grouping.bundles()) {
          checked.add(checkBundle(files, intake));
        }
        checked.addAll(checkStrays(grouping, intake.tools));
        return checked;
      }
    };
  }

  private Checked checkBundle(BundleFiles files, Intake intake) throws IOException {
    String name = files.path().isEmpty() ? intake.source.shortName() : files.path();
    try {
      BundleCheck bundle = new BundleCheck(files, intake.tools);
      List<Checked> logs =
          checkLog(files.only(Bundle.LOG), bundle.logOptions(options), intake.tools);
      Outcome outcome =
          bundle.outcome(
              logs.stream().map(Checked::outcome).toList(), logs.get(0).subject().sha256());
      Optional<String> hash = outcome.theorem().map(proved -> bundle.sha256());
      return new Checked(new Subject(name, hash, Optional.empty()), outcome);
    } catch (BadInputException e) {
      return Checked.unreadable(name, Flaw.of(e));
    }
  }

  private List<Checked> checkStrays(BundleGrouping grouping, Tools tools) throws IOException {
    List<Checked> checked = new ArrayList<>();
    List<Member> strays = grouping.strayRefutations();
    if (!strays.isEmpty()) {
      String reason =
          "is named as a refutation of a SAT bundle, but no folder above it holds "
              + Bundle.MANIFEST
              + ", so "
              + Text.count(strays.size(), "refutation")
              + " went unchecked";
      checked.add(Checked.unreadable(strays.get(0).path(), Flaw.of(strays.get(0).name(), reason)));
    }
    for (Member stray : grouping.strayLogs()) {
      for (Checked log : checkLog(requireNonNull(stray.bytes()), options, tools)) {
        Subject own = log.subject();
        checked.add(
            new Checked(
                new Subject(stray.path(), own.sha256(), own.unpackedSha256()), log.outcome()));
      }
    }
    return checked;
  }

  /** A file that is named as a bundle's log must hold proofs alone. */
  private List<Checked> checkLog(Source log, LogOptions how, Tools tools) throws IOException {
    List<ProofKind> all = kinds.apply(how);
    Intake intake = new Intake(log, tools, new Formats(all));
    List<Checked> checked = SourceCheck.run(intake, all);
    return checked.isEmpty() || !intake.inventory.passedOver().isEmpty()
        ? List.of(Checked.unreadable(log.shortName(), Flaw.of(log.name(), "is not one killed log")))
        : checked;
  }
}
