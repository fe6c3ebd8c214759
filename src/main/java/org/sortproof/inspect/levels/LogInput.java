package org.sortproof.inspect.levels;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.io.input.TeeInputStream;
import org.sortproof.audit.ProofKinds;
import org.sortproof.check.certificate.CertificateKind;
import org.sortproof.check.log.LogOptions;
import org.sortproof.check.log.OpenLog;
import org.sortproof.check.log.TermSink;
import org.sortproof.check.logfile.LogKind;
import org.sortproof.check.logfile.LogOpener;
import org.sortproof.intake.Intake;
import org.sortproof.intake.Member;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Input;
import org.sortproof.io.OutputFile;
import org.sortproof.io.Source;
import org.sortproof.io.Tools;

/** The one log in a file, a pipe, a folder or an archive, to be read as often as needed. */
public final class LogInput {
  public final Tools tools;

  private Source source;
  private LogOptions options;
  private String sha256 = "";
  private List<String> passedOver = List.of();

  /** Reads nothing yet. If the options give the channels, other logs are passed over. */
  public LogInput(Source source, LogOptions options, Tools tools) {
    this.source = source;
    this.options = options;
    this.tools = tools;
  }

  /** The name that the user gave. */
  public String name() {
    return source.name();
  }

  /** The hash that {@code verify} gives the log. This and the next follow {@link #read}. */
  public String sha256() {
    return sha256;
  }

  /** The files beside the log that are no part of it. */
  public List<String> passedOver() {
    return passedOver;
  }

  /** Hands all terms to a sink. A pipe is saved to a temporary file as it is read. */
  public <T> T read(Function<OpenLog, TermSink<T>> sinks) throws IOException {
    if (source.file().isPresent() || source.folder().isPresent()) {
      return read(source, sinks);
    }
    Path copy = tools.scratch().file("pipe");
    options = options.patiently();
    try (Input pipe = source.open();
        OutputStream saved = OutputFile.blaming(copy, Files.newOutputStream(copy))) {
      source = Source.copy(source.name(), copy);
      return read(Source.of(source.name(), new TeeInputStream(pipe, saved)), sinks);
    }
  }

  private <T> T read(Source from, Function<OpenLog, TermSink<T>> sinks) throws IOException {
    try (Intake intake = new Intake(from, tools, ProofKinds.formats());
        LogOpener<T> opener =
            new LogOpener<>(tools, options, n -> n == options.channels().orElse(n), sinks)) {
      LogOpener<T>.Log log = readFiles(intake, opener);
      if (log.wasInOrder()) {
        sha256 = log.sha256(intake.inventory);
        passedOver = intake.inventory.otherThan(log.files).stream().map(Member::path).toList();
        return log.finish();
      }
    }
    tools
        .progress()
        .say("the log is not in level order: reading it again, through a temporary folder");
    options = options.patiently();
    return read(from, sinks);
  }

  private <T> LogOpener<T>.Log readFiles(Intake intake, LogOpener<T> opener) throws IOException {
    for (Intake.ProofFile file = intake.next(); file != null; file = intake.next()) {
      try {
        if (file.format() instanceof LogKind) {
          opener.read(file, intake);
        } else if (file.member().isAlone()) {
          throw new BadInputException(
              name(),
              file.format() instanceof CertificateKind
                  ? "is a certificate, and no log"
                  : "is no log");
        }
      } catch (BadInputException e) {
        intake.refuse(e);
      }
      List<String> logs = opener.logs().stream().map(log -> log.files.get(0).path()).toList();
      if (logs.size() > 1) {
        throw new BadInputException(
            name(), "holds several logs, such as " + String.join(" and ", logs) + "; name one");
      }
    }
    intake.inventory.requireNoRefusal();
    if (opener.logs().isEmpty()) {
      String about =
          options.channels().isEmpty() ? "" : " for n = " + options.channels().getAsInt();
      throw new BadInputException(name(), "holds no line of a log" + about);
    }
    return opener.logs().get(0);
  }
}
