package org.sortproof.search.sat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.function.IOConsumer;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Draft;
import org.sortproof.io.Folders;
import org.sortproof.io.OutputFile;
import org.sortproof.io.Progress;
import org.sortproof.kernel.log.Level;
import org.sortproof.network.Prefix;
import org.sortproof.search.sat.solver.Dimacs;

/**
 * Writes a question's formulas as DIMACS, for other tools to solve.
 *
 * @param guard refuses a file that may not be written
 */
public record FormulaWriter(
    SatQuestion question, int window, boolean force, IOConsumer<Path> guard) {
  /** Writes the one formula of a question that has no log. */
  public void write(Optional<Prefix> prefix, OutputStream out) throws IOException {
    Prefix start = prefix.orElse(Prefix.empty(question.bundle.channels()));
    Dimacs.write(new PrefixQuestion(start, question.size).formula(window), out);
  }

  /** Writes a file or, if the question has a log, a folder. Returns the number of formulas. */
  public int write(Optional<Prefix> prefix, Path place, int threads, Progress progress)
      throws IOException {
    if (question.log.isPresent()) {
      return writeAll(place, threads, progress);
    }
    guard.accept(place);
    try (OutputFile file = new OutputFile(place, force)) {
      write(prefix, file.stream());
      file.commit();
    }
    return 1;
  }

  private int writeAll(Path folder, int threads, Progress progress) throws IOException {
    checkFolder(folder);
    Level prefixes = question.prefixes(Optional.empty(), threads, progress);
    // The folder is listed once, and not for each of what may be a million files.
    List<Path> old = Folders.entries(Files.createDirectories(OutputFile.resolve(folder)));
    // A name that is taken is found before the first formula is written.
    for (int prefix = 0; !old.isEmpty() && prefix < prefixes.parents(); prefix++) {
      Path file = fileOf(question.instance(prefixes, prefix), folder);
      if (Files.exists(file)) {
        guard.accept(file);
        OutputFile.checkTarget(file, force);
      }
    }
    for (int prefix = 0; prefix < prefixes.parents(); prefix++) {
      PrefixInstance instance = question.instance(prefixes, prefix);
      try (OutputFile file = new OutputFile(fileOf(instance, folder), force, List.of())) {
        Dimacs.write(instance.formula(window), file.stream());
        file.commit();
      }
    }
    old.stream()
        .filter(
            file -> String.valueOf(file.getFileName()).matches("[0-9]+-w.*\\.cnf\\.[0-9]+\\.draft"))
        .forEach(Draft::removeUnused);
    return prefixes.parents();
  }

  private Path fileOf(PrefixInstance instance, Path folder) {
    return folder.resolve(instance.entry(window).stem() + ".cnf");
  }

  /** Refuses a folder that can be neither made nor written to. */
  private static void checkFolder(Path named) {
    Path there = OutputFile.resolve(named).toAbsolutePath();
    while (!Files.exists(there) && there.getParent() != null) {
      there = there.getParent();
    }
    if (!Files.isDirectory(there)) {
      throw new BadInputException(there, "is a file; with --prefixes, --emit-cnf needs a folder");
    }
    OutputFile.probe(named, there.resolve("formula"));
  }
}
