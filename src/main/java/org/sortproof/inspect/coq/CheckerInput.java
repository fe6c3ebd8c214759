package org.sortproof.inspect.coq;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.sortproof.audit.ProofKinds;
import org.sortproof.audit.Verdict;
import org.sortproof.bundle.BundleFiles;
import org.sortproof.check.bundle.BundleGrouping;
import org.sortproof.check.certificate.CertificateKind;
import org.sortproof.intake.Intake;
import org.sortproof.io.Progress;
import org.sortproof.io.Source;
import org.sortproof.io.Tools;
import org.sortproof.io.Workers;

/** Unpacks a certificate or a budget log, and writes a killed log or a bundle as a transcript. */
public final class CheckerInput {
  private static final String BUDGETS = "budgets(";

  private CheckerInput() {}

  /** Takes a proof and the file to write, and prints the checker's command for that file. */
  public static void main(String[] files) {
    if (files.length != 2) {
      System.err.println("usage: CheckerInput PROOF OUTPUT");
      System.exit(2);
    }
    try {
      System.out.println(write(Source.of(Path.of(files[0])), Path.of(files[1]), everyTenSeconds()));
    } catch (IOException | RuntimeException | VirtualMachineError e) {
      Verdict verdict = Verdict.unfinished(files[0], files[0], e);
      System.err.println("check: " + verdict.fault().orElseThrow());
      System.exit(verdict.status().exitCode());
    }
  }

  private static Progress everyTenSeconds() {
    AtomicLong shown = new AtomicLong(System.nanoTime());
    return (task, done, total) -> {
      long now = System.nanoTime();
      if (total > 0 && now - shown.get() > TimeUnit.SECONDS.toNanos(10)) {
        shown.set(now);
        System.err.println(task + ", " + 100 * done / total + "%");
      }
    };
  }

  /** Writes a true or a false proof alike, and returns the name of the checker's command. */
  public static String write(Source proof, Path output, Progress progress) throws IOException {
    try (Tools tools = new Tools(Workers.allCores(), progress);
        Intake intake = new Intake(proof, tools, ProofKinds.formats())) {
      Intake.ProofFile file = intake.next();
      if (file == null) {
        List<BundleFiles> bundles = bundles(intake);
        requireOneProof(bundles.size() == 1 && intake.inventory.proofs().isEmpty(), proof, intake);
        Transcript.ofBundle(bundles.get(0), output);
        return "bundle";
      }
      boolean certificate = file.format() instanceof CertificateKind;
      if (certificate
          || BUDGETS.equals(new String(file.content().peek(BUDGETS.length()), ISO_8859_1))) {
        try (OutputStream out = Files.newOutputStream(output)) {
          file.content().transferTo(out);
        }
        boolean alone = intake.next() == null && bundles(intake).isEmpty();
        requireOneProof(alone && intake.inventory.proofs().size() == 1, proof, intake);
        return certificate ? "certificate" : "budgets";
      }
    }
    Transcript.ofLog(proof, output, progress);
    return "log";
  }

  private static List<BundleFiles> bundles(Intake intake) {
    return new BundleGrouping(intake.inventory.parts()).bundles();
  }

  /** A record speaks for the whole source, so no file of it may be refused or be another proof. */
  private static void requireOneProof(boolean one, Source proof, Intake intake) {
    intake.inventory.requireNoRefusal();
    if (!one) {
      throw Transcript.notOneProof(proof);
    }
  }
}
