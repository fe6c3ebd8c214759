package org.sortproof.io;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.nio.file.Path;

/** What the script {@code sortproof} asks of the jar. Without the script, nothing changes. */
public final class Launcher {
  /** No JVM exits with this by itself. */
  private static final int TRIAL_PASSED = 42;

  /** The descriptor of standard output. The script gives the JVM standard error as number 1. */
  private static final int OUTPUT = Integer.getInteger("sortproof.output", 1);

  private Launcher() {}

  /** Exits if this start was only to show that the JVM gets this far. */
  public static void endTrial() {
    if (Boolean.getBoolean("sortproof.trial")) {
      System.exit(TRIAL_PASSED);
    }
  }

  /** Standard output, unbuffered. */
  public static OutputStream standardOutput() {
    if (OUTPUT == 1) {
      return new FileOutputStream(FileDescriptor.out);
    }
    // Opening /dev/fd/N would fail on a socket, and lose the shell's place in a file.
    try {
      FileDescriptor descriptor = new FileDescriptor();
      Field number = FileDescriptor.class.getDeclaredField("fd");
      number.setAccessible(true);
      number.setInt(descriptor, OUTPUT);
      return new FileOutputStream(descriptor);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("this Java cannot take over standard output", e);
    }
  }

  /** Whether the name is one that the system gives to standard output. */
  public static boolean isStandardOutput(Object name) {
    return name.toString().matches("/dev/stdout|/dev/fd/1|/proc/self/fd/1");
  }

  /** Where a device is to be opened. */
  static Path device(Path named) {
    return isStandardOutput(named.toAbsolutePath().normalize())
        ? Path.of("/dev/fd/" + OUTPUT)
        : named;
  }
}
