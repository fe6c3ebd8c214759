package org.sortproof.check.certificate;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.sortproof.check.Findings;
import org.sortproof.check.Flaw;
import org.sortproof.check.Outcome;
import org.sortproof.io.Pipeline;
import org.sortproof.io.Text;
import org.sortproof.io.Tools;
import org.sortproof.kernel.LowerBound;
import org.sortproof.kernel.Theorem;
import org.sortproof.kernel.certificate.Certificate;
import org.sortproof.kernel.certificate.Steps;
import org.sortproof.kernel.common.Refusal;
import org.sortproof.network.Network;

/** Takes one certificate through its kernel. */
public final class CertificateCheck {
  private static final int STEPS_A_TASK = 1 << 9;

  private final String name;
  private final Tools tools;

  /** For each number of channels, the steps by rule. */
  private final SortedMap<Integer, long[]> widths = new TreeMap<>();

  /** The name is for messages. */
  public CertificateCheck(String name, Tools tools) {
    this.name = name;
    this.tools = tools;
  }

  /**
   * Checks a plain file that nothing else changes, of which so many bytes belong to no step. With a
   * prefix, the last step must be about its outputs.
   */
  public Outcome outcome(Path file, long unused, Optional<Network> prefix) throws IOException {
    Certificate certificate;
    try {
      certificate = open(file);
    } catch (Flaw layout) {
      return Outcome.unreadable(layout);
    }
    int count = certificate.steps.count();
    List<String> notes = new ArrayList<>();
    if (unused > 0) {
      notes.add("bytes that belong to no step: " + Text.count(unused));
    }
    try {
      inRanges("checking steps", count, (from, to) -> check(certificate, from, to));
      Theorem theorem =
          prefix.isEmpty()
              ? LowerBound.of(certificate)
              : PrefixCheck.bound(name, certificate, prefix.get());
      if (prefix.isEmpty()) {
        PrefixCheck.note(certificate.result()).ifPresent(notes::add);
      }
      return new Outcome(Optional.of(theorem), Optional.empty(), findings(count), notes);
    } catch (Flaw step) {
      return new Outcome(Optional.empty(), Optional.of(step), findings(count), notes);
    }
  }

  /** Maps a plain file, with no step checked yet. A broken layout throws a {@link Flaw}. */
  public Certificate open(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      Certificate certificate = new Certificate(channel);
      Steps steps = certificate.steps;
      inRanges("reading steps", steps.count(), (from, to) -> readLayout(steps, from, to));
      return certificate;
    } catch (Refusal refusal) {
      throw unreadable(Map.of(), StepExplainer.rule(refusal).words());
    }
  }

  private Findings findings(int steps) {
    Map<String, List<Long>> rows = new LinkedHashMap<>();
    widths.forEach((n, byRule) -> rows.put(n.toString(), LongStream.of(byRule).boxed().toList()));
    return new CertificateFindings(steps, rows);
  }

  /** Work on some steps, for any thread. What it returns is then run in the order of the steps. */
  private interface Task {
    Runnable on(int from, int to);
  }

  private void inRanges(String title, int count, Task task) {
    Pipeline<Runnable> pipeline = new Pipeline<>(tools.workers(), 8, Runnable::run);
    for (int next = 0; next < count; ) {
      int from = next;
      int to = from + Math.min(STEPS_A_TASK, count - from);
      pipeline.submit(() -> task.on(from, to));
      tools.progress().advance(title, from, count);
      next = to;
    }
    pipeline.flush();
  }

  private Runnable check(Certificate certificate, int from, int to) {
    List<Certificate.Checked> checked = new ArrayList<>();
    for (int step = from; step < to; step++) {
      checked.add(check(certificate, step));
    }
    return () -> checked.forEach(Certificate.Checked::use);
  }

  /** Checks that one step follows from those that it cites. If not, throws a {@link Flaw}. */
  public Certificate.Checked check(Certificate certificate, int step) {
    try {
      return certificate.check(step);
    } catch (Refusal refusal) {
      throw new Flaw(
          name,
          Map.of("step", (long) step),
          Optional.of(StepExplainer.rule(refusal)),
          StepExplainer.explain(certificate, step),
          "",
          Map.of());
    }
  }

  /** Walks each step to its end, so that a broken layout is never taken for a false step. */
  private Runnable readLayout(Steps steps, int from, int to) {
    int[] channels = new int[to - from];
    int[] rules = new int[to - from];
    for (int number = from; number < to; number++) {
      try {
        Steps.Step step = steps.get(number);
        Refusal.require(
            0 <= step.rule() && step.rule() <= Certificate.SUCCESSORS, "the rule is 0, 1 or 2");
        channels[number - from] = step.channels();
        rules[number - from] = step.rule();
        byte[] citation = new byte[StepExplainer.targetChannels(step) + Integer.BYTES];
        for (ByteBuffer premises = step.premises(); premises.hasRemaining(); ) {
          int kind = Byte.toUnsignedInt(premises.get());
          Refusal.require(kind <= Certificate.TRIVIAL, "a premise begins with the byte 0, 1 or 2");
          premises.get(citation, 0, kind == Certificate.TRIVIAL ? 0 : citation.length);
        }
      } catch (Refusal refusal) {
        throw unreadable(Map.of("step", (long) number), StepExplainer.rule(refusal).words());
      } catch (BufferUnderflowException e) {
        throw unreadable(
            Map.of("step", (long) number), "a step ends inside its set or inside a premise");
      }
    }
    return () -> {
      for (int i = 0; i < rules.length; i++) {
        widths
            .computeIfAbsent(channels[i], n -> new long[CertificateFindings.RULES.size()])[
            rules[i]]++;
      }
    };
  }

  private Flaw unreadable(Map<String, Long> position, String words) {
    return Flaw.of(
        name, position, "as a certificate, it is damaged, cut short or past a limit: " + words);
  }
}
