package org.sortproof.check.logfile;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.sortproof.check.log.LogOptions;
import org.sortproof.check.log.OpenLog;
import org.sortproof.check.log.SpellingVote;
import org.sortproof.check.log.TermSink;
import org.sortproof.intake.Intake;
import org.sortproof.intake.Inventory;
import org.sortproof.intake.Member;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Sha256;
import org.sortproof.io.Tools;
import org.sortproof.log.BudgetHeader;
import org.sortproof.log.LevelOrder;
import org.sortproof.log.LinePosition;
import org.sortproof.log.LogReader;
import org.sortproof.log.Spelling;
import org.sortproof.log.Terms;

/**
 * The one way to open logs. It joins files into logs, puts each log's terms in level order, settles
 * its spelling, and hands the terms to a sink of its own.
 *
 * <p>The files that are about one n are the parts of one killed log. A budget log is one file.
 */
public final class LogOpener<T> implements AutoCloseable {
  /** Ends the reading of a file that has to be read again anyway. */
  private static final class Postponed extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Tools tools;
  private final LogOptions options;
  private final IntPredicate wanted;
  private final Function<OpenLog, TermSink<T>> sinks;
  private final LogReader reader;
  private final List<Log> logs = new ArrayList<>();

  /** The files that held terms, by their numbers in a {@link LinePosition}. */
  private final List<Member> parts = new ArrayList<>();

  private @Nullable Log current;

  /** A log whose number of channels is not wanted is parsed, and otherwise passed over. */
  public LogOpener(
      Tools tools, LogOptions options, IntPredicate wanted, Function<OpenLog, TermSink<T>> sinks) {
    this.tools = tools;
    this.options = options;
    this.wanted = wanted;
    this.sinks = sinks;
    reader = new LogReader(tools.workers());
  }

  /** The wanted logs so far, in the order they were met. */
  public List<Log> logs() {
    return logs.stream().filter(log -> wanted.test(log.channels)).toList();
  }

  /** Reads the file that the intake has just handed out. */
  public void read(Intake.ProofFile file, Intake intake) throws IOException {
    Member member = file.member();
    Consumer<Terms> sink = terms -> take(member, terms);
    current = null;
    try {
      OptionalLong directives =
          file.inDoubt()
              ? reader.readIfLog(file.content(), parts.size(), sink)
              : OptionalLong.of(reader.read(file.content(), parts.size(), sink));
      if (directives.isEmpty()) {
        intake.isNoProof();
      } else if (current == null && options.channels().isEmpty()) {
        throw new BadInputException(
            member.name(),
            "holds no lines, so it names no n and proves nothing (n = 1 and n = 2 need no lines: give verify --channels)");
      } else {
        Log log =
            current != null
                ? current
                : join(member, options.channels().getAsInt(), Optional.empty());
        log.directives += directives.getAsLong();
      }
    } catch (Postponed e) {
      intake.leaveUnread();
    }
  }

  private void take(Member file, Terms terms) {
    if (current == null) {
      Optional<BudgetHeader> header = terms.header();
      current = join(file, header.map(BudgetHeader::channels).orElseGet(terms::usualWidth), header);
    }
    OptionalLong late = current.take(terms);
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

  private Log join(Member file, int channels, Optional<BudgetHeader> header) {
    Log log =
        logs.stream()
            .filter(met -> header.isEmpty() && met.header.isEmpty() && met.channels == channels)
            .findAny()
            .orElseGet(() -> new Log(channels, header));
    if (log.files.isEmpty()) {
      logs.add(log);
    }
    parts.add(file);
    log.files.add(file);
    return log;
  }

  private String partName(int part) {
    return parts.get(part).name();
  }

  @Override
  public void close() {
    logs.forEach(log -> log.order.close());
    logs.clear();
    current = null;
  }

  /** One log, whose terms may come from several files and in any order. */
  public final class Log {
    public final int channels;
    public final List<Member> files = new ArrayList<>();
    long directives;

    private final Optional<BudgetHeader> header;
    private final TermSink<T> vote;
    private final LevelOrder order = new LevelOrder(options.patient(), this::release);
    private long taken;
    private long released;

    private Log(int channels, Optional<BudgetHeader> header) {
      this.channels = channels;
      this.header = header;
      vote = new SpellingVote<>(channels, header, options.spellings(), this::open);
    }

    private TermSink<T> open(Spelling spelling) {
      return sinks.apply(
          new OpenLog(files.get(0).name(), channels, header, spelling, LogOpener.this::partName));
    }

    /** Gives the place of a term that came after its level was closed, if one has. */
    private OptionalLong take(Terms terms) {
      taken += terms.count();
      if (wanted.test(channels)) {
        Uncheck.run(() -> order.accept(terms));
      }
      return order.late();
    }

    private void release(Terms terms) {
      vote.accept(terms);
      if (options.patient()) {
        released += terms.count();
        tools.progress().advance("checking, lines", released, taken);
      }
    }

    /** If not, this reading is void, and the log must be read again, patiently. */
    public boolean wasInOrder() {
      return order.late().isEmpty();
    }

    /** What the sink has made of the log, once every file has been read. */
    public T finish() throws IOException {
      order.finish();
      return vote.finish();
    }

    /** The hash of each stored file that holds a part. */
    SortedMap<String, String> hashes(Inventory inventory) {
      SortedMap<String, String> stored = new TreeMap<>();
      files.forEach(file -> stored.put(file.outermost().path(), inventory.sha256(file)));
      return stored;
    }

    /** The hash of the one stored file, or else of their listing. */
    public String sha256(Inventory inventory) {
      SortedMap<String, String> stored = hashes(inventory);
      return stored.size() == 1 ? inventory.sha256(files.get(0)) : Sha256.ofListing(stored);
    }
  }
}
