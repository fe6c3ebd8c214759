package org.sortproof.coq;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.sortproof.io.Compression;
import org.sortproof.kernel.budget.BudgetLevel;
import org.sortproof.kernel.common.Refusal;
import org.sortproof.search.BudgetProver;

/** Transcripts of small budget logs. */
final class BudgetCases {
  private static final int MOST_CANDIDATES = 500;

  private BudgetCases() {}

  static Call header(int channels, int[] ones, int[] zeros) {
    int[] numbers = IntStream.concat(IntStream.of(channels), IntStream.of(ones)).toArray();
    return new Call("budgets", numbers, zeros);
  }

  /** The level N_1 for a transcript's header, and for its size if it has one. */
  static BudgetLevel first(List<Call> calls) {
    Call header = calls.get(0);
    OptionalInt size =
        calls.stream()
            .filter(call -> call.is("size"))
            .mapToInt(call -> call.numbers()[0])
            .findAny();
    return BudgetLevel.first(header.numbers()[0], header.from(1), header.more(), size);
  }

  /** The search's logs. A network meets the first two budgets, and none meets the others. */
  static List<List<Call>> withoutSize(Path folder) throws IOException, InterruptedException {
    return transcripts(
        folder,
        new BudgetProver(4, List.of(2, 4), List.of(2)),
        new BudgetProver(5, List.of(3, 6), List.of(3)),
        new BudgetProver(5, List.of(3, 5), List.of()),
        new BudgetProver(6, List.of(3), List.of(3, 6, 7)),
        new BudgetProver(7, List.of(3, 6), List.of(3)),
        new BudgetProver(8, List.of(3, 7, 9), List.of(3)));
  }

  /** Logs with a size. A sorting network meets the first, and none meets the others. */
  static List<List<Call>> withSize(Path folder) throws IOException, InterruptedException {
    return transcripts(
        folder,
        new BudgetProver(4, List.of(2), List.of(2), 5),
        new BudgetProver(4, List.of(), List.of(), 4),
        new BudgetProver(5, List.of(3), List.of(), 8),
        new BudgetProver(6, List.of(3, 6), List.of(3), 11),
        new BudgetProver(7, List.of(3, 7), List.of(3, 7), 9));
  }

  private static List<List<Call>> transcripts(Path folder, BudgetProver... provers)
      throws IOException, InterruptedException {
    List<List<Call>> logs = new ArrayList<>();
    for (BudgetProver prover : provers) {
      Path log = folder.resolve("budgets.log");
      try (OutputStream out = Files.newOutputStream(log)) {
        prover.threads(1).prove(out, Compression.NONE);
      }
      Process transcribe =
          new ProcessBuilder("target/coq/transcribe").redirectInput(log.toFile()).start();
      String calls = new String(transcribe.getInputStream().readAllBytes(), US_ASCII);
      assertEquals(0, transcribe.waitFor());
      logs.add(calls.lines().map(Call::parse).toList());
    }
    return logs;
  }

  /** Budgets near the least that can be met, perhaps a size, and some levels without kills. */
  static List<Call> random(Random random) {
    int channels = random.nextInt(2, 9);
    int[][] sides = new int[2][];
    for (int side = 0; side < 2; side++) {
      int step = Integer.SIZE - Integer.numberOfLeadingZeros(channels - 1);
      sides[side] = new int[random.nextInt(Math.min(channels, 5))];
      for (int w = 0, budget = 0; w < sides[side].length; w++) {
        budget += w == 0 ? step : random.nextInt(1, step + 1);
        sides[side][w] = random.nextInt(8) == 0 ? 40 : budget + random.nextInt(2);
      }
    }
    List<Call> calls = new ArrayList<>(List.of(header(channels, sides[0], sides[1])));
    if (random.nextBoolean()) {
      calls.add(Call.of("size", random.nextInt(14)));
    }
    IntStream.range(0, random.nextInt(1, 14)).forEach(level -> calls.add(Call.of("next")));
    return cutShort(calls);
  }

  /** Ends a transcript before it builds on a large level, as one that lacks kills soon would. */
  static List<Call> cutShort(List<Call> calls) {
    try {
      BudgetLevel level = first(calls);
      for (int at = 1; at < calls.size(); at++) {
        Call call = calls.get(at);
        if (call.is("kill")) {
          level.kill(call.numbers()[0], call.numbers()[1], call.from(2)).run();
        } else if (call.is("next")) {
          if (level.survivors().length > MOST_CANDIDATES) {
            return calls.subList(0, at);
          }
          level = level.next();
        }
      }
      return calls;
    } catch (Refusal refusal) {
      return calls;
    }
  }
}
