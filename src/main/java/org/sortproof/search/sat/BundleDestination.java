package org.sortproof.search.sat;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.sortproof.bundle.Bundle;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Draft;
import org.sortproof.io.Failures;
import org.sortproof.io.OutputFile;
import org.sortproof.io.Suffixes;

/**
 * Where a bundle goes, and where it is put together until then: beside that folder or, if nothing
 * can be renamed from there, as at a mount point, inside it.
 *
 * <p>A folder that exists is filled and never replaced, since it may be a mount point or somebody's
 * working directory.
 */
public final class BundleDestination {
  /** The suffix of a file that a stopped run may leave, and that is of no use to the next. */
  static final String DRAFT = ".draft";

  /** The manifest comes last, since it makes a folder a bundle. */
  private static final List<String> PARTS =
      List.of(Bundle.REFUTATIONS, Bundle.LOG, Bundle.MANIFEST);

  private static final String INSIDE = "bundle.partial";

  /** Marks the working folder while its parts are being moved. */
  private static final String MOVING = "moving" + DRAFT;

  private final Path named;
  private final Path target;
  private final Path work;

  /** Follows links, and refuses a place that cannot be written. */
  public BundleDestination(Path named) throws IOException {
    this.named = named;
    Suffixes.check(named.toString());
    target = locate(named);
    Path inside = target.resolve(INSIDE);
    Path beside = target.getParent() == null ? inside : OutputFile.sibling(target, ".partial");
    if (!Files.isDirectory(target)) {
      work = beside;
    } else {
      OutputFile.probe(named, inside);
      boolean fits = Files.exists(beside) || canRenameInto(target);
      work = fits && !Files.exists(inside) ? beside : inside;
    }
  }

  private static Path locate(Path named) throws IOException {
    Path path = OutputFile.resolve(named).toAbsolutePath();
    if (Files.exists(path)) {
      return path.toRealPath();
    }
    Path parent = path.getParent();
    if (parent == null || !Files.isDirectory(parent)) {
      // "new/." and its like name a folder that is still to be made.
      if (parent != null && path.endsWith(".")) {
        return locate(parent);
      }
      throw new BadInputException(named, "its folder does not exist");
    }
    return parent.toRealPath().resolve(path.getFileName());
  }

  private static boolean canRenameInto(Path folder) throws IOException {
    Path outside = Draft.nameFor(folder);
    try {
      Path inside = folder.resolve(outside.getFileName());
      Files.delete(Files.move(Files.createFile(outside), inside, StandardCopyOption.ATOMIC_MOVE));
      return true;
    } catch (IOException e) {
      if (Files.exists(outside)) {
        Files.delete(outside);
      }
      return false;
    }
  }

  /** The folder that holds the unfinished run. */
  public Path work() {
    return work;
  }

  /** Everything that a run may replace or remove. */
  public List<Path> atRisk() {
    List<Path> paths = new ArrayList<>(List.of(named, work));
    PARTS.forEach(part -> paths.add(work.resolve(part)));
    return paths;
  }

  /** Refuses a target that may not be filled, and makes the working folder. */
  void prepare(boolean force) throws IOException {
    if (!isHalfMoved() && holdsABundle(target) && !force) {
      throw new BadInputException(named, "exists already; use --force to replace it");
    }
    if (!holdsABundle(work) && !Files.isDirectory(work)) {
      try {
        Files.createDirectory(work);
      } catch (IOException e) {
        throw Failures.writing(named, e);
      }
    }
    OutputFile.probe(named, work.resolve(Bundle.MANIFEST));
  }

  /** Refuses a place that holds anything else, since that could be lost, or taken for a proof. */
  private static boolean holdsABundle(Path place) {
    if (!Files.exists(place)) {
      return false;
    }
    if (!Files.isDirectory(place)) {
      throw new BadInputException(place, "is a file; a bundle is a folder");
    }
    for (String name : FileTrees.names(place)) {
      boolean own = PARTS.contains(name) && Bundle.isAt(place);
      if (!own && !name.endsWith(DRAFT) && !name.equals(INSIDE)) {
        throw new BadInputException(
            place,
            "holds files that are no part of a bundle, such as " + name + "; name another folder");
      }
    }
    return Bundle.isAt(place);
  }

  private boolean isHalfMoved() {
    return Files.exists(work.resolve(MOVING)) && !Bundle.isAt(target);
  }

  /** Takes back what a run had moved when it was stopped in {@link #deliver}. */
  void recall() throws IOException {
    if (isHalfMoved()) {
      if (!Files.exists(work.resolve(Bundle.REFUTATIONS))) {
        FileTrees.transfer(target.resolve(Bundle.REFUTATIONS), work.resolve(Bundle.REFUTATIONS));
      }
      removeParts(target);
    }
    Files.deleteIfExists(work.resolve(MOVING));
  }

  /** Moves the finished bundle to its place. It is on the disk before it has its name. */
  void deliver() throws IOException {
    FileTrees.sync(work.toRealPath());
    if (!Files.exists(target) && !Files.isSymbolicLink(work)) {
      Files.move(work, target, StandardCopyOption.ATOMIC_MOVE);
      FileTrees.syncNames(requireNonNull(target.getParent()));
      return;
    }
    holdsABundle(Files.createDirectories(target));
    Files.createFile(work.resolve(MOVING));
    FileTrees.syncNames(work);
    removeParts(target);
    for (String part : PARTS) {
      FileTrees.transfer(work.resolve(part), target.resolve(part));
      FileTrees.syncNames(target);
    }
    removeWork();
  }

  /** The manifest goes first, so that no bundle is ever seen with a part missing. */
  private static void removeParts(Path folder) throws IOException {
    for (int i = PARTS.size() - 1; i >= 0; i--) {
      FileTrees.delete(folder.resolve(PARTS.get(i)));
    }
  }

  /** Removes the unfinished run. The manifest goes last, so that what is left can be resumed. */
  void removeWork() throws IOException {
    for (String part : PARTS) {
      FileTrees.delete(work.resolve(part));
    }
    if (FileTrees.names(work).stream().allMatch(name -> name.endsWith(DRAFT))) {
      FileTrees.delete(work);
    }
  }
}
