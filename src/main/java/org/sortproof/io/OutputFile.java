package org.sortproof.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.output.ProxyOutputStream;

/**
 * The one way to write a file: it is a {@link Draft} until it is whole, and then gets its name in
 * one step. A symbolic link is written through, and pipes and devices are written directly. Every
 * failure names the file.
 */
public final class OutputFile implements AutoCloseable {
  /** As many as Linux follows. */
  private static final int MAX_LINKS = 40;

  private final Path target;
  private final boolean force;
  private final OutputStream stream;

  /** The drafts that were there before this one, and when each was last written. */
  private final Map<Path, Long> earlier = new HashMap<>();

  private boolean committed;

  /** Opens a draft beside the target. Only {@code force} replaces a file, now or on commit. */
  public OutputFile(Path named, boolean force) throws IOException {
    this(named, force, Draft.of(resolve(named)));
  }

  /** Of the target's earlier drafts, this looks after just the ones given. */
  public OutputFile(Path named, boolean force, List<Path> drafts) throws IOException {
    checkName(named, force);
    this.force = force;
    target = resolve(named);
    drafts.forEach(draft -> earlier.put(draft, Draft.lastWritten(draft)));
    try {
      // Appending spares a file that the shell has opened with ">>".
      stream =
          isDevice(target)
              ? blaming(
                  named, Files.newOutputStream(Launcher.device(target), StandardOpenOption.APPEND))
              : new DraftStream(named, new Draft(target, target), new byte[0]);
    } catch (IOException e) {
      throw Failures.writing(named, e);
    }
  }

  /** Writes a whole file in one step. */
  public static void write(Path target, boolean force, byte[] bytes) throws IOException {
    try (OutputFile file = new OutputFile(target, force)) {
      file.stream().write(bytes);
      file.commit();
    }
  }

  /** Refuses a target that cannot or may not be written, before any work is spent on it. */
  public static void checkTarget(Path named, boolean force) {
    checkName(named, force);
    Path target = resolve(named);
    if (!isDevice(target)) {
      probe(named, target);
    }
  }

  /** Permissions do not tell: only making a file beside a path shows that one can be made there. */
  public static void probe(Path named, Path path) {
    try {
      Files.deleteIfExists(Files.createFile(Draft.nameFor(path)));
    } catch (IOException e) {
      throw new UncheckedIOException(Failures.writing(named, e));
    }
  }

  private static void checkName(Path named, boolean force) {
    if (Files.isDirectory(named)) {
      throw new BadInputException(named, "is a folder; name a file");
    }
    if (!force && !isDevice(resolve(named)) && Files.isRegularFile(named)) {
      throw new BadInputException(named, "exists already; use --force to replace it");
    }
    Path target = resolve(named).toAbsolutePath();
    Path folder = target.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      throw new BadInputException(named, "its folder does not exist");
    }
    if (String.valueOf(target.getFileName()).length() > 255) {
      throw new BadInputException(named, "its name is too long");
    }
  }

  /** Where a symbolic link leads in the end, even if nothing is there yet. Other paths stay. */
  public static Path resolve(Path named) {
    Path path = named;
    for (int links = 0; !isDescriptor(path) && Files.isSymbolicLink(path); links++) {
      if (links == MAX_LINKS) {
        throw new BadInputException(named, "is part of a loop of symbolic links");
      }
      try {
        path = path.resolveSibling(Files.readSymbolicLink(path));
      } catch (IOException e) {
        throw BadInputException.unreadable(path, e);
      }
    }
    return path;
  }

  /** Whether the path is a pipe or a device, which a rename would destroy. */
  public static boolean isDevice(Path path) {
    return isDescriptor(path)
        || (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path));
  }

  private static boolean isDescriptor(Path path) {
    return path.toAbsolutePath()
        .normalize()
        .toString()
        .matches("/dev/(fd/.*|stdout|stderr)|/proc/[^/]+/fd/.*");
  }

  /** The path with a suffix added to its name. */
  public static Path sibling(Path path, String suffix) {
    return path.resolveSibling(path.getFileName() + suffix);
  }

  /** The draft, unbuffered. */
  public OutputStream stream() {
    return stream;
  }

  /** The same stream, with failures that name what was being written. */
  public static OutputStream blaming(Object name, OutputStream out) {
    return new ProxyOutputStream(out) {
      @Override
      protected void handleIOException(IOException failure) throws IOException {
        throw Failures.writing(name, failure);
      }
    };
  }

  /** Reads the draft back, for checking it before it gets its name. A device has none. */
  public InputStream written() throws IOException {
    return ((DraftStream) stream).read();
  }

  /** Empties the draft. A device has none. */
  public void rewind() throws IOException {
    ((DraftStream) stream).rewind();
  }

  /** Gives the draft its final name. If that fails, the draft is kept, and the failure names it. */
  public void commit() throws IOException {
    if (stream instanceof DraftStream whole) {
      whole.finish();
      whole.draft.commit(target, force);
      committed = true;
    }
  }

  /**
   * Drops the draft if it is unfinished, and those that killed runs left. Locks may fail to show a
   * run that is alive, so a draft that has changed meanwhile is spared. One that is finished goes
   * only once this one has taken its place.
   */
  @Override
  public void close() throws IOException {
    earlier.forEach(
        (draft, written) -> {
          if (Draft.lastWritten(draft) == written
              && (committed || DraftStream.isUnfinished(draft))) {
            Draft.removeUnused(draft);
          }
        });
    (stream instanceof DraftStream own ? own.draft : stream).close();
  }
}
