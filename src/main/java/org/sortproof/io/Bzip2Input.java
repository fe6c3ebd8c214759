package org.sortproof.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import org.sortproof.io.bzip2.BlockReader;
import org.sortproof.io.bzip2.BlockReader.PlainBlock;

/** Unpacks bzip2, with a block under way on each thread. */
final class Bzip2Input extends BlockInput {
  /** A block under way takes some 8 MB, and all of them should take a fifth of the heap at most. */
  private static final long HEAP_FOR_A_BLOCK = 40 << 20;

  private static final PlainBlock NO_BLOCK = (into, offset, count) -> -1;

  private final BlockReader blocks;
  private final Workers workers;
  private final Deque<Future<PlainBlock>> ahead = new ArrayDeque<>();
  private PlainBlock current = NO_BLOCK;

  Bzip2Input(InputStream packed, Workers workers) throws IOException {
    blocks = new BlockReader(packed);
    this.workers = workers;
  }

  @Override
  public int read(byte[] into, int offset, int count) throws IOException {
    int got = count == 0 ? 0 : current.read(into, offset, count);
    while (got < 0 && takeNextBlock()) {
      got = current.read(into, offset, count);
    }
    return got;
  }

  private boolean takeNextBlock() throws IOException {
    blocks.reuse(current);
    current = NO_BLOCK;
    long most = Math.min(workers.threads(), Runtime.getRuntime().maxMemory() / HEAP_FOR_A_BLOCK);
    for (Callable<PlainBlock> work; ahead.size() <= most && (work = blocks.next()) != null; ) {
      ahead.add(workers.submit(work));
    }
    if (ahead.isEmpty()) {
      return false;
    }
    try {
      current = workers.await(ahead.remove());
      return true;
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
  }
}
