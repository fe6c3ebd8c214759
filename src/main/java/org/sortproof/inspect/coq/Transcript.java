package org.sortproof.inspect.coq;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.function.Uncheck;
import org.sortproof.audit.Status;
import org.sortproof.audit.Verdict;
import org.sortproof.audit.Verifier;
import org.sortproof.bundle.Bundle;
import org.sortproof.bundle.BundleFiles;
import org.sortproof.check.log.CheckedTerms;
import org.sortproof.check.log.LineListener;
import org.sortproof.check.log.LogFindings;
import org.sortproof.check.log.OpenLog;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Input;
import org.sortproof.io.Progress;
import org.sortproof.io.Source;
import org.sortproof.network.Comparator;
import org.sortproof.network.Network;

/**
 * Writes the calls that the kernels get for a proof, as docs/coq.md describes them. The numbers of
 * a log's networks come from Java's own check, which ends at a false line, and so does this.
 */
final class Transcript implements LineListener, AutoCloseable {
  private static final Pattern DELETION = Pattern.compile("[0-9]+ ?d(.*) 0");
  private static final Pattern DERIVATION = Pattern.compile("([0-9]+.*?) 0(.*) 0");

  private final Path file;
  private final int lastLevel;
  private Writer out;

  /** The level that the calls so far lead to, or 0 before the first line. */
  private int level;

  private Transcript(Path file, int lastLevel) throws IOException {
    this.file = file;
    this.lastLevel = lastLevel;
    out = Files.newBufferedWriter(file);
  }

  static void ofLog(Source log, Path file, Progress progress) throws IOException {
    try (Transcript calls = new Transcript(file, Integer.MAX_VALUE)) {
      int channels = calls.follow(log, new Verifier().progress(progress)).channels();
      calls.advance(channels, calls.level + 1);
    }
  }

  static void ofBundle(BundleFiles files, Path file) throws IOException {
    Bundle bundle;
    try (Input manifest = files.only(Bundle.MANIFEST).open()) {
      bundle = Bundle.read(manifest);
    }
    try (Transcript calls = new Transcript(file, bundle.level())) {
      Source log = files.only(Bundle.LOG);
      LogFindings findings =
          calls.follow(
              log, new Verifier().keepSurvivors(bundle.level()).expectChannels(bundle.channels()));
      // With no prefixes there is a false line, or a gap, and the checker says which.
      List<Network> prefixes = findings.survivors().map(all -> all.toList()).orElse(List.of());
      calls.advance(findings.channels(), prefixes.isEmpty() ? calls.level + 1 : bundle.level() + 1);
      calls.out.write("size " + bundle.size() + "\n");
      for (Map.Entry<String, Source> part :
          prefixes.isEmpty() ? List.<Map.Entry<String, Source>>of() : files.files()) {
        Optional<Bundle.Entry> entry =
            Bundle.Entry.ofName(part.getKey().substring(part.getKey().lastIndexOf('/') + 1));
        if (entry.isPresent()) {
          if (entry.get().prefix() >= prefixes.size()) {
            throw new BadInputException(part.getValue().name(), "names no prefix");
          }
          calls.formula(bundle, entry.get(), prefixes.get(entry.get().prefix()));
          calls.refutation(part.getValue());
        }
      }
    }
  }

  static BadInputException notOneProof(Source source) {
    return new BadInputException(source.name(), "must hold exactly one proof");
  }

  private LogFindings follow(Source log, Verifier verifier) throws IOException {
    List<Verdict> verdicts = verifier.verify(log, this, false);
    for (Verdict verdict : verdicts) {
      if (verdict.status() == Status.MALFORMED) {
        throw new BadInputException(
            verdict.fault().orElseThrow().where(), verdict.fault().orElseThrow().reason());
      } else if (verdict.status() == Status.FAILED) {
        throw new IOException(verdict.fault().orElseThrow().reason());
      }
    }
    return verdicts
        .get(0)
        .log()
        .filter(one -> verdicts.size() == 1)
        .orElseThrow(() -> notOneProof(log));
  }

  private void advance(int channels, int size) throws IOException {
    if (level == 0) {
      out.write("channels " + channels + "\n");
      level = 1;
    }
    for (; level < size; level++) {
      out.write("next\n");
    }
  }

  @Override
  public void numbered(OpenLog log, CheckedTerms batch) {
    if (batch.terms.level(0) <= lastLevel) {
      Uncheck.run(() -> kills(log.channels(), batch));
    }
  }

  private void kills(int channels, CheckedTerms batch) throws IOException {
    advance(channels, batch.terms.level(0));
    StringBuilder lines = new StringBuilder();
    for (int term = 0; term < batch.terms.count(); term++) {
      lines.append("kill ").append(batch.victims[term]).append(' ').append(batch.killers[term]);
      for (int image : batch.images(term)) {
        // A transcript has no negative channel, and n is just as false.
        lines.append(' ').append(image < 0 ? channels : image);
      }
      lines.append('\n');
    }
    out.append(lines);
  }

  @Override
  public void restart() {
    Uncheck.run(out::close);
    out = Uncheck.get(() -> Files.newBufferedWriter(file));
    level = 0;
  }

  private void formula(Bundle bundle, Bundle.Entry entry, Network prefix) throws IOException {
    out.write("formula " + entry.prefix() + " " + bundle.channels() + " " + bundle.size());
    out.write(" " + entry.window());
    for (char name : entry.names().toCharArray()) {
      out.write(" " + HexFormat.fromHexDigit(name));
    }
    out.write(" :");
    for (Comparator comparator : prefix.comparators()) {
      out.write(" " + comparator.min() + " " + comparator.max());
    }
    out.write("\n");
  }

  /** The checker reads the numbers, so this only finds the zeros between them. */
  private void refutation(Source lrat) throws IOException {
    try (Input stored = lrat.open();
        BufferedReader lines =
            new BufferedReader(new InputStreamReader(stored.unpack(), ISO_8859_1))) {
      long number = 1;
      for (String line = lines.readLine(); line != null; line = lines.readLine(), number++) {
        String step = line.strip().replaceAll("\\s+", " ");
        Matcher deletion = DELETION.matcher(step);
        Matcher derivation = DERIVATION.matcher(step);
        if (deletion.matches()) {
          out.write(deletion.group(1).replaceAll(" ([^ ]+)", "delete $1\n"));
        } else if (derivation.matches()) {
          out.write("derive " + derivation.group(1) + " :" + derivation.group(2) + "\n");
        } else if (!step.isEmpty() && !step.startsWith("c")) {
          throw new BadInputException(
              BadInputException.Kind.SYNTAX, lrat.name(), number, "this is no step of text LRAT");
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
