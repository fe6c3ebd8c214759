package org.sortproof.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files of a folder. */
public final class Folders {
  private static final Pattern NUMBER = Pattern.compile("[0-9]+");

  private Folders() {}

  /** Everything below the folder but folders, ordered so that level 2 comes before level 10. */
  public static List<Path> files(Path folder) {
    try (Stream<Path> paths = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      Map<String, Path> ordered = new TreeMap<>();
      paths
          .filter(path -> !Files.isDirectory(path))
          .forEach(path -> ordered.put(padNumbers(path.toString()) + '\0' + path, path));
      return List.copyOf(ordered.values());
    } catch (IOException e) {
      throw BadInputException.unreadable(folder, e);
    } catch (UncheckedIOException e) {
      throw BadInputException.unreadable(folder, requireNonNull(e.getCause()));
    }
  }

  private static String padNumbers(String name) {
    return NUMBER
        .matcher(name)
        .replaceAll(
            number -> "0".repeat(Math.max(0, 20 - number.group().length())) + number.group());
  }
}
