package org.sortproof.audit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.sortproof.log.LevelOrder;
import org.sortproof.log.Terms;

/** The check of one n's log, whose terms may come from several parts and in any order. */
final class LogAudit implements AutoCloseable {
  private final SpellingDetector detector;
  private final LevelOrder order;
  private long taken;
  private long released;

  /** The stored files that its terms came from, with their hashes. */
  final SortedMap<String, String> files = new TreeMap<>();

  LogAudit(int channels, Settings settings, boolean patient, IntFunction<String> partNames) {
    detector =
        new SpellingDetector(
            channels,
            settings.spellings(),
            settings.workers(),
            spelling -> new LevelChecker(channels, spelling, settings, partNames));

    order =
        new LevelOrder(
            patient,
            terms -> {
              detector.accept(terms);
              if (patient) {
                released += terms.count();
                settings.progress().advance("checking, lines", released, taken);
              }
            });
  }

  void accept(Terms terms) {
    taken += terms.count();
    try {
      order.accept(terms);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The place of a term that came after its level was closed, which voids this check. */
  OptionalLong late() {
    return order.late();
  }

  LevelChecker finish() throws IOException {
    order.finish();
    LevelChecker checker = detector.finish();
    checker.finish();
    return checker;
  }

  @Override
  public void close() {
    order.close();
  }
}
