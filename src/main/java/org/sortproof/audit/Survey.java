package org.sortproof.audit;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.sortproof.check.ProofKind;
import org.sortproof.check.SourceCheck;
import org.sortproof.check.log.LogFindings;
import org.sortproof.intake.FileSigns;
import org.sortproof.intake.Formats;
import org.sortproof.intake.Intake;
import org.sortproof.intake.Member;
import org.sortproof.intake.NetworkFile;
import org.sortproof.io.Progress;
import org.sortproof.io.Source;
import org.sortproof.io.Tools;

/**
 * All that one source holds. Each of its files is in a verdict's proof, a network or passed over.
 *
 * @param verdicts the killed logs by n, and then the rest; none lists yet what was passed over
 */
public record Survey(
    Source source, List<Verdict> verdicts, List<NetworkFile> networks, List<Member> passedOver) {
  /** Which files count as networks. */
  public enum Networks {
    /** Those that can be read as one, and are no records. */
    OFFERED,
    /** Records too, and whatever is named outright or named as a network. */
    WANTED,
    /** The same, with bare numbers read as layers. */
    WANTED_AS_LAYERS;

    /** Whether a file must be a network, so that it is refused if it cannot be read as one. */
    boolean demands(FileSigns file, boolean plausible) {
      return this != OFFERED
          && !file.isRecord()
          && (file.member().isAlone() ? file.isText() : plausible && file.isNamedAsNetwork());
    }

    /** Whether a file is worth reading as a network. */
    boolean tries(FileSigns file, boolean plausible) {
      return !(this == OFFERED && file.isRecord())
          && (plausible || this == WANTED_AS_LAYERS || demands(file, plausible));
    }
  }

  /** Checks a source. If that is cut short, there is one verdict for all of it. */
  static Survey of(
      Source source,
      int threads,
      Progress progress,
      List<ProofKind> kinds,
      FileSigns.NetworkParser networks) {
    try (Tools tools = new Tools(threads, progress)) {
      Intake intake = new Intake(source, tools, new Formats(kinds, networks));
      List<Verdict> verdicts =
          SourceCheck.run(intake, kinds).stream()
              .map(proof -> Verdict.of(proof.subject(), proof.outcome()))
              .sorted((a, b) -> Integer.compare(rank(a), rank(b)))
              .toList();
      return new Survey(
          source, verdicts, intake.inventory.networks(), intake.inventory.passedOver());
    } catch (IOException | RuntimeException | VirtualMachineError | LinkageError e) {
      Verdict verdict = Verdict.unfinished(source.shortName(), source.name(), e);
      return new Survey(source, List.of(verdict), List.of(), List.of());
    }
  }

  private static int rank(Verdict verdict) {
    return verdict.log().map(LogFindings::channels).orElse(Integer.MAX_VALUE);
  }

  /** The network that the source is, if it is one. */
  Optional<NetworkFile> namedNetwork() {
    return networks.stream().limit(1).filter(network -> network.member().isAlone()).findFirst();
  }
}
