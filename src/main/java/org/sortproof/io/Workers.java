package org.sortproof.io;

import it.unimi.dsi.fastutil.ints.IntIntBiConsumer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** A fixed number of threads, of which the caller is one: it runs queued tasks while it waits. */
public final class Workers implements AutoCloseable {
  private final BlockingQueue<FutureTask<?>> queue = new LinkedBlockingQueue<>();
  private final List<Thread> helpers = new ArrayList<>();
  private volatile boolean closed;

  /** Starts {@code threads - 1} helpers. */
  public Workers(int threads) {
    BadInputException.checkCount("threads", threads, 1024);
    for (int i = 1; i < threads; i++) {
      Thread helper = new Thread(this::help, "sortproof-" + i);
      helper.setDaemon(true);
      helpers.add(helper);
      helper.start();
    }
  }

  /** One thread for each core. */
  public static int allCores() {
    return Math.min(1024, Runtime.getRuntime().availableProcessors());
  }

  public int threads() {
    return helpers.size() + 1;
  }

  /** Queues a task. Its result, or its failure, comes from {@link #await}. */
  public <T> Future<T> submit(Callable<T> task) {
    FutureTask<T> future = new FutureTask<>(task);
    queue.add(future);
    return future;
  }

  /** The task's result. Whatever it threw is thrown here. */
  public <T> T await(Future<T> future) {
    while (!future.isDone()) {
      FutureTask<?> queued = queue.poll();
      if (queued == null) {
        break;
      }
      queued.run();
    }
    return result(future);
  }

  /** Waits for a task that some other thread runs. */
  public static <T> T result(Future<T> future) {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      if (e.getCause() instanceof IOException io) {
        throw new UncheckedIOException(io);
      }
      throw e.getCause() instanceof RuntimeException known ? known : new IllegalStateException(e);
    }
  }

  /** Runs a task in a fork-join pool of so many threads, which the kernels then work on. */
  public static <T> T inPool(int threads, Callable<T> task) {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      return result(pool.submit(task));
    } finally {
      pool.shutdownNow();
    }
  }

  /** Runs the body for 0 to {@code count - 1}, handed out in order, and waits for all of them. */
  public void forEach(int count, IntConsumer body) {
    AtomicInteger next = new AtomicInteger();
    Callable<Boolean> share =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
              body.accept(i);
            }
            return true;
          } finally {
            next.set(count); // After a failure, the other threads take no more.
          }
        };
    List<Future<Boolean>> shares = new ArrayList<>();
    FutureTask<Boolean> own = new FutureTask<>(share);
    shares.add(own);
    for (int i = 1; i < Math.min(count, threads()); i++) {
      shares.add(submit(share));
    }
    own.run();
    shares.forEach(this::await);
  }

  /** As {@link #forEach}, in ranges of {@code step} numbers, each without its end. */
  public void forRanges(int count, int step, IntIntBiConsumer body) {
    forEach(
        (int) ((count + (long) step - 1) / step),
        i -> body.accept(i * step, (int) Math.min(count, (i + 1L) * step)));
  }

  private void help() {
    try {
      while (!closed) {
        queue.take().run();
      }
    } catch (InterruptedException | OutOfMemoryError e) {
      // The pool was closed, or cannot wait: its callers run what is still queued.
    }
  }

  @Override
  public void close() {
    closed = true;
    queue.clear();
    helpers.forEach(Thread::interrupt);
  }
}
