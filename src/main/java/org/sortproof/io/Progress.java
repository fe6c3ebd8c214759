package org.sortproof.io;

/** Hears how far a long job has come. Calls may come from any thread. */
public interface Progress {
  /** Hears nothing. */
  Progress SILENT = (task, done, total) -> {};

  /** The task is {@code done} units of the way to {@code total}, which is 0 if unknown. */
  void advance(String task, long done, long total);

  /** A milestone worth a line of its own. */
  default void say(String message) {}
}
