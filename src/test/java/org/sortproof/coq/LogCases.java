package org.sortproof.coq;

import java.util.List;
import java.util.stream.Stream;
import org.sortproof.kernel.common.Refusal;
import org.sortproof.kernel.log.Level;

/** Edited transcripts of killed logs, alone or in bundles. */
final class LogCases {
  private static final int MOST_SURVIVORS = 2_000;

  private LogCases() {}

  /**
   * An edit after which the levels stay small. If a level's last candidate loses its kill, no other
   * number changes, so nothing is refused, and its successors multiply at each level that follows.
   */
  static List<Call> edited(List<Call> calls, Edits edits) {
    return Stream.generate(() -> edits.of(calls))
        .filter(LogCases::staysSmall)
        .findFirst()
        .orElseThrow();
  }

  static boolean staysSmall(List<Call> calls) {
    try {
      Level level = Level.first(calls.get(0).numbers()[0]);
      for (Call call : calls) {
        if (call.is("kill")) {
          level.kill(call.numbers()[0], call.numbers()[1], call.from(2)).use();
        } else if (call.is("next")) {
          if (level.survivors().length > MOST_SURVIVORS) {
            return false;
          }
          level = level.next();
        }
      }
      return true;
    } catch (Refusal refusal) {
      return true;
    }
  }
}
