package org.sortproof.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** A file that gets its name only once it is whole. Pipes and devices are written directly. */
public final class OutputFile implements AutoCloseable {
  private final Path target;
  private final Path draft;
  private final FileChannel channel;

  /** Opens a draft beside the target, which must not exist unless {@code force} is set. */
  public OutputFile(Path target, boolean force) throws IOException {
    checkTarget(target, force);
    this.target = target;
    draft =
        isDevice(target) ? target : sibling(target, "." + ProcessHandle.current().pid() + ".draft");
    try {
      channel =
          FileChannel.open(
              draft,
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE,
              StandardOpenOption.TRUNCATE_EXISTING);
    } catch (IOException e) {
      throw Failures.writing(target, e);
    }
    if (!draft.equals(target)) {
      draft.toFile().deleteOnExit();
    }
  }

  /** Writes a whole file in one step. */
  public static void write(Path target, boolean force, byte[] bytes) throws IOException {
    try (OutputFile file = new OutputFile(target, force)) {
      file.stream().write(bytes);
      file.commit();
    } catch (IOException e) {
      throw e instanceof FileSystemException ? e : Failures.writing(target, e);
    }
  }

  /** Refuses a target that cannot or may not be written, before any work is spent on it. */
  public static void checkTarget(Path target, boolean force) {
    if (Files.isDirectory(target)) {
      throw new BadInputException(target, "is a folder; name a file");
    }
    if (!force && Files.isRegularFile(target)) {
      throw new BadInputException(target, "exists already; use --force to replace it");
    }
    Path folder = target.toAbsolutePath().getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      throw new BadInputException(target, "its folder does not exist");
    }
  }

  /** Whether the path is a pipe or a device, which a rename would destroy. */
  public static boolean isDevice(Path path) {
    boolean stream = path.startsWith("/dev/fd") || path.equals(Path.of("/dev/stdout"));
    return stream || (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path));
  }

  /** The path with a suffix added to its name. */
  public static Path sibling(Path path, String suffix) {
    return path.resolveSibling(path.getFileName() + suffix);
  }

  /** The draft, unbuffered. */
  public OutputStream stream() {
    return Channels.newOutputStream(channel);
  }

  /** Empties the draft. */
  public void rewind() throws IOException {
    channel.truncate(0);
  }

  /** Gives the draft its final name. */
  public void commit() throws IOException {
    if (!draft.equals(target)) {
      channel.force(false);
      channel.close();
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
    if (!draft.equals(target)) {
      Files.deleteIfExists(draft);
    }
  }
}
