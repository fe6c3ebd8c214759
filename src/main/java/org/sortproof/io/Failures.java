package org.sortproof.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.NoSuchFileException;

/** Words for what stops the tool itself: memory, disk, a solver or a bug. */
public final class Failures {
  /** A lack of memory whose message has its own advice. */
  static final class NoMemory extends OutOfMemoryError {
    private static final long serialVersionUID = 1;

    NoMemory(String cause) {
      super("out of memory: " + cause);
    }
  }

  private Failures() {}

  /** One sentence on the cause, with advice where there is any. */
  public static String explain(Throwable failure) {
    if (failure instanceof UncheckedIOException wrapper) {
      return explain(requireNonNull(wrapper.getCause()));
    }
    if (failure instanceof NoMemory) {
      return requireNonNull(failure.getMessage());
    }
    if (failure instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return "out of memory with a heap of "
          + megabytes
          + " MB; give Java more, as in JAVA_OPTS=-Xmx"
          + (megabytes / 512 + 2)
          + "g";
    }
    if (failure instanceof IOException io) {
      String cause = cause(io);
      if (io instanceof FileSystemException system && system.getFile() != null) {
        cause = system.getFile() + ": " + cause;
      }
      boolean full =
          cause.contains("No space") || cause.contains("quota") || cause.contains("too large");
      if (!full) {
        return cause;
      }
      boolean elsewhere = io instanceof FileSystemException && !cause.contains(Scratch.PREFIX);
      return cause
          + "; free some disk space"
          + (elsewhere ? "" : ", or move temporary files with JAVA_OPTS=-Djava.io.tmpdir=FOLDER");
    }
    if (failure instanceof LinkageError) {
      return "a library could not be loaded ("
          + failure.getMessage()
          + "); zstd needs a temporary folder that it can write to and run from, set with JAVA_OPTS=-Djava.io.tmpdir=FOLDER";
    }
    StackTraceElement[] trace = failure.getStackTrace();
    return "internal error, please report it: "
        + failure
        + (trace.length > 0 ? " in " + trace[0] : "");
  }

  /** Why a file operation failed, without the file's name. */
  public static String cause(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    if (failure instanceof FileSystemLoopException
        || String.valueOf(reason).contains("levels of symbolic links")) {
      return "it is part of a loop of symbolic links";
    }
    return reason == null ? failure.getClass().getSimpleName() : reason;
  }

  /** The same failure, naming the file that was being written. */
  public static IOException writing(Object file, IOException failure) {
    return new FileSystemException(file.toString(), null, "cannot be written: " + cause(failure));
  }
}
