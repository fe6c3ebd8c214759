package org.sortproof.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Finds an input that writing an output would destroy, under whatever names the two are given. */
public final class Overlap {
  private Overlap() {}

  /** A file, the input itself or one below it, that is the output or lies in it. */
  public static Optional<Path> of(Path named, Path input) throws IOException {
    Path output = Launcher.device(named);
    if (!Files.isRegularFile(output) && !Files.isDirectory(output)) {
      return Optional.empty();
    }
    for (Path file : Files.isDirectory(input) ? Folders.files(input) : List.of(input)) {
      if (Files.isRegularFile(file) && (Files.isSameFile(file, output) || liesIn(output, file))) {
        return Optional.of(file);
      }
    }
    return Optional.empty();
  }

  private static boolean liesIn(Path output, Path file) throws IOException {
    try {
      return Files.isDirectory(output) && file.toRealPath().startsWith(output.toRealPath());
    } catch (NoSuchFileException e) {
      return false; // Standard input may be a file that has no name any more.
    }
  }
}
