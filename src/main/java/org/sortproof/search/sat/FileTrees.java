package org.sortproof.search.sat;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.sortproof.io.Clutter;
import org.sortproof.io.Failures;
import org.sortproof.io.Folders;

/** Operations on a file, or on a folder with all that it holds. None follows a link inside. */
public final class FileTrees {
  private FileTrees() {}

  /** The names in a folder, without clutter. */
  static List<String> names(Path folder) {
    Stream<String> names = Folders.entries(folder).stream().map(entry -> "" + entry.getFileName());
    return names.filter(name -> !Clutter.is(name)).toList();
  }

  /** Each folder comes before what it holds. */
  private static List<Path> walk(Path root) throws IOException {
    if (!Files.exists(root, NOFOLLOW_LINKS)) {
      return List.of();
    }
    try (Stream<Path> paths = Files.walk(root)) {
      return paths.toList();
    }
  }

  static void delete(Path root) throws IOException {
    List<Path> paths = walk(root);
    for (int i = paths.size() - 1; i >= 0; i--) {
      Files.deleteIfExists(paths.get(i));
    }
  }

  /** Renames or, across file systems, copies, syncs and removes. */
  static void transfer(Path from, Path to) throws IOException {
    try {
      Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    } catch (AtomicMoveNotSupportedException e) {
      for (Path path : walk(from)) {
        Files.copy(path, to.resolve(from.relativize(path)), StandardCopyOption.COPY_ATTRIBUTES);
      }
      sync(to);
      delete(from);
    }
  }

  /** Returns once the bytes and the names are on the disk. */
  static void sync(Path root) throws IOException {
    for (Path path : walk(root)) {
      if (Files.isDirectory(path)) {
        syncNames(path);
      } else if (Files.isRegularFile(path, NOFOLLOW_LINKS) && Files.isWritable(path)) {
        try (FileChannel file = FileChannel.open(path, StandardOpenOption.WRITE)) {
          file.force(true);
        } catch (IOException e) {
          throw Failures.writing(path, e);
        }
      }
    }
  }

  /** Returns once the names in a folder are on the disk, where the system can tell. */
  public static void syncNames(Path folder) {
    try (FileChannel names = FileChannel.open(folder)) {
      names.force(true);
    } catch (IOException e) {
      // Windows and some file servers cannot sync a folder, and offer no other way.
    }
  }
}
