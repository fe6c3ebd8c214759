package org.sortproof.check.logfile;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.sortproof.check.Checked;
import org.sortproof.check.Flaw;
import org.sortproof.check.Outcome;
import org.sortproof.check.ProofKind;
import org.sortproof.check.SourceCheck;
import org.sortproof.check.Subject;
import org.sortproof.check.budget.BudgetLogCheck;
import org.sortproof.check.log.KernelCheck;
import org.sortproof.check.log.KilledLogCheck;
import org.sortproof.check.log.LevelDriver;
import org.sortproof.check.log.LogOptions;
import org.sortproof.check.log.OpenLog;
import org.sortproof.check.log.TermSink;
import org.sortproof.intake.Intake;
import org.sortproof.intake.Inventory;
import org.sortproof.intake.Member;
import org.sortproof.io.Text;
import org.sortproof.io.Tools;
import org.sortproof.io.Workers;

/**
 * One reading of a source's logs, which takes each through its kernel.
 *
 * <p>A log must be read again if it was out of level order, or if one of its files was refused: the
 * others then get the verdict that they would get without that file.
 */
final class LogReading implements ProofKind.Check {
  private final Intake intake;
  private final LogOptions options;
  private final LogOpener<KernelCheck> opener;

  /** The files that must be read again. */
  private final List<Member> again = new ArrayList<>();

  LogReading(Intake intake, LogOptions options) {
    this.intake = intake;
    this.options = options;
    Tools tools = intake.tools;
    opener =
        new LogOpener<>(tools, options, n -> true, log -> driver(log, options, tools.workers()));
  }

  private static TermSink<KernelCheck> driver(OpenLog log, LogOptions options, Workers workers) {
    KernelCheck check =
        log.header().isPresent()
            ? new BudgetLogCheck(log, options.listener(), Optional.empty(), workers.threads())
            : new KilledLogCheck(log, options, workers);
    return new LevelDriver<>(log, check, workers);
  }

  @Override
  public Optional<Outcome> read(Intake.ProofFile file) throws IOException {
    opener.read(file, intake);
    return Optional.empty();
  }

  @Override
  public List<Checked> finish() throws IOException {
    List<Checked> checked = finishLogs(intake.inventory);
    close(); // So that these levels are gone before any others are built.
    if (!again.isEmpty()) {
      options.listener().restart();
      LogKind patient = new LogKind(options.patiently());
      checked.addAll(SourceCheck.run(new Intake(intake, again, patient), List.of(patient)));
    }
    return checked;
  }

  /** The logs that have an outcome. The files of the others go into {@link #again}. */
  private List<Checked> finishLogs(Inventory inventory) throws IOException {
    List<Checked> checked = new ArrayList<>();
    for (LogOpener<KernelCheck>.Log log : opener.logs()) {
      List<Member> whole = log.files.stream().filter(inventory::isWhole).toList();
      String name = "the log for n = " + log.channels;
      if (log.wasInOrder() && whole.size() == log.files.size()) {
        checked.add(finish(log, inventory));
      } else if (!whole.stream().allMatch(Member::canBeReadAgain)) {
        String reason =
            "was not checked: another file of "
                + name
                + " is refused, and a pipe cannot be read twice; save it to a file first";
        checked.add(Checked.unreadable(whole.get(0).path(), Flaw.of(whole.get(0).name(), reason)));
      } else if (again.addAll(whole)) {
        String why = log.wasInOrder() ? " has a file that is refused" : " is not in level order";
        intake.tools.progress().say(name + why + ": reading it again, through a temporary folder");
      }
    }
    return checked;
  }

  private Checked finish(LogOpener<KernelCheck>.Log log, Inventory inventory) throws IOException {
    SortedMap<String, String> stored = log.hashes(inventory);
    boolean single = log.files.size() == 1;
    boolean storedAsOne = stored.size() == 1;
    Outcome outcome =
        log.finish()
            .outcome(
                single ? log.files.get(0).name() : intake.source.name(),
                storedAsOne ? new TreeMap<>() : stored);
    List<String> notes = new ArrayList<>(outcome.notes());
    if (log.directives > 0) {
      notes.add("Prolog directives: " + Text.count(log.directives) + "; none was run");
    }
    return new Checked(
        new Subject(
            storedAsOne ? stored.firstKey() : intake.source.shortName(),
            Optional.of(log.sha256(inventory)),
            inventory.unpackedSha256(log.files.get(0)).filter(hash -> single)),
        new Outcome(
            outcome.theorem(),
            outcome.sorter(),
            outcome.flaw().map(flaw -> single ? flaw : flaw.adding(merger(log.files))),
            outcome.findings(),
            notes));
  }

  private static String merger(List<Member> files) {
    return ". This log was merged from "
        + Text.count(files.size(), "file")
        + " about the same n ("
        + Text.some(files.stream().map(Member::path).toList(), 4)
        + "), and read in one spelling. If they are separate logs, check them apart: "
        + (files.stream().anyMatch(file -> file.archive() != null)
            ? "unpack the archive, and "
            : "")
        + "give 'sortproof verify' each file by its own name";
  }

  @Override
  public void close() {
    opener.close();
  }
}
