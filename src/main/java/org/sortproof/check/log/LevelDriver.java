package org.sortproof.check.log;

import org.jspecify.annotations.Nullable;
import org.sortproof.io.Pipeline;
import org.sortproof.io.Workers;
import org.sortproof.log.Spelling;
import org.sortproof.log.Terms;

/**
 * Follows a log of either kind through its levels. It finds the candidates that the lines name, has
 * the rules check the lines on all threads, and records the kills in the order of the lines.
 */
public final class LevelDriver<R extends LevelRules> implements TermSink<R> {
  private final Spelling spelling;
  private final R rules;
  private final Pipeline<CheckedTerms> pipeline;

  // Both are large, and are made only once the open level needs them.
  private @Nullable Lookup lookup;
  private @Nullable LevelKills kills;

  public LevelDriver(OpenLog log, R rules, Workers workers) {
    this.rules = rules;
    spelling = log.spelling();
    pipeline = new Pipeline<>(workers, 8, this::use);
  }

  @Override
  public void accept(Terms terms) {
    while (rules.goesOn() && rules.level().size() < terms.level(0)) {
      closeLevel();
    }
    rules.expect(terms);
    if (rules.goesOn()) {
      Lookup numbers = lookup == null ? new Lookup(rules.level(), spelling) : lookup;
      lookup = numbers;
      pipeline.submit(() -> new CheckedTerms(terms, rules, numbers, spelling));
    } else {
      pipeline.flush();
      rules.skip(terms);
    }
  }

  /** Closes the last level that has lines, and any more that the rules need. */
  @Override
  public R finish() {
    pipeline.flush();
    if (rules.goesOn() && kills != null) {
      closeLevel();
    }
    while (rules.needsLevel()) {
      rules.close(takeKills());
    }
    return rules;
  }

  private void use(CheckedTerms batch) {
    LevelKills open = kills();
    for (int term = 0; term < batch.terms.count(); term++) {
      if (batch.isTrue(term)) {
        batch.kill(term);
        long witness = rules.keepsWitnesses() ? LineTests.pack(batch.images(term)) : 0;
        open.add(batch.victims[term], batch.killers[term], batch.terms.place(term), witness);
      }
    }
    rules.see(batch, open);
    batch.terms.dropText();
  }

  private void closeLevel() {
    pipeline.flush();
    if (rules.goesOn()) {
      rules.close(takeKills());
    }
  }

  private LevelKills takeKills() {
    LevelKills closing = kills();
    lookup = null;
    kills = null;
    return closing;
  }

  private LevelKills kills() {
    if (kills == null) {
      kills = new LevelKills(rules.level(), rules.keepsWitnesses());
    }
    return kills;
  }
}
