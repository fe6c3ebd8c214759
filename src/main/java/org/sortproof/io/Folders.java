package org.sortproof.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOSupplier;

/** The files of a folder. */
public final class Folders {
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

  private static List<Path> inOrder(Path folder, IOSupplier<Stream<Path>> listing) {
    Comparator<Path> byName = Comparator.comparing(Path::toString, Folders::compareWithNumbers);
    try (Stream<Path> paths = listing.get()) {
      return paths.sorted(byName.thenComparing(Comparator.naturalOrder())).toList();
    } catch (IOException e) {
      throw BadInputException.unreadable(folder, e);
    } catch (UncheckedIOException e) {
      throw BadInputException.unreadable(folder, requireNonNull(e.getCause()));
    }
  }

  /** As text, but a longer run of digits comes after a shorter one. */
  private static int compareWithNumbers(String a, String b) {
    int at = 0;
    while (at < a.length() && at < b.length() && a.charAt(at) == b.charAt(at)) {
      at++;
    }
    int digitsOfA = digitsFrom(a, at);
    int digitsOfB = digitsFrom(b, at);
    boolean inNumber = (at > 0 && digitsFrom(a, at - 1) > 0) || (digitsOfA > 0 && digitsOfB > 0);
    return inNumber && digitsOfA != digitsOfB ? digitsOfA - digitsOfB : a.compareTo(b);
  }

  private static int digitsFrom(String name, int from) {
    int at = from;
    while (at < name.length() && '0' <= name.charAt(at) && name.charAt(at) <= '9') {
      at++;
    }
    return at - from;
  }
}
