package org.sortproof.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.sortproof.FileTree;
import org.sortproof.Logs;
import org.sortproof.Proofs;
import org.sortproof.check.Findings;
import org.sortproof.check.Outcome;
import org.sortproof.check.ProofKind;
import org.sortproof.check.log.LogOptions;
import org.sortproof.intake.Intake;
import org.sortproof.io.Compression;
import org.sortproof.io.Progress;
import org.sortproof.io.Source;
import org.sortproof.kernel.LowerBound;
import org.sortproof.log.Spelling;
import org.sortproof.report.Invocation;
import org.sortproof.report.Page;
import org.sortproof.report.Summary;
import org.sortproof.report.VerdictJson;

/** A kind of proof needs a place in the list of kinds, and no other word in the product. */
class NewKindTest {
  /** The text "toy 7" proves that S(7) is at least 0. */
  private static final class ToyKind implements ProofKind {
    @Override
    public boolean isPromisedBy(String name) {
      return name.endsWith(".toy");
    }

    @Override
    public boolean begins(byte[] head) {
      return new String(head, UTF_8).startsWith("toy ");
    }

    @Override
    public Check check(Intake intake) {
      return file -> {
        String text = new String(file.content().readAllBytes(), UTF_8);
        LowerBound bound = LowerBound.trivial(Integer.parseInt(text.substring(4)));
        Findings findings = new ToyFindings(text.length());
        return Optional.of(new Outcome(Optional.of(bound), Optional.empty(), findings, List.of()));
      };
    }
  }

  private record ToyFindings(int letters) implements Findings {
    @Override
    public String kind() {
      return "toy";
    }

    @Override
    public Map<String, Object> keys() {
      return Map.of("letters", letters);
    }

    @Override
    public List<Map.Entry<String, String>> facts() {
      return List.of(Map.entry("kind", "a toy"));
    }

    @Override
    public Trust trust() {
      return new Trust("No kernel but that of the trivial bound", "No size is negative");
    }
  }

  private static List<Verdict> verify(byte[] bytes) {
    LogOptions options = new LogOptions(Spelling.all(), OptionalInt.empty());
    List<ProofKind> kinds = new ArrayList<>(ProofKinds.all(options, Optional.empty()));
    kinds.add(new ToyKind());
    Source source = Source.of("all", new ByteArrayInputStream(bytes));
    return Survey.of(source, 1, Progress.SILENT, kinds, file -> Optional.empty()).verdicts();
  }

  @Test
  void itIsFoundByItsBytesAndMissedByItsName() throws IOException {
    FileTree files =
        new FileTree().file("README", "toy 7").file("lost.toy", "").file("n4.log", Logs.text(4));
    assertEquals(
        List.of("verified: S(4) = 5", "verified: S(7) >= 0", "malformed"),
        verify(files.tar()).stream().map(Verdict::headline).toList());
  }

  @Test
  void itIsUnpackedHashedAndReported() throws IOException {
    Verdict verdict = verify(Logs.pack(Compression.GZIP, "toy 7")).get(0);
    assertEquals(verify("toy 7".getBytes(UTF_8)).get(0).sha256(), verdict.unpackedSha256());
    assertTrue(VerdictJson.of(verdict).toString().endsWith("\"kind\":\"toy\",\"letters\":5}"));
    assertTrue(Summary.details(verdict).contains("kind         a toy"));
    String page = Page.of(List.of(verdict), new Invocation("", "", Optional.empty()));
    assertTrue(page.contains("No size is negative"));
  }

  @Test
  void itIsNotLostBehindAnArchive() throws IOException {
    byte[] zip = Proofs.archive("zip", Map.of("n4.log", Logs.text(4).getBytes(UTF_8)));
    Verdict verdict = verify(Proofs.joined(zip, "toy 7".getBytes(UTF_8))).get(0);
    assertTrue(verdict.fault().orElseThrow().reason().contains("several files joined"));
  }
}
