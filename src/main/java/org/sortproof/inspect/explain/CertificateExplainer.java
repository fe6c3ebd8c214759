package org.sortproof.inspect.explain;

import static java.util.Comparator.comparingInt;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sortproof.audit.ProofKinds;
import org.sortproof.check.Flaw;
import org.sortproof.check.certificate.CertificateCheck;
import org.sortproof.check.certificate.CertificateCopy;
import org.sortproof.check.certificate.CertificateKind;
import org.sortproof.check.logfile.LogKind;
import org.sortproof.intake.Intake;
import org.sortproof.intake.Member;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Progress;
import org.sortproof.io.Source;
import org.sortproof.io.Tools;
import org.sortproof.io.Workers;
import org.sortproof.kernel.certificate.Certificate;
import org.sortproof.kernel.certificate.Steps.Step;
import org.sortproof.kernel.common.Refusal;
import org.sortproof.network.Network;

/**
 * Shows one step of a certificate, and asks the kernel whether it follows from its premises.
 *
 * <pre>{@code
 * ExplainedStep why = new CertificateExplainer().step(5000).explain(Path.of("n9.cert.bin.zst"));
 * }</pre>
 *
 * <p>Input that cannot be read throws {@link BadInputException}.
 */
public final class CertificateExplainer {
  private OptionalInt step = OptionalInt.empty();
  private int threads = Workers.allCores();
  private Progress progress = Progress.SILENT;

  /** Shows this step, counted from 0, and not the last. */
  public CertificateExplainer step(int number) {
    if (number < 0) {
      throw BadInputException.usage("steps count from 0");
    }
    step = OptionalInt.of(number);
    return this;
  }

  /** Uses this many threads, and not one for each core. */
  public CertificateExplainer threads(int count) {
    threads = count;
    return this;
  }

  /** Reports progress to this listener. */
  public CertificateExplainer progress(Progress listener) {
    progress = listener;
    return this;
  }

  /** As {@link #explain(Source)}, for a file or a folder. */
  public ExplainedStep explain(Path certificate) throws IOException {
    return explain(Source.of(certificate));
  }

  /** Shows the step of the one certificate in a source. */
  public ExplainedStep explain(Source source) throws IOException {
    try (Tools tools = new Tools(threads, progress);
        Intake intake = new Intake(source, tools, ProofKinds.formats())) {
      Intake.ProofFile file = next(intake);
      if (file == null) {
        throw new BadInputException(source.name(), "holds no certificate");
      }
      try (CertificateCopy copy = new CertificateCopy(file.content(), intake)) {
        if (next(intake) != null) {
          throw new BadInputException(source.name(), "holds several certificates; name one");
        }
        List<String> passedOver = intake.inventory.passedOver().stream().map(Member::path).toList();
        return explain(file.member().name(), copy.file, tools, passedOver);
      }
    }
  }

  /** The next certificate. A log, and a file that cannot be read, are refused. */
  private static Intake.@Nullable ProofFile next(Intake intake) throws IOException {
    Intake.ProofFile file = intake.next();
    for (; file != null && file.inDoubt(); file = intake.next()) {
      file.content().transferTo(OutputStream.nullOutputStream());
      intake.isNoProof();
    }
    intake.inventory.requireNoRefusal();
    if (file != null && !(file.format() instanceof CertificateKind)) {
      throw new BadInputException(
          file.member().name(),
          file.format() instanceof LogKind
              ? "is a log, so name a network to follow: sortproof explain LOG NETWORK"
              : "is no certificate");
    }
    return file;
  }

  private ExplainedStep explain(String name, Path plain, Tools tools, List<String> passedOver)
      throws IOException {
    CertificateCheck check = new CertificateCheck(name, tools);
    Certificate certificate;
    try {
      certificate = check.open(plain);
    } catch (Flaw layout) {
      String place =
          layout.position.containsKey("step") ? "step " + layout.position.get("step") + ": " : "";
      throw new BadInputException(name, place + layout.reason);
    }
    int count = certificate.steps.count();
    int number = step.orElse(count - 1);
    if (number >= count) {
      throw new BadInputException(
          name, "has the steps 0 to " + (count - 1) + ", and no step " + number);
    }
    Optional<String> fault = Optional.empty();
    try {
      check.check(certificate, number);
    } catch (Flaw flaw) {
      fault = Optional.of(flaw.reason);
    }
    Step shown = certificate.steps.get(number);
    return new ExplainedStep(
        number,
        count,
        shown.channels(),
        shown.bound(),
        shown.set().stream()
            .boxed()
            .sorted(comparingInt(Integer::bitCount))
            .map(new Network(shown.channels(), List.of())::show)
            .toList(),
        ExplainedStep.Rule.numbered(shown.rule()),
        premises(certificate, number, shown),
        fault,
        passedOver);
  }

  private static List<ExplainedStep.Premise> premises(
      Certificate certificate, int number, Step step) {
    List<ExplainedStep.Premise> premises = new ArrayList<>();
    List<List<Integer>> origins =
        step.rule() == Certificate.SUCCESSORS ? comparators(step) : pruned(step);
    int channels = step.channels() - (step.rule() == Certificate.SUCCESSORS ? 0 : 1);
    try {
      List<IntPredicate> targets = Certificate.targets(step);
      for (int i = 0; i < targets.size() && step.premises().hasRemaining(); i++) {
        ByteBuffer bytes = step.premises().slice().order(ByteOrder.LITTLE_ENDIAN);
        int bound = certificate.nextPremise(number, step, targets.get(i));
        bytes.limit(bytes.limit() - step.premises().remaining());
        int size = (int) IntStream.range(0, 1 << channels).filter(targets.get(i)).count();
        premises.add(new ExplainedStep.Premise(origins.get(i), size, bound, citation(bytes)));
      }
      return premises;
    } catch (Refusal refusal) {
      return premises; // The step's fault says what is wrong with the next one.
    }
  }

  private static Optional<ExplainedStep.Citation> citation(ByteBuffer premise) {
    int kind = premise.get();
    if (kind == Certificate.TRIVIAL) {
      return Optional.empty();
    }
    List<Integer> permutation = new ArrayList<>();
    while (premise.remaining() > Integer.BYTES) {
      permutation.add((int) premise.get());
    }
    return Optional.of(new ExplainedStep.Citation(premise.getInt(), kind == 1, permutation));
  }

  /** The pairs of channels that the set has in both orders, as the kernel lists them. */
  private static List<List<Integer>> comparators(Step step) {
    List<List<Integer>> pairs = new ArrayList<>();
    for (int max = 0; max < step.channels(); max++) {
      for (int min = 0; min < max; min++) {
        if (hasOneAndZero(step, min, max) && hasOneAndZero(step, max, min)) {
          pairs.add(List.of(min, max));
        }
      }
    }
    return pairs;
  }

  private static boolean hasOneAndZero(Step step, int one, int zero) {
    return step.set().stream().anyMatch(vector -> (vector >> one & ~vector >> zero & 1) == 1);
  }

  /** The channels on which a vector has its only 1, or by the other rule its only 0. */
  private static List<List<Integer>> pruned(Step step) {
    int flip = step.rule() == 0 ? 0 : (1 << step.channels()) - 1;
    return IntStream.range(0, step.channels())
        .filter(channel -> step.set().get((1 << channel) ^ flip))
        .mapToObj(List::of)
        .toList();
  }
}
