package org.sortproof.sat;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.sortproof.bundle.Bundle;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Folders;
import org.sortproof.io.Input;
import org.sortproof.io.OutputFile;
import org.sortproof.io.Source;
import org.sortproof.kernel.sat.Refutation;

/** A bundle being written, in DIR.partial. It gets its name only when every prefix is refuted. */
final class PartialBundle implements Closeable {
  private static final Set<String> OWN = Set.of(Bundle.MANIFEST, Bundle.LOG, Bundle.REFUTATIONS);

  private final Path target;
  private final Path folder;
  private final FileChannel manifest;
  private final Map<Integer, List<Path>> earlier = new HashMap<>();

  PartialBundle(Path named, Bundle bundle, boolean resume, boolean force) throws IOException {
    target = Files.exists(named) ? named.toRealPath() : named.toAbsolutePath().normalize();
    folder = OutputFile.sibling(target, ".partial");
    if (holdsABundle(target) && !force) {
      throw new BadInputException(named, "exists already; use --force to replace it");
    }
    if (!Files.isDirectory(requireNonNull(target.getParent()))) {
      throw new BadInputException(named, "its folder does not exist");
    }
    boolean unfinished = holdsABundle(folder);
    if (unfinished && !resume && !force) {
      throw new BadInputException(
          folder, "holds an unfinished run; carry on with --resume, or start afresh with --force");
    }
    if (unfinished && resume) {
      try (Input input = Input.open(folder.resolve(Bundle.MANIFEST))) {
        Bundle saved = Bundle.read(input);
        if (!saved.equals(bundle)) {
          throw new BadInputException(folder, "holds a run for " + saved + ", not for " + bundle);
        }
      }
    }
    Files.createDirectories(folder);
    manifest =
        FileChannel.open(
            folder.resolve(Bundle.MANIFEST), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (manifest.tryLock() == null) {
      manifest.close();
      throw new BadInputException(folder, "is in use by another run");
    }
    if (!(unfinished && resume)) {
      FileUtils.deleteDirectory(folder.resolve(Bundle.REFUTATIONS).toFile());
      Channels.newOutputStream(manifest.truncate(0)).write(bundle.manifest());
    }
    for (Path file : Folders.files(folder)) {
      if (file.toString().endsWith(".draft")) {
        Files.delete(file);
      }
      Bundle.Entry.ofName(String.valueOf(file.getFileName()))
          .ifPresent(
              entry ->
                  earlier.computeIfAbsent(entry.prefix(), prefix -> new ArrayList<>()).add(file));
    }
  }

  /** Refuses a place that holds anything else, since replacing it would destroy that. */
  private static boolean holdsABundle(Path place) throws IOException {
    if (!Files.exists(place)) {
      return false;
    }
    if (!Files.isDirectory(place)) {
      throw new BadInputException(place, "is a file; a bundle is a folder");
    }
    try (Stream<Path> entries = Files.list(place)) {
      List<String> names = entries.map(entry -> String.valueOf(entry.getFileName())).toList();
      if (!names.isEmpty()
          && !(Bundle.isAt(place)
              && names.stream().allMatch(name -> OWN.contains(name) || name.endsWith(".draft")))) {
        throw new BadInputException(
            place, "holds files that are no part of a bundle; name another folder");
      }
      return !names.isEmpty();
    }
  }

  Path log() {
    return folder.resolve(Bundle.LOG);
  }

  /** An earlier run's refutation, checked again. One that is cut or false is removed. */
  Optional<Refutation> recover(int prefix, Instance instance) throws IOException {
    Optional<Refutation> recovered = Optional.empty();
    for (Path file : earlier.getOrDefault(prefix, List.of())) {
      Bundle.Entry entry = Bundle.Entry.ofName(String.valueOf(file.getFileName())).orElseThrow();
      Optional<Refutation> checked =
          recovered.isPresent() ? Optional.empty() : instance.recheck(entry, Source.of(file));
      if (checked.isPresent()) {
        recovered = checked;
      } else {
        Files.delete(file);
      }
    }
    return recovered;
  }

  void add(Bundle.Entry entry, Path refutation) throws IOException {
    Path file = folder.resolve(entry.path());
    Files.createDirectories(requireNonNull(file.getParent()));
    Files.move(refutation, file, StandardCopyOption.REPLACE_EXISTING);
  }

  /** Gives the bundle its name, without what an earlier run on a wider R_L left. */
  void commit(int prefixes) throws IOException {
    for (Map.Entry<Integer, List<Path>> entry : earlier.entrySet()) {
      for (Path file : entry.getKey() >= prefixes ? entry.getValue() : List.<Path>of()) {
        Files.delete(file);
      }
    }
    manifest.close();
    if (holdsABundle(target)) {
      FileUtils.cleanDirectory(target.toFile());
    }
    Files.move(folder, target, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Removes the folder: there is a network, so no bundle can follow. */
  void discard() throws IOException {
    manifest.close();
    FileUtils.deleteDirectory(folder.toFile());
  }

  /** Keeps the folder only if it holds work worth resuming. */
  @Override
  public void close() throws IOException {
    if (manifest.isOpen() && !Files.exists(folder.resolve(Bundle.REFUTATIONS))) {
      discard();
    }
    manifest.close();
  }
}
