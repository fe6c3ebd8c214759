package org.sortproof.audit;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.sortproof.bundle.Bundle;
import org.sortproof.io.BadInputException;
import org.sortproof.io.CertificateMarks;
import org.sortproof.io.Folders;
import org.sortproof.io.Input;
import org.sortproof.io.Sha256;
import org.sortproof.io.Source;
import org.sortproof.io.Unpacker;
import org.sortproof.log.LogReader;
import org.sortproof.log.Place;
import org.sortproof.log.Terms;

/** One pass over a source, which hands each part's terms to the audit of its channel count. */
final class Reading implements AutoCloseable {
  /** Ends a pass that has nothing left to learn. */
  private static final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Source source;
  private final Settings settings;
  private final boolean patient;
  private final IntPredicate wanted;
  private final LogReader reader;
  private final List<String> partNames = new ArrayList<>();
  private final List<String> passedOver = new ArrayList<>();
  private final Map<Integer, LogAudit> audits = new TreeMap<>();
  private final Map<Integer, BadInputException> unreadable = new TreeMap<>();
  private final List<CertificateAudit> certificatesInThisFile = new ArrayList<>();
  private final List<Verdict> certificates = new ArrayList<>();
  private final Set<Integer> inThisFile = new HashSet<>();
  private LongSupplier bytesRead = () -> 0;
  private long bytesInAll;
  private boolean inParts;
  private boolean secondPass;

  private Reading(Source source, Settings settings, boolean patient, IntPredicate wanted) {
    this.source = source;
    this.settings = settings;
    this.patient = patient;
    this.wanted = wanted;
    reader = new LogReader(settings.workers());
  }

  /** A verdict for each channel count. Logs out of level order take a second, patient pass. */
  static List<Verdict> verdicts(Source source, Settings settings) throws IOException {
    Map<Integer, Verdict> verdicts = new TreeMap<>();
    boolean again;
    List<Verdict> certificates;
    try (Reading first = new Reading(source, settings, settings.patient(), channels -> true)) {
      again = !first.readInto(verdicts);
      certificates = first.certificates;
    }
    if (again) {
      settings
          .progress()
          .say(
              source.name()
                  + " is not in level order: reading it again, through a temporary folder");
      settings.tap().restart();
      try (Reading second =
          new Reading(source, settings, true, channels -> !verdicts.containsKey(channels))) {
        second.secondPass = true;
        second.readInto(verdicts);
      }
    }
    return Stream.concat(verdicts.values().stream(), certificates.stream()).toList();
  }

  /** Returns whether every log has its verdict. */
  private boolean readInto(Map<Integer, Verdict> verdicts) throws IOException {
    try {
      if (source.folder().isPresent()) {
        readFolder(source.folder().get());
      } else {
        bytesInAll = source.file().isPresent() ? Files.size(source.file().get()) : 0;
        readFile(source, source.shortName(), 0);
      }
    } catch (Abandoned e) {
      return false;
    }
    if (audits.isEmpty() && certificates.isEmpty()) {
      throw new BadInputException(
          source.name(),
          inParts
              ? "holds no killed log and no certificate"
              : "holds no lines, so it names no n and proves nothing (n = 1 and n = 2 need no lines: give --channels)");
    }
    for (Map.Entry<Integer, LogAudit> entry : audits.entrySet()) {
      BadInputException flaw = unreadable.get(entry.getKey());
      if (flaw != null) {
        verdicts.put(entry.getKey(), Verdict.unfinished(source.shortName(), source.name(), flaw));
      } else if (entry.getValue().late().isEmpty()) {
        verdicts.put(entry.getKey(), verdict(entry.getValue()));
      }
    }
    return verdicts.keySet().containsAll(audits.keySet());
  }

  private Verdict verdict(LogAudit audit) throws IOException {
    SortedMap<String, String> files = audit.files;
    boolean single = files.size() == 1;
    String name = single ? files.firstKey() : source.shortName();
    String sha256 = single ? requireNonNull(files.get(name)) : Sha256.ofListing(files);
    return audit
        .finish()
        .verdict(
            name, source.name(), sha256, single ? new TreeMap<>() : files, List.copyOf(passedOver));
  }

