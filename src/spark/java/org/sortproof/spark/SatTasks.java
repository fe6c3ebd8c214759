package org.sortproof.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.sortproof.bundle.Bundle;
import org.sortproof.io.Scratch;
import org.sortproof.io.Source;
import org.sortproof.listing.NetworkFormat;
import org.sortproof.search.sat.PrefixInstance;
import org.sortproof.search.sat.SolverEffort;
import org.sortproof.search.sat.solver.Solver;
import org.sortproof.search.sat.trim.Trimmer;

/**
 * What executors do for the SAT instances. Each refutation is in the bundle as soon as it is
 * checked.
 */
record SatTasks(
    Folder folder, Bundle bundle, String solverName, int seconds, @Nullable Integer window)
    implements Serializable {
  /** The folder that becomes the bundle. */
  static final String BUNDLE = "bundle";

  /** Holds a file once any task has found a network, so that the others stop. */
  static final String FOUND = "found";

  /** A member of R_L, with its place there. */
  record Prefix(int number, byte[] comparators) implements Serializable {}

  /** Returns how many of the prefixes are refuted. */
  int solve(Iterator<Prefix> prefixes) throws IOException {
    int refuted = 0;
    try (Solver solver = Solver.named(solverName, seconds);
        Scratch scratch = new Scratch()) {
      Path local = Files.createDirectory(scratch.file("work"));
      while (prefixes.hasNext() && !folder.exists(FOUND)) {
        Prefix prefix = prefixes.next();
        PrefixInstance instance = new PrefixInstance(bundle, prefix.number(), prefix.comparators());
        if (isRefuted(instance)) {
          refuted++;
          continue;
        }
        PrefixInstance.Answer answer = instance.decide(solver, window, local, new SolverEffort());
        if (answer.network().isPresent()) {
          folder.move(
              folder.draft(NetworkFormat.JSON.write(answer.network().get()).getBytes(UTF_8)),
              FOUND + "/" + UUID.randomUUID());
        } else {
          folder.upload(local.resolve(Trimmer.REFUTATION), name(answer.entry()));
          refuted++;
        }
      }
    }
    return refuted;
  }

  /** Checks again what an earlier attempt or run has left, and removes it if it is false. */
  private boolean isRefuted(PrefixInstance instance) throws IOException {
    for (int tried = 0; tried <= bundle.channels(); tried++) {
      String name = name(instance.entry(tried));
      if (folder.exists(name)) {
        if (instance
            .recheck(instance.entry(tried), Source.of(name, folder.open(name)))
            .isPresent()) {
          return true;
        }
        folder.delete(name);
      }
    }
    return false;
  }

  private static String name(Bundle.Entry entry) {
    return BUNDLE + "/" + entry.path();
  }
}
