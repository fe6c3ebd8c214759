package org.sortproof.audit;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.sortproof.check.log.LineListener;
import org.sortproof.check.log.OpenLog;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Compression;
import org.sortproof.io.OutputFile;
import org.sortproof.io.Pipeline;
import org.sortproof.io.Source;
import org.sortproof.io.Workers;
import org.sortproof.log.BudgetHeader;
import org.sortproof.log.Lines;
import org.sortproof.log.Terms;

/** Checks a log, and writes it again in our spelling and in level order. */
public final class LogConverter {
  private static final int BLOCK_BYTES = 2 << 20;

  private final Verifier verifier;
  private final int threads;
  private final int lastLevel;

  /** Writes the levels up to {@code lastLevel}. The whole log is checked all the same. */
  public LogConverter(Verifier verifier, int threads, int lastLevel) {
    this.verifier = verifier;
    this.threads = threads;
    this.lastLevel = lastLevel;
  }

  /** Writes a file, whose suffix picks the compression, only if the log holds no false line. */
  public Verdict convert(Source log, Path target, boolean force) throws IOException {
    try (OutputFile file = new OutputFile(target, force)) {
      Compression compression = Compression.ofName(target.toString());
      Verdict verdict =
          convert(log, file.stream(), compression, OutputFile.isDevice(target) ? null : file);
      if (verdict.claim().isPresent()) {
        file.commit();
      }
      return verdict;
    }
  }

  /** Writes to a file, and leaves it to the caller to commit that if the verdict has a claim. */
  public Verdict convert(Source log, OutputFile file, Compression compression) throws IOException {
    return convert(log, file.stream(), compression, file);
  }

  /** Writes plain text to a stream. It is whole only if the verdict has a claim. */
  public Verdict convert(Source log, OutputStream out) throws IOException {
    return convert(log, out, Compression.NONE, null);
  }

  private Verdict convert(
      Source log, OutputStream out, Compression compression, @Nullable OutputFile rewindable)
      throws IOException {
    try (Workers workers = new Workers(threads)) {
      Rewriter rewriter = new Rewriter(workers, out, compression, rewindable);
      // What went down a stream cannot be taken back, so there the order is settled first.
      List<Verdict> verdicts = verifier.verify(log, rewriter, rewindable == null);
      Verdict verdict = only(log, verdicts);
      if (verdict.claim().isPresent()) {
        if (verdict.log().isEmpty() && !rewriter.hasHeader) {
          throw new BadInputException(log.name(), "is a proof, but not a log");
        }
        rewriter.finish();
      }
      return verdict;
    }
  }

  /** The verdict on a source that must hold one proof, or that on its first unreadable file. */
  public static Verdict only(Source log, List<Verdict> verdicts) {
    Optional<Verdict> unread = verdicts.stream().filter(v -> v.findings().isEmpty()).findFirst();
    if (unread.isEmpty() && verdicts.size() > 1) {
      throw new BadInputException(log.name(), "holds " + verdicts.size() + " proofs; name one log");
    }
    return unread.orElse(verdicts.get(0));
  }

  private record Batch(OpenLog log, Terms terms, IntPredicate killedByParent) {
    void writeTo(Lines lines) {
      for (int term = 0; term < terms.count(); term++) {
        lines.add(terms, term, log.spelling(), killedByParent.test(term));
      }
    }
  }

  /** Gathers batches into blocks, which are written out and compressed on all threads. */
  private final class Rewriter implements LineListener {
    private final Compression compression;
    private final @Nullable OutputFile rewindable;
    private final Pipeline<byte[]> blocks;
    private List<Batch> block = new ArrayList<>();
    private long blockBytes;
    private boolean hasHeader;

    Rewriter(
        Workers workers,
        OutputStream out,
        Compression compression,
        @Nullable OutputFile rewindable) {
      this.compression = compression;
      this.rewindable = rewindable;
      blocks = Pipeline.writingTo(workers, out);
    }

    @Override
    public void header(BudgetHeader header) {
      byte[] line = (header.term() + ".\n").getBytes(US_ASCII);
      blocks.submit(() -> compression.pack(line, line.length));
      hasHeader = true;
    }

    @Override
    public void accept(OpenLog log, Terms terms, IntPredicate killedByParent) {
      if (terms.level(0) > lastLevel) {
        return;
      }
      if (blockBytes >= BLOCK_BYTES) {
        endBlock();
      }
      block.add(new Batch(log, terms, killedByParent));
      blockBytes += (long) terms.count() * Lines.typicalLength(log.channels(), terms.level(0));
    }

    @Override
    public void restart() {
      blocks.flush();
      block.clear();
      blockBytes = 0;
      // A stream gets nothing before the order is settled, and no whole log from several proofs.
      if (rewindable != null) {
        Uncheck.run(rewindable::rewind);
      }
    }

    void finish() {
      endBlock();
      blocks.flush();
    }

    private void endBlock() {
      List<Batch> batches = block;
      block = new ArrayList<>();
      blockBytes = 0;
      blocks.submit(
          () -> {
            Lines lines = new Lines(batches.isEmpty() ? 1 : batches.get(0).log().channels());
            batches.forEach(batch -> batch.writeTo(lines));
            return lines.pack(compression);
          });
    }
  }
}