  private void readFolder(Path folder) throws IOException {
    inParts = true;
    List<Path> files = Folders.files(folder);
    bytesInAll = files.stream().mapToLong(file -> file.toFile().length()).sum();
    long before = 0;
    for (Path file : files) {
      try {
        if (Files.isRegularFile(file)) {
          readFile(Source.of(file), folder.relativize(file).toString(), before);
        } else {
          passOver(file.toString());
        }
      } catch (BadInputException e) {
        if (inThisFile.isEmpty()) {
          throw e; // It may belong to any of the logs.
        }
        inThisFile.forEach(channels -> unreadable.putIfAbsent(channels, e));
      }
      before += file.toFile().length();
    }
  }

  private void readFile(Source file, String name, long bytesBefore) throws IOException {
    inThisFile.clear();
    dropCertificates();
    String sha256 =
        Unpacker.visit(
            file,
            settings.workers(),
            stored -> bytesRead = () -> bytesBefore + stored.position(),
            this::readPart);
    for (CertificateAudit certificate : certificatesInThisFile) {
      certificates.add(
          certificate.verdict(
              certificatesInThisFile.size() == 1 ? name : relative(certificate.fullName), sha256));
    }
    if (audits.isEmpty() && certificates.isEmpty() && !inParts && settings.channels().isPresent()) {
      audit(settings.channels().getAsInt());
    }
    inThisFile.forEach(channels -> requireNonNull(audits.get(channels)).files.put(name, sha256));
  }

  private void readPart(Input content, boolean archived) throws IOException {
    inParts |= archived;
    if (content.name().endsWith("/" + Bundle.MANIFEST)) {
      throw new BadInputException(
          content.name(),
          "marks a SAT bundle, which is checked as a folder of its own; unpack it if need be, and name that folder");
    }
    byte[] head = content.peek(CertificateMarks.HEAD);
    if (CertificateMarks.areCertain(head) || (!inParts && CertificateMarks.areLikely(head))) {
      if (!secondPass) {
        CertificateAudit certificate = new CertificateAudit(content.name(), settings);
        certificatesInThisFile.add(certificate);
        certificate.copy(content, this::showProgress);
      }
      return;
    }
    partNames.add(content.name());
    int[] channels = {0};
    boolean isLog =
        reader.read(
            content,
            partNames.size() - 1,
            inParts,
            terms -> {
              channels[0] = channels[0] == 0 ? terms.usualWidth() : channels[0];
              if (wanted.test(channels[0])) {
                take(audit(channels[0]), terms);
              }
              showProgress();
            });
    if (!isLog) {
      passOver(content.name());
    }
  }

  private void showProgress() {
    settings
        .progress()
        .advance("reading " + source.shortName() + ", bytes", bytesRead.getAsLong(), bytesInAll);
  }

  private void passOver(String fullName) {
    passedOver.add(relative(fullName));
  }

  private String relative(String fullName) {
    return fullName.substring(source.name().length()).replaceFirst("^/", "");
  }

  private void dropCertificates() {
    certificatesInThisFile.forEach(CertificateAudit::close);
    certificatesInThisFile.clear();
  }

  private void take(LogAudit audit, Terms terms) {
    audit.accept(terms);
    if (audit.late().isEmpty()) {
      return;
    }
    if (source.file().isEmpty() && source.folder().isEmpty()) {
      long place = audit.late().getAsLong();
      throw new BadInputException(
          BadInputException.Kind.OTHER,
          partNames.get(Place.part(place)),
          Place.line(place),
          "this line belongs to a level that is closed already, and a pipe cannot be read twice; save the log to a file first");
    }
    if (!inParts) {
      throw new Abandoned();
    }
  }

  private LogAudit audit(int channels) {
    inThisFile.add(channels);
    return audits.computeIfAbsent(
        channels, n -> new LogAudit(n, settings, patient, partNames::get));
  }

  @Override
  public void close() {
    audits.values().forEach(LogAudit::close);
    dropCertificates();
  }
}
