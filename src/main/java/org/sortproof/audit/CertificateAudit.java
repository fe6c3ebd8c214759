package org.sortproof.audit;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Failures;
import org.sortproof.io.Input;
import org.sortproof.io.Pipeline;
import org.sortproof.io.Scratch;
import org.sortproof.kernel.Refusal;
import org.sortproof.kernel.certificate.Certificate;
import org.sortproof.kernel.certificate.Steps;

/**
 * Takes a sortnetopt certificate through its kernel, from a private copy that nothing else changes.
 */
final class CertificateAudit implements AutoCloseable {
  private static final int STEPS_A_TASK = 1 << 9;

  /** A refusal, and the step that it is about. */
  private static final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final int step;

    Refused(int step, @Nullable String rule) {
      super(rule, null, false, false);
      this.step = step;
    }
  }

  private final Scratch scratch = new Scratch();
  final String fullName;
  private final Settings settings;

  CertificateAudit(String fullName, Settings settings) {
    this.fullName = fullName;
    this.settings = settings;
  }

  /** Copies the unpacked bytes. */
  void copy(Input content, Runnable onProgress) throws IOException {
    if (Arrays.equals(content.peek(4), new byte[4])) {
      throw new BadInputException(
          fullName, "begins with four zero bytes: as a certificate, it has no steps");
    }
    Path copy = scratch.file("certificate");
    try (OutputStream out = Files.newOutputStream(copy)) {
      byte[] buffer = new byte[1 << 20];
      for (int got = content.read(buffer); got >= 0; got = content.read(buffer)) {
        out.write(buffer, 0, got);
        onProgress.run();
      }
    } catch (IOException e) {
      throw Failures.writing(copy, e);
    }
  }

  Verdict verdict(String file, String sha256) throws IOException {
    try (FileChannel channel = FileChannel.open(scratch.file("certificate"))) {
      Certificate certificate;
      try {
        certificate = new Certificate(channel);
      } catch (Refusal refusal) {
        return malformed(file, Map.of(), String.valueOf(refusal.getMessage()));
      }
      int count = certificate.steps.count();
      try {
        inRanges("reading steps", count, (from, to) -> readLayout(certificate.steps, from, to));
      } catch (Refused refused) {
        return malformed(
            file, Map.of("step", (long) refused.step), String.valueOf(refused.getMessage()));
      }
      Findings findings = new Findings.Certificate(count);
      try {
        inRanges("checking steps", count, (from, to) -> check(certificate, from, to));
      } catch (Refused refused) {
        String rule = String.valueOf(refused.getMessage());
        Fault fault =
            new Fault(
                fullName,
                Map.of("step", (long) refused.step),
                rule,
                StepExplainer.explain(certificate, refused.step));
        return Verdict.of(file, null, fault, sha256, findings, List.of());
      }
      return Verdict.of(file, Claim.of(certificate), null, sha256, findings, List.of());
    }
  }

  /** Work on some steps, for any thread. What it returns is then run in the order of the steps. */
  private interface Task {
    Runnable on(int from, int to);
  }

  private void inRanges(String name, int count, Task task) {
    Pipeline<Runnable> pipeline = new Pipeline<>(settings.workers(), 8, Runnable::run);
    for (int next = 0; next < count; ) {
      int from = next;
      int to = from + Math.min(STEPS_A_TASK, count - from);
      pipeline.submit(() -> task.on(from, to));
      settings.progress().advance(name, from, count);
      next = to;
    }
    pipeline.flush();
  }

  private static Runnable check(Certificate certificate, int from, int to) {
    List<Certificate.Checked> checked = new ArrayList<>();
    for (int step = from; step < to; step++) {
      try {
        checked.add(certificate.check(step));
      } catch (Refusal refusal) {
        throw new Refused(step, refusal.getMessage());
      }
    }
    return () -> checked.forEach(Certificate.Checked::use);
  }

  /** Walks each step to its end, so that a broken layout is never taken for a false step. */
  private static Runnable readLayout(Steps steps, int from, int to) {
    for (int number = from; number < to; number++) {
      try {
        Steps.Step step = steps.get(number);
        if (step.rule() < 0 || step.rule() > Certificate.SUCCESSORS) {
          throw new Refused(number, "the rule is 0, 1 or 2");
        }
        byte[] citation = new byte[StepExplainer.targetChannels(step) + Integer.BYTES];
        for (ByteBuffer premises = step.premises(); premises.hasRemaining(); ) {
          int kind = Byte.toUnsignedInt(premises.get());
          if (kind > Certificate.TRIVIAL) {
            throw new Refused(number, "a premise begins with the byte 0, 1 or 2");
          }
          premises.get(citation, 0, kind == Certificate.TRIVIAL ? 0 : citation.length);
        }
      } catch (Refusal refusal) {
        throw new Refused(number, refusal.getMessage());
      } catch (BufferUnderflowException e) {
        throw new Refused(
            number, "a step is long enough for its set and for each premise that it begins");
      }
    }
    return () -> {};
  }

  private Verdict malformed(String file, Map<String, Long> position, String rule) {
    return Verdict.malformed(
        file,
        new Fault(
            fullName,
            position,
            "",
            "the certificate is damaged, cut short or past a limit; it must hold that " + rule));
  }

  @Override
  public void close() {
    scratch.close();
  }
}
