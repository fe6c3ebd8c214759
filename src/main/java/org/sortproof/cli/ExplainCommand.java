package org.sortproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sortproof.inspect.explain.CertificateExplainer;
import org.sortproof.inspect.explain.ExplainedStep;
import org.sortproof.inspect.explain.Explanation;
import org.sortproof.inspect.explain.NetworkExplainer;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Source;
import org.sortproof.listing.NetworkReader;
import org.sortproof.report.DiagnosisReport;
import org.sortproof.report.ExplanationReport;
import org.sortproof.report.StepReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "explain",
    description = {
      "Follow a network through a log, to the survivor that stands for it, or to the reason why a budget log drops it.",
      "Given a certificate, show what one step claims, and why. It takes up to 16 channels, and proves nothing."
    },
    footer = {
      "  sortproof explain logs/n5.log.bz2 '[(0,3),(0,2),(2,4)]'",
      "  sortproof explain logs/n8.log.bz2 proofs/n8.json",
      "  sortproof explain proofs/n9.cert.bin.zst --step 5000"
    })
final class ExplainCommand extends LongJob {
  @Parameters(
      index = "0",
      paramLabel = "PROOF",
      description = "A file, an archive, a folder, or - for standard input.")
  String proof;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "NETWORK",
      description = "For a log: a network's file, or its comparators as in '[(0,1),(1,2)]'.")
  @Nullable String network;

  @Option(
      names = "--network-base",
      paramLabel = "0|1",
      description = "The number of NETWORK's first channel (default: 0, or 1 if it suggests so).")
  @Nullable Integer networkBase;

  @Option(
      names = "--step",
      paramLabel = "I",
      description = "For a certificate: the step to show, from 0 (default: the last).")
  @Nullable Integer step;

  @Option(
      names = "--channels",
      paramLabel = "N",
      description = "Of the logs in a folder or an archive, take the one about N channels.")
  @Nullable Integer channels;

  @Mixin TrustOptions trust = new TrustOptions();
  @Mixin SpellingOptions spelling = new SpellingOptions();

  @Override
  int run(Terminal terminal) throws IOException {
    if (network == null) {
      demand(channels == null, "--channels is for a log, so name a NETWORK to follow");
      return explainStep();
    }
    demand(step == null, "--step is for a certificate, and NETWORK for a log; give only one");
    return explainNetwork(network);
  }

  private int explainStep() throws IOException {
    CertificateExplainer explainer =
        new CertificateExplainer().threads(threads).progress(progress());
    Optional.ofNullable(step).ifPresent(explainer::step);
    Source certificate = source(proof);
    ExplainedStep shown = explainer.explain(certificate);
    StepReport report = new StepReport(shown);
    (json ? List.of(report.json()) : report.text(quiet)).forEach(this::print);
    reportPassedOver(certificate, shown.passedOver());
    return shown.exitCode();
  }

  private int explainNetwork(String name) throws IOException {
    demand(!name.equals("-") || !proof.equals("-"), "standard input can be read only once");
    NetworkReader.Result read = readNetwork(name);
    List<String> assumed =
        read.notes().stream().map(note -> note.replace("--base", "--network-base")).toList();
    Source log = source(proof);
    NetworkExplainer explainer =
        new NetworkExplainer().threads(threads).progress(progress()).spelling(spelling::allow);
    Optional.ofNullable(channels).ifPresent(explainer::channels);
    Explanation explanation = explainer.explain(log, read.network());
    if (json) {
      print(ExplanationReport.json(explanation, assumed, read.assumes()));
    } else {
      assumed.forEach(note -> terminal().message(name + ": note: " + note));
      ExplanationReport.text(explanation, read.assumes(), quiet).forEach(this::print);
    }
    if (!explanation.passedOver().isEmpty()) {
      terminal()
          .message(log.name() + ": " + DiagnosisReport.passedOver(explanation.passedOver(), 3));
    }
    return explanation.exitCode();
  }

  /** The log gives the number of channels, so the network is read as a prefix is. */
  private NetworkReader.Result readNetwork(String name) throws IOException {
    NetworkReader reader = new NetworkReader().trustCalls(trust.calls);
    Optional.ofNullable(networkBase).ifPresent(reader::base);
    boolean written = name.matches("(?s)[\\[(][\\d\\s,;()\\[\\]]*");
    try {
      return reader.readPrefix(
          written
              ? Source.of("NETWORK", new ByteArrayInputStream(name.getBytes(UTF_8)))
              : source(name));
    } catch (BadInputException e) {
      // The reader advises options that only the network commands have.
      String advice =
          e.reason().replaceAll("--join|--format layers", "'network convert $0 -o FILE.json'");
      throw new BadInputException(e.kind(), e.file(), e.line(), advice);
    }
  }
}
