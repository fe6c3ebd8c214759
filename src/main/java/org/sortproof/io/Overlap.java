package org.sortproof.io;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds an input that writing an output would destroy, under whatever names the two are given. */
public final class Overlap extends SimpleFileVisitor<Path> {
  private final Path output;
  private @Nullable Path found;

  private Overlap(Path output) {
    this.output = output;
  }

  /** A file, the input itself or one below it, that is the output or lies in it. */
  public static Optional<Path> of(Path named, Path input) throws IOException {
    Path output = Launcher.device(named);
    if (!Files.isRegularFile(output) && !Files.isDirectory(output)) {
      return Optional.empty();
    }
    Overlap overlap = new Overlap(output);
    Files.walkFileTree(input, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, overlap);
    return Optional.ofNullable(overlap.found);
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
    if (attributes.isRegularFile() && (Files.isSameFile(file, output) || liesInOutput(file))) {
      found = file;
      return FileVisitResult.TERMINATE;
    }
    return FileVisitResult.CONTINUE;
  }

  private boolean liesInOutput(Path file) throws IOException {
    try {
      return Files.isDirectory(output) && file.toRealPath().startsWith(output.toRealPath());
    } catch (NoSuchFileException e) {
      return false; // Standard input may be a file that has no name any more.
    }
  }

  /** What cannot be read is reported by whoever reads it. */
  @Override
  public FileVisitResult visitFileFailed(Path file, IOException failure) {
    return FileVisitResult.CONTINUE;
  }
}
