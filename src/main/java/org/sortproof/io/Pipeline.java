package org.sortproof.io;

import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.apache.commons.io.function.Uncheck;

/** Runs tasks on all threads, and hands their results on in order, with few under way at a time. */
public final class Pipeline<T> {
  private final Workers workers;
  private final int window;
  private final Consumer<T> sink;
  private final Deque<Future<T>> underWay = new ArrayDeque<>();

  /** The sink runs on the submitting thread. At most {@code depth} tasks a thread are held. */
  public Pipeline(Workers workers, int depth, Consumer<T> sink) {
    this.workers = workers;
    this.window = depth * workers.threads();
    this.sink = sink;
  }

  /** A pipeline of blocks of bytes, which go to a stream. */
  public static Pipeline<byte[]> writingTo(Workers workers, OutputStream out) {
    return new Pipeline<>(workers, 3, block -> Uncheck.run(() -> out.write(block)));
  }

  /** Adds a task, and hands on the results that are due. */
  public void submit(Callable<T> task) {
    underWay.add(workers.submit(task));
    while (!underWay.isEmpty() && (underWay.size() > window || underWay.element().isDone())) {
      sink.accept(workers.await(underWay.remove()));
    }
  }

  /** Hands on every result. */
  public void flush() {
    while (!underWay.isEmpty()) {
      sink.accept(workers.await(underWay.remove()));
    }
  }
}
