package org.sortproof.check.bundle;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.sortproof.bundle.Bundle;
import org.sortproof.bundle.BundleFiles;
import org.sortproof.bundle.LratReader;
import org.sortproof.check.Findings;
import org.sortproof.check.Flaw;
import org.sortproof.check.Outcome;
import org.sortproof.check.log.LogFindings;
import org.sortproof.check.log.LogOptions;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Input;
import org.sortproof.io.Pipeline;
import org.sortproof.io.Sha256;
import org.sortproof.io.Source;
import org.sortproof.io.Text;
import org.sortproof.io.Tools;
import org.sortproof.kernel.LowerBound;
import org.sortproof.kernel.Theorem;
import org.sortproof.kernel.common.Refusal;
import org.sortproof.kernel.log.Level;
import org.sortproof.kernel.sat.Hybrid;
import org.sortproof.kernel.sat.Refutation;
import org.sortproof.network.Network;

/** Checks a SAT bundle: its log, and then a refutation for every prefix, with no solver. */
public final class BundleCheck {
  private static final String BREACHES =
      """
      the prefixes are no longer than an optimal network | the prefixes are longer than an optimal network
      the formula is that of this n, K and prefix | the formula is that of another n, K or prefix
      the refutation derives the empty clause | the refutation never derives the empty clause
      every prefix is refuted | a prefix is not refuted
      clause numbers rise | a clause's number is no higher than an earlier one's
      a literal names a variable of the formula | a literal names a variable that the formula lacks
      a hint names an earlier clause that is not deleted | a hint names a clause that is deleted or was never there
      the hints end in a conflict | the hints reach no conflict
      a hinted clause has at most one literal that is not false | a hinted clause has two literals that are not false
      there are 1 to 16 channels | there are no channels, or more than 16
      the prefix has at most K comparators | the prefix has more than K comparators
      the names are a bijection on the channels | the channels' new names are no bijection
      """;

  private final Tools tools;
  private final BundleFiles files;
  private final Bundle bundle;
  private final SortedMap<String, String> hashes = new TreeMap<>();
  private final BitSet refuted = new BitSet();
  private long steps;

  /** Reads the manifest. */
  public BundleCheck(BundleFiles files, Tools tools) throws IOException {
    this.tools = tools;
    this.files = files;
    try (Sha256 manifest = new Sha256(files.only(Bundle.MANIFEST))) {
      bundle = Bundle.read(manifest.input());
      hashes.put(Bundle.MANIFEST, manifest.finish());
    }
  }

  /** How the bundle's log is to be checked. */
  public LogOptions logOptions(LogOptions options) {
    return options.forPrefixes(bundle.channels(), bundle.level());
  }

  /** Checks the refutations, given what came of the proofs in the log's file, and its hash. */
  public Outcome outcome(List<Outcome> logs, Optional<String> logHash) {
    String logName = files.only(Bundle.LOG).name();
    Outcome log = logs.get(0);
    if (log.findings().isEmpty()) {
      return log;
    }
    if (logs.size() > 1 || !(log.findings().get() instanceof LogFindings findings)) {
      throw new BadInputException(logName, "is not one killed log");
    }
    hashes.put(Bundle.LOG, logHash.orElseThrow());
    Optional<Theorem> theorem = log.theorem();
    Optional<Flaw> flaw = log.flaw();
    try {
      if (theorem.isPresent() && findings.channels() != bundle.channels()) {
        throw Flaw.of(
            logName,
            "the log is about n = "
                + findings.channels()
                + ", but the bundle is about n = "
                + bundle.channels());
      } else if (findings.kept().isPresent()) {
        Hybrid hybrid = hybrid(findings.kept().get());
        checkRefutations(hybrid);
        Optional<Flaw> missing = missing(hybrid);
        theorem = missing.isEmpty() ? Optional.of(LowerBound.of(hybrid)) : theorem;
        // The log may end early, but no line of it may go unchecked.
        flaw = missing.or(() -> log.flaw().filter(gap -> findings.unchecked() > 0));
      } else if (theorem.isPresent()) {
        flaw = Optional.of(Flaw.of(logName, "the log does not reach level " + bundle.level()));
      }
    } catch (Flaw refused) {
      theorem = Optional.empty();
      flaw = Optional.of(refused);
    }
    Findings seen =
        new BundleFindings(bundle.level(), refuted.cardinality(), steps, findings.levels());
    return new Outcome(theorem, flaw, seen, List.of());
  }

