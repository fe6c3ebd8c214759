package org.sortproof.search.sat;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.sortproof.bundle.Bundle;
import org.sortproof.io.Failures;
import org.sortproof.io.Folders;
import org.sortproof.io.Input;
import org.sortproof.io.Progress;
import org.sortproof.io.Source;
import org.sortproof.io.UnfinishedRun;
import org.sortproof.kernel.sat.Refutation;

/** A bundle being written. It goes to its destination only when every prefix is refuted. */
final class PartialBundle implements Closeable {
  private final BundleDestination destination;
  private final Path folder;

  private final UnfinishedRun manifest;
  private final SortedMap<Integer, List<Path>> earlier = new TreeMap<>();
  private boolean ended;

  PartialBundle(
      BundleDestination destination,
      Bundle bundle,
      boolean resume,
      boolean force,
      Progress progress)
      throws IOException {
    this.destination = destination;
    folder = destination.work();
    destination.prepare(force);
    Path file = folder.resolve(Bundle.MANIFEST);
    manifest = new UnfinishedRun(file, file, file, resume, force, progress);
    try {
      Bundle saved =
          manifest.resumed
              ? Bundle.read(Input.stored(file.toString(), manifest.readFrom(0)))
              : bundle;
      if (!saved.equals(bundle)) {
        throw UnfinishedRun.refusal(folder, "holds a run for " + saved + ", not for " + bundle);
      }
      destination.recall();
      if (!resume) {
        FileTrees.delete(folder.resolve(Bundle.REFUTATIONS));
      }
      if (!manifest.resumed) {
        manifest.writeFrom(0).write(bundle.manifest());
        manifest.sync();
      }
      takeStock();
    } catch (IOException | RuntimeException e) {
      manifest.close();
      throw e;
    }
  }

  private void takeStock() throws IOException {
    for (Path file : Folders.files(folder)) {
      if (file.toString().endsWith(BundleDestination.DRAFT)) {
        Files.delete(file);
      }
      Optional<Integer> prefix = entryOf(file).map(Bundle.Entry::prefix);
      prefix.ifPresent(number -> earlier.computeIfAbsent(number, n -> new ArrayList<>()).add(file));
    }
  }

  private static Optional<Bundle.Entry> entryOf(Path file) {
    return Bundle.Entry.ofName(String.valueOf(file.getFileName()));
  }

  Path log() {
    return folder.resolve(Bundle.LOG);
  }

  /** An earlier run's refutation, checked again. Throws if one cannot be read. */
  Optional<Refutation> recover(int prefix, PrefixInstance instance, Progress progress)
      throws IOException {
    for (Path file : earlier.getOrDefault(prefix, List.of())) {
      Optional<Refutation> checked = instance.recheck(entryOf(file).orElseThrow(), Source.of(file));
      if (checked.isPresent()) {
        keepOnly(prefix, file);
        return checked;
      }
      progress.say(file + " is cut or false, and will be replaced");
    }
    return Optional.empty();
  }

  void add(Bundle.Entry entry, Path refutation) throws IOException {
    Path file = folder.resolve(entry.path());
    try {
      Files.createDirectories(requireNonNull(file.getParent()));
      Files.move(refutation, file, StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      throw Failures.writing(file, e);
    }
    keepOnly(entry.prefix(), file);
  }

  /** A refutation is removed only once a checked one stands in for it. */
  private void keepOnly(int prefix, Path kept) throws IOException {
    for (Path file : earlier.getOrDefault(prefix, List.of())) {
      if (!file.equals(kept)) {
        Files.delete(file);
      }
    }
  }

  /** Delivers the bundle, without what an earlier run on a wider R_L left. */
  void commit(int prefixes) throws IOException {
    for (List<Path> files : earlier.tailMap(prefixes).values()) {
      for (Path file : files) {
        Files.delete(file);
      }
    }
    ended = true;
    manifest.close();
    destination.deliver();
  }

  /** Removes the folder: there is a network, so no bundle can follow. */
  void discard() throws IOException {
    ended = true;
    manifest.close();
    destination.removeWork();
  }

  /** Keeps the folder only if it holds work worth resuming. */
  @Override
  public void close() throws IOException {
    if (!ended && !Files.exists(folder.resolve(Bundle.REFUTATIONS))) {
      discard();
    }
    manifest.close();
  }
}
