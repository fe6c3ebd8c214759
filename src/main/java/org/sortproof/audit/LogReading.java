package org.sortproof.audit;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sortproof.check.Flaw;
import org.sortproof.check.budget.BudgetChecker;
import org.sortproof.check.log.LogCheck;
import org.sortproof.check.log.LogOptions;
import org.sortproof.intake.FileKind;
import org.sortproof.intake.Intake;
import org.sortproof.intake.Inventory;
import org.sortproof.intake.Member;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Sha256;
import org.sortproof.io.Source;
import org.sortproof.io.Text;
import org.sortproof.io.Tools;
import org.sortproof.log.BudgetHeader;
import org.sortproof.log.LinePosition;
import org.sortproof.log.LogReader;
import org.sortproof.log.Terms;

/**
 * One reading of a source's logs. The files that are about one n are the parts of one killed log. A
 * budget log is one file.
 *
 * <p>A log must be read again if it was out of level order, or if one of its files was refused: the
 * others then get the verdict that they would get without that file.
 */
final class LogReading implements AutoCloseable {
  /** Ends the reading of a file that has to be read again anyway. */
  private static final class Postponed extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private record Log(int channels, LogCheck check, List<Member> files) {}

  /** The files to be read again, once {@link #finish} has run. */
  final List<Member> again = new ArrayList<>();

  private final Source source;
  private final Tools tools;
  private final LogOptions options;
  private final LogReader reader;
  private final List<Log> logs = new ArrayList<>();
  private final Map<Integer, Log> byChannels = new HashMap<>();

  /** The files that held terms, by their numbers in a {@link LinePosition}. */
  private final List<Member> parts = new ArrayList<>();

  private @Nullable Log current;

  LogReading(Source source, Tools tools, LogOptions options) {
    this.source = source;
    this.tools = tools;
    this.options = options;
    reader = new LogReader(tools.workers());
  }

  /** Reads the file that the intake has just handed out. */
  void read(Intake.ProofFile file, Intake intake) throws IOException {
    Member member = file.member();
    Consumer<Terms> sink = terms -> take(member, terms);
    current = null;
    try {
      OptionalLong directives =
          file.kind() == FileKind.POSSIBLE_LOG
              ? reader.readIfLog(file.content(), parts.size(), sink)
              : OptionalLong.of(reader.read(file.content(), parts.size(), sink));
      if (directives.isEmpty()) {
        intake.isNoLog();
      } else if (current == null && options.channels().isEmpty()) {
        throw new BadInputException(
            member.name(),
            "holds no lines, so it names no n and proves nothing (n = 1 and n = 2 need no lines: give --channels)");
      } else {
        Log log =
            current != null ? current : join(member, killedLog(options.channels().getAsInt()));
        log.check().addDirectives(directives.getAsLong());
      }
    } catch (Postponed e) {
      intake.leaveUnread();
    }
  }

  private void take(Member file, Terms terms) {
    if (terms.header().isPresent()) {
      BudgetHeader header = terms.header().get();
      LogCheck check =
          new LogCheck(
              tools,
              options.inFirstSpelling(),
              (spelling, wanted) ->
                  new BudgetChecker(
                      file.name(), header, spelling, tools.workers(), wanted.listener()));
      current = join(file, new Log(header.channels(), check, new ArrayList<>()));
      return;
    }
    current = current != null ? current : join(file, killedLog(terms.usualWidth()));
    current.check().accept(terms);
    OptionalLong late = current.check().late();
    if (late.isPresent() && !file.canBeReadAgain()) {
      throw new BadInputException(
          BadInputException.Kind.OTHER,
          partName(LinePosition.part(late.getAsLong())),
          LinePosition.line(late.getAsLong()),
          "this line belongs to a level that is closed already, and a pipe cannot be read twice; save the log to a file first");
    } else if (late.isPresent() && file.archive() == null) {
      throw new Postponed();
    }
  }

  private Log killedLog(int channels) {
    return byChannels.computeIfAbsent(
        channels,
        n -> new Log(n, LogCheck.of(n, tools, options, this::partName), new ArrayList<>()));
  }

  private Log join(Member file, Log log) {
    if (log.files().isEmpty()) {
      logs.add(log);
    }
    parts.add(file);
    log.files().add(file);
    return log;
  }

  private String partName(int part) {
    return parts.get(part).name();
  }

  /** The logs that have an outcome. The files of the others go into {@link #again}. */
  List<Checked> finish(Inventory inventory) throws IOException {
    List<Checked> checked = new ArrayList<>();
    for (Log log : logs) {
      List<Member> whole = log.files().stream().filter(inventory::isWhole).toList();
      boolean ordered = log.check().late().isEmpty();
      String name = "the log for n = " + log.channels();
      if (ordered && whole.size() == log.files().size()) {
        checked.add(finish(log, inventory));
      } else if (!whole.stream().allMatch(Member::canBeReadAgain)) {
        String reason =
            "was not checked: another file of "
                + name
                + " is refused, and a pipe cannot be read twice; save it to a file first";
        checked.add(Checked.unreadable(whole.get(0).path(), Flaw.of(whole.get(0).name(), reason)));
      } else if (again.addAll(whole)) {
        String why = ordered ? " has a file that is refused" : " is not in level order";
        tools.progress().say(name + why + ": reading it again, through a temporary folder");
      }
    }
    return checked;
  }

  private Checked finish(Log log, Inventory inventory) throws IOException {
    List<Member> files = log.files();
    SortedMap<String, String> stored = new TreeMap<>();
    files.forEach(file -> stored.put(file.outermost().path(), inventory.sha256(file)));
    boolean single = files.size() == 1;
    boolean storedAsOne = stored.size() == 1;
    return new Checked(
        new Subject(
            storedAsOne ? stored.firstKey() : source.shortName(),
            Optional.of(storedAsOne ? inventory.sha256(files.get(0)) : Sha256.ofListing(stored)),
            inventory.unpackedSha256(files.get(0)).filter(hash -> single)),
        log.check()
            .finish(
                single ? files.get(0).name() : source.name(),
                storedAsOne ? new TreeMap<>() : stored,
                single ? "" : merger(files)));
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
    logs.forEach(log -> log.check().close());
  }
}
