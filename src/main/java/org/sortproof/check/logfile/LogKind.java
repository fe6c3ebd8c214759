package org.sortproof.check.logfile;

import java.util.regex.Pattern;
import org.sortproof.check.ProofKind;
import org.sortproof.check.log.LogOptions;
import org.sortproof.intake.FileSigns;
import org.sortproof.intake.Intake;
import org.sortproof.log.FirstTerm;
import org.sortproof.log.KilledMark;

/** A killed log or a budget log. Only its first term tells which, so they have one reader. */
public final class LogKind implements ProofKind {
  /** The logs for n = 1 and n = 2 need no lines, so their names promise none. */
  private static final Pattern NAME =
      Pattern.compile("(budgets-)?n(?![12]\\.)\\d\\d?\\.log|logs?_(?![12]$)\\d\\d?(_\\d{1,3})?");

  private final LogOptions options;

  public LogKind(LogOptions options) {
    this.options = options;
  }

  @Override
  public boolean isPromisedBy(String name) {
    return NAME.matcher(name).matches();
  }

  /** A document may quote a line, but what begins as a log is none. */
  @Override
  public boolean isIn(FileSigns file) {
    return file.isDocument()
        ? FirstTerm.mayBeALogs(file.head(), file.head().length == FileSigns.HEAD)
        : KilledMark.startsALineOf(file.head());
  }

  @Override
  public boolean mayBeIn(byte[] bytes) {
    return bytes.length == FileSigns.HEAD || KilledMark.mayOccurIn(bytes);
  }

  @Override
  public boolean takesUnknownText() {
    return true;
  }

  @Override
  public boolean hashesPlainBytes() {
    return options.unpackedHash();
  }

  @Override
  public Check check(Intake intake) {
    return new LogReading(intake, options);
  }
}