  /** The hash of the whole. A rejection stops before every file is read, so it has none. */
  public String sha256() {
    return Sha256.ofListing(hashes);
  }

  private Hybrid hybrid(Level prefixes) {
    try {
      return new Hybrid(prefixes, bundle.size());
    } catch (Refusal refusal) {
      Flaw.Rule rule = Flaw.Rule.of(refusal, BREACHES);
      throw new Flaw(files.fullName(), Map.of(), Optional.of(rule), rule.words(), "", Map.of());
    }
  }

  private Optional<Flaw> missing(Hybrid hybrid) {
    int count = hybrid.level.parents();
    int first = refuted.nextClearBit(0);
    if (first == count) {
      return Optional.empty();
    }
    return Optional.of(
        Flaw.of(
            files.fullName(),
            "no refutation for "
                + Text.count(count - refuted.cardinality())
                + " of the "
                + Text.count(count)
                + " prefixes; the first is number "
                + first
                + ", "
                + prefix(hybrid, first)));
  }

  private void checkRefutations(Hybrid hybrid) {
    Pipeline<Runnable> pipeline = new Pipeline<>(tools.workers(), 8, Runnable::run);
    ClauseLimit limit = new ClauseLimit();
    for (Map.Entry<String, Source> part : files.files()) {
      Bundle.Entry.ofName(part.getKey().substring(part.getKey().lastIndexOf('/') + 1))
          .ifPresent(entry -> pipeline.submit(() -> check(hybrid, entry, part, limit)));
    }
    pipeline.flush();
  }

  /** Runs on any thread. What it returns keeps the books, in the order of the files. */
  private Runnable check(
      Hybrid hybrid, Bundle.Entry entry, Map.Entry<String, Source> part, ClauseLimit limit)
      throws Exception {
    String file = part.getValue().name();
    int count = hybrid.level.parents();
    if (entry.prefix() >= count) {
      throw new BadInputException(
          file, "names no prefix: they are numbered from 0 to " + (count - 1));
    }
    Network prefix = prefix(hybrid, entry.prefix());
    try (Sha256 stored = new Sha256(part.getValue())) {
      long clauses = ClauseLimit.clauses(prefix, bundle.size(), entry.window());
      long derived = limit.forFormula(file, clauses, () -> refute(hybrid, entry, stored.input()));
      String hash = stored.finish();
      return () -> {
        hashes.put(part.getKey(), hash);
        steps += derived;
        refuted.set(entry.prefix());
        tools.progress().advance("refutations", hashes.size() - 2L, count);
      };
    } catch (Refusal refusal) {
      throw new BadInputException(file, "is misnamed: " + Flaw.Rule.of(refusal, BREACHES).words());
    }
  }

  private long refute(Hybrid hybrid, Bundle.Entry entry, Input lrat) throws IOException {
    Refutation refutation =
        new Refutation(bundle.formula(entry, hybrid.level.parent(entry.prefix())));
    LratReader reader = new LratReader(lrat, refutation);
    try {
      long derived = reader.check();
      hybrid.use(entry.prefix(), refutation);
      return derived;
    } catch (Refusal refusal) {
      Flaw.Rule rule = Flaw.Rule.of(refusal, BREACHES);
      Network prefix = prefix(hybrid, entry.prefix());
      throw new Flaw(
          lrat.name(),
          reader.line() > 0 ? Map.of("line", reader.line()) : Map.of(),
          Optional.of(rule),
          "this does not refute prefix " + entry.prefix() + ", " + prefix + ": " + rule.words(),
          "",
          Map.of("prefix", prefix));
    }
  }

  private Network prefix(Hybrid hybrid, int number) {
    return Network.ofNumbers(bundle.channels(), hybrid.level.parent(number));
  }
}
