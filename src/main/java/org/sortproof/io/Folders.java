package org.sortproof.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOSupplier;

/** The files of a folder. */
public final class Folders {
  private static final Pattern NUMBER = Pattern.compile("[0-9]{1,9}");

  private Folders() {}

  /** Everything below the folder but folders, ordered so that level 2 comes before level 10. */
  @SuppressWarnings("StreamResourceLeak") // inOrder closes it.
  public static List<Path> files(Path folder) {
    return inOrder(
        folder,
        () ->
            Files.walk(folder, FileVisitOption.FOLLOW_LINKS)
                .filter(path -> !Files.isDirectory(path)));
  }

  /** What lies right in the folder, in the same order. */
  @SuppressWarnings("StreamResourceLeak")
  public static List<Path> entries(Path folder) {
    return inOrder(folder, () -> Files.list(folder));
  }

  /** Returns once the names in a folder are on the disk, where the system can tell. */
  public static void sync(Path folder) {
    try (FileChannel names = FileChannel.open(folder)) {
      names.force(true);
    } catch (IOException e) {
      // Windows and some file servers cannot sync a folder, and offer no other way.
    }
  }

  /** The same for a folder with all that it holds. It follows no link. */
  public static void syncAll(Path path) throws IOException {
    if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
      for (Path entry : entries(path)) {
        syncAll(entry);
      }
      sync(path);
    } else if (Files.isRegularFile(path, NOFOLLOW_LINKS) && Files.isWritable(path)) {
      try (FileChannel file = FileChannel.open(path, StandardOpenOption.WRITE)) {
        file.force(true);
      }
    }
  }

  private static List<Path> inOrder(Path folder, IOSupplier<Stream<Path>> listing) {
    try (Stream<Path> paths = listing.get()) {
      return paths
          .map(path -> Map.entry(padded(path), path))
          .sorted(
              Map.Entry.<String, Path>comparingByKey().thenComparing(Map.Entry.comparingByValue()))
          .map(Map.Entry::getValue)
          .toList();
    } catch (IOException e) {
      throw BadInputException.unreadable(folder, e);
    } catch (UncheckedIOException e) {
      throw BadInputException.unreadable(folder, requireNonNull(e.getCause()));
    }
  }

  /** With zeros before each number, text is in the order of its numbers. */
  private static String padded(Path path) {
    return NUMBER
        .matcher(path.toString())
        .replaceAll(number -> "0".repeat(9 - number.group().length()) + number.group());
  }
}
