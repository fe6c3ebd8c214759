package org.sortproof.search.sat;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.sortproof.bundle.Bundle;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Clutter;
import org.sortproof.io.Draft;
import org.sortproof.io.Failures;
import org.sortproof.io.Folders;
import org.sortproof.io.Modes;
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
  /** The manifest comes last, since it makes a folder a bundle. */
  static final List<String> PARTS = List.of(Bundle.REFUTATIONS, Bundle.LOG, Bundle.MANIFEST);

  private static final String INSIDE = "bundle.partial";

  /** Marks the working folder while the parts are being moved. */
  private static final String MOVING = "moving.draft";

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
    if (Files.isDirectory(target)) {
      OutputFile.probe(named, inside);
    }
    boolean apart = Files.isDirectory(target) && !canRenameInto(target);
    work = apart || Files.exists(inside) ? inside : beside;
    if (Files.isSymbolicLink(work) || (apart && Files.exists(beside) && !Files.exists(inside))) {
      throw new BadInputException(
          beside, "may be on another disk than " + named + "; move its files into " + inside);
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
      Files.delete(Files.move(Files.createFile(outside), inside, ATOMIC_MOVE));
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
    if (!isHalfMoved() && holdsABundle() && !force) {
      throw new BadInputException(named, "exists already; use --force to replace it");
    }
    boolean begun = Bundle.isAt(work) || Files.exists(work.resolve(PartialBundle.QUESTION));
    refuseOthers(work, name -> PartialBundle.isOwn(name) || (begun && PARTS.contains(name)));
    try {
      if (!Files.isDirectory(work)) {
        Files.createDirectory(work, Modes.atCreation(target));
      }
    } catch (IOException e) {
      throw Failures.writing(named, e);
    }
    OutputFile.probe(named, work.resolve(PartialBundle.QUESTION));
  }

  private boolean holdsABundle() {
    refuseOthers(
        target, name -> name.equals(INSIDE) || (PARTS.contains(name) && Bundle.isAt(target)));
    return Bundle.isAt(target);
  }

  /** Refuses a place that holds anything else, since that could be lost, or taken for a proof. */
  private static void refuseOthers(Path place, Predicate<String> own) {
    if (!Files.exists(place)) {
      return;
    }
    if (!Files.isDirectory(place)) {
      throw new BadInputException(place, "is a file; a bundle is a folder");
    }
    for (String name : names(place)) {
      if (!own.test(name) && !name.endsWith(".draft")) {
        throw new BadInputException(
            place,
            "holds files that are no part of a bundle, such as " + name + "; name another folder");
      }
    }
  }

  /** The names in a folder, without clutter. */
  static List<String> names(Path folder) {
    Stream<String> names = Folders.entries(folder).stream().map(entry -> "" + entry.getFileName());
    return names.filter(name -> !Clutter.is(name)).toList();
  }

  private boolean isHalfMoved() {
    return Files.exists(work.resolve(MOVING)) && !Bundle.isAt(target);
  }

  /** Takes into a run's folder what an earlier run had moved when it was killed in delivery. */
  void recall(Path folder) throws IOException {
    if (isHalfMoved()) {
      Path moved = target.resolve(Bundle.REFUTATIONS);
      if (Files.exists(moved) && !Files.exists(folder.resolve(Bundle.REFUTATIONS))) {
        Files.move(moved, folder.resolve(Bundle.REFUTATIONS), ATOMIC_MOVE);
      }
      for (String part : PARTS) {
        PathUtils.delete(target.resolve(part));
      }
    }
    Files.deleteIfExists(work.resolve(MOVING));
  }

  /** Moves a finished bundle to its place. If that fails, it and an older one are both kept. */
  void deliver(Path bundle, boolean force) throws IOException {
    String kept = "; the finished bundle is kept in " + bundle + ", and --resume delivers it";
    try {
      if (holdsABundle() && !force) {
        throw new BadInputException(
            named, "appeared while the command ran, and only --force replaces a bundle");
      }
      Folders.syncAll(bundle);
      if (!Files.exists(target)) {
        Files.move(bundle, target, ATOMIC_MOVE);
        Folders.sync(requireNonNull(target.getParent()));
      } else {
        fill(bundle);
      }
    } catch (BadInputException e) {
      throw new BadInputException(named, e.reason() + kept);
    } catch (IOException e) {
      throw new IOException(named + ": cannot be written: " + Failures.cause(e) + kept, e);
    }
  }

  /** The old manifest leaves first and the new one comes last, so no bundle ever lacks a part. */
  private void fill(Path bundle) throws IOException {
    record Move(Path from, Path to) {}
    Deque<Move> moves = new ArrayDeque<>();
    for (String part : PARTS) {
      Path place = target.resolve(part);
      if (Files.exists(place, LinkOption.NOFOLLOW_LINKS)) {
        Modes.copy(place, bundle.resolve(part));
        moves.addFirst(new Move(place, bundle.resolve("old-" + part)));
      }
      moves.addLast(new Move(bundle.resolve(part), place));
    }
    Files.createFile(work.resolve(MOVING));
    Folders.sync(work);
    Deque<Move> done = new ArrayDeque<>();
    try {
      for (Move move : moves) {
        Files.move(move.from, move.to, ATOMIC_MOVE);
        done.push(move);
        Folders.sync(target);
      }
    } catch (IOException e) {
      for (Move move : done) {
        Files.move(move.to, move.from, ATOMIC_MOVE);
      }
      Files.delete(work.resolve(MOVING));
      throw e;
    }
    Files.delete(work.resolve(MOVING));
  }
}
