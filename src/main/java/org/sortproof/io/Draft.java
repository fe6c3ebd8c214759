package org.sortproof.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A new file, NAME.NUMBER.draft, that no other run ever opens for writing. That alone keeps the
 * work of two runs apart. Its lock, where the file system has any, only tells others that it is in
 * use. It is removed on closing, unless it has moved or is finished.
 */
public final class Draft implements Closeable {
  /** A draft takes so much of its target's name that its own still fits in 255 bytes. */
  private static final int STEM = 48;

  final Path path;
  final FileChannel channel;
  private final Shutdown shutdown;
  private volatile boolean kept;

  /** A draft beside a name. It is no more readable than the model, if that exists. */
  Draft(Path name, Path model) throws IOException {
    path = nameFor(name);
    channel = FileChannel.open(path, Set.of(CREATE_NEW, READ, WRITE), Modes.atCreation(model));
    shutdown = Shutdown.on(this::drop);
    lock(channel, false);
  }

  /** A new name for a draft of the target. */
  public static Path nameFor(Path target) {
    long number = ThreadLocalRandom.current().nextLong(1L << 48);
    return target.resolveSibling(stem(target) + "." + number + ".draft");
  }

  /** A name that is cut gets a hash, so that the drafts of two targets are still told apart. */
  private static String stem(Path target) {
    String name = String.valueOf(target.getFileName());
    int[] kept = name.codePoints().limit(STEM).toArray();
    String stem = new String(kept, 0, kept.length);
    return stem.equals(name) ? name : stem + Integer.toHexString(name.hashCode());
  }

  /** The drafts of a target that lie beside it. */
  public static List<Path> of(Path target) {
    Pattern draft = Pattern.compile(Pattern.quote(stem(target)) + "\\.[0-9]+\\.draft");
    try (Stream<Path> beside = Files.list(target.toAbsolutePath().resolveSibling("."))) {
      return beside
          .filter(file -> draft.matcher(String.valueOf(file.getFileName())).matches())
          .filter(Files::isRegularFile)
          .toList();
    } catch (IOException e) {
      return List.of(); // A folder may take files and yet not be listed.
    }
  }

  /** When a draft was last written, or 0 if it is gone. */
  static long lastWritten(Path draft) {
    try {
      return Files.getLastModifiedTime(draft).toMillis();
    } catch (IOException e) {
      return 0;
    }
  }

  /** Removes the draft of another run, unless a lock shows that it is in use. */
  public static void removeUnused(Path draft) {
    try (FileChannel other = FileChannel.open(draft, READ)) {
      if (lock(other, true)) {
        Files.delete(draft);
      }
    } catch (IOException e) {
      // It is gone already, or another user's.
    }
  }

  /** False if another run holds the file. The byte lies past any end, so no reader is held up. */
  static boolean lock(FileChannel file, boolean shared) {
    try {
      return file.tryLock(Long.MAX_VALUE - 1, 1, shared) != null;
    } catch (OverlappingFileLockException e) {
      return false;
    } catch (IOException | UnsupportedOperationException e) {
      return true;
    }
  }

  /** Returns once what was written is on the disk. A failure blames the name. */
  void sync(Object name) throws IOException {
    try {
      channel.force(false);
    } catch (IOException e) {
      throw Failures.writing(name, e);
    }
  }

  /** Gives the draft another name in one step. Unless it may replace, that name must be free. */
  void moveTo(Path name, boolean replace) throws IOException {
    if (!replace) {
      try {
        // Unlike a rename, a link fails if the name is taken.
        Files.createLink(name, path);
        Files.deleteIfExists(path);
        return;
      } catch (FileSystemException | UnsupportedOperationException e) {
        if (Files.exists(name, NOFOLLOW_LINKS)) {
          throw new FileAlreadyExistsException(name.toString());
        }
      }
    }
    Files.move(path, name, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Gives the finished draft the mode and the name of the target. If that fails, both are kept. */
  void commit(Path target, boolean force) throws IOException {
    keep();
    String where = "; the finished file is kept as " + path;
    try {
      Modes.copy(target, path);
      moveTo(target, force);
    } catch (FileAlreadyExistsException e) {
      throw new BadInputException(
          target, "appeared while the command ran, and only --force replaces a file" + where);
    } catch (IOException e) {
      throw new FileSystemException(
          target.toString(),
          null,
          Files.exists(path)
              ? "cannot be written: " + Failures.cause(e) + where
              : "was not written, since another run or program has removed " + path);
    }
    Folders.sync(requireNonNull(target.toAbsolutePath().getParent()));
  }

  void keep() {
    kept = true;
  }

  private void drop() {
    try {
      if (!kept) {
        Files.deleteIfExists(path);
      }
    } catch (IOException e) {
      // The next run removes it.
    }
  }

  @Override
  public void close() throws IOException {
    shutdown.close();
    try {
      channel.close();
    } finally {
      drop();
    }
  }
}
