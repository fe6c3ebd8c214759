package org.sortproof;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.sortproof.audit.Fault;
import org.sortproof.audit.Status;
import org.sortproof.audit.Verdict;
import org.sortproof.audit.Verifier;
import org.sortproof.io.Compression;
import org.sortproof.io.Source;
import org.sortproof.search.Prover;

/** True logs to start from, and short ways to check them. */
public final class Logs {
  private static final Map<Integer, String> TEXTS = new ConcurrentHashMap<>();

  private Logs() {}

  public static String text(int channels) {
    return TEXTS.computeIfAbsent(
        channels,
        n -> {
          ByteArrayOutputStream out = new ByteArrayOutputStream();
          assertDoesNotThrow(() -> new Prover(n).prove(out, Compression.NONE));
          return out.toString(UTF_8);
        });
  }

  public static List<Line> lines(int channels) {
    return new ArrayList<>(text(channels).lines().map(Line::parse).toList());
  }

  public static String join(List<?> lines) {
    return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
  }

  public static byte[] pack(Compression compression, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    return compression.pack(bytes, bytes.length);
  }

  public static Source pipe(byte[] bytes) {
    return Source.of("test.log", new ByteArrayInputStream(bytes));
  }

  public static Verdict verify(byte[] bytes) {
    return only(new Verifier().verify(pipe(bytes)));
  }

  public static Verdict verify(String text) {
    return verify(text.getBytes(UTF_8));
  }

  public static Verdict verify(Path path) {
    return only(new Verifier().verify(path));
  }

  public static Verdict only(List<Verdict> verdicts) {
    assertEquals(1, verdicts.size());
    return verdicts.get(0);
  }

  public static void assertProves(int channels, Verdict verdict) {
    assertEquals(Status.VERIFIED, verdict.status(), verdict.fault().toString());
    assertEquals(
        "S(" + channels + ") = " + Paper.optimalSize(channels),
        verdict.claim().orElseThrow().toString());
  }

  /** Asserts the status, and words of the reason. A line of 0 means that none is named. */
  public static void assertFault(Status status, long line, String words, Verdict verdict) {
    assertEquals(status, verdict.status(), verdict.fault().toString());
    Fault fault = verdict.fault().orElseThrow();
    assertTrue(fault.reason().contains(words), fault.reason());
    assertEquals(line, fault.position().getOrDefault("line", 0L), fault.reason());
    assertEquals(status == Status.INCOMPLETE, verdict.claim().isPresent());
  }
}
