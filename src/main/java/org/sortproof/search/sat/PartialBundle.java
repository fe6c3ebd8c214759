package org.sortproof.search.sat;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.sortproof.bundle.Bundle;
import org.sortproof.io.Clutter;
import org.sortproof.io.Failures;
import org.sortproof.io.Folders;
import org.sortproof.io.Input;
import org.sortproof.io.OutputFile;
import org.sortproof.io.Progress;
import org.sortproof.io.Source;
import org.sortproof.io.UnfinishedRun;
import org.sortproof.kernel.sat.Refutation;

/**
 * A bundle being written. It goes to its destination only when every prefix is refuted. Until then
 * it has no manifest, its log is a draft and its refutations bear a suffix, so it is no proof.
 *
 * <p>It lies in a folder whose name is this run's alone. A later run takes the work by renaming
 * that folder, so an earlier one that is still alive fails at its next step, with or without locks.
 */
final class PartialBundle implements Closeable {
  /** The file that says what the run is for, as the manifest will. */
  static final String QUESTION = "question";

  private static final String RUN = "run-";
  private static final String SUFFIX = ".part";

  private final BundleDestination destination;
  private final Path folder;
  private final UnfinishedRun question;
  private final SortedMap<Integer, List<Path>> earlier = new TreeMap<>();

  /** The refutations that this run has checked. */
  private final Set<Path> kept = ConcurrentHashMap.newKeySet();

  private boolean ended;

  PartialBundle(
      BundleDestination destination,
      Bundle bundle,
      boolean resume,
      boolean force,
      Progress progress)
      throws IOException {
    this.destination = destination;
    destination.prepare(force);
    Path work = destination.work();
    Path file = work.resolve(QUESTION);
    folder = work.resolve(RUN + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    // An unfinished run may also be a bundle that lacks some refutations.
    if (Bundle.isAt(work)) {
      Files.move(work.resolve(Bundle.MANIFEST), file, ATOMIC_MOVE);
    }
    question = new UnfinishedRun(file, file, file, resume, force, progress);
    try {
      Bundle saved =
          question.resumed
              ? Bundle.read(Input.stored(file.toString(), question.readFrom(0)))
              : bundle;
      if (!saved.equals(bundle)) {
        throw UnfinishedRun.refusal(work, "holds a run for " + saved + ", not for " + bundle);
      }
      takeOver(work);
      takeStock(resume);
      if (!question.resumed) {
        question.writeFrom(0).write(bundle.manifest());
        question.sync();
      }
    } catch (IOException | RuntimeException e) {
      question.close();
      throw e;
    }
  }

  /** Whether a run keeps something of this name in its working folder. */
  static boolean isOwn(String name) {
    return name.equals(QUESTION) || name.matches(RUN + "[0-9a-f]+");
  }

  private void takeOver(Path work) throws IOException {
    Optional<Path> run = otherRuns(work).findFirst();
    if (run.isPresent()) {
      Files.move(run.get(), folder, ATOMIC_MOVE);
    } else {
      Files.createDirectory(folder);
    }
    // Of two runs that begin at once, at least one finds the other here.
    for (Path other : otherRuns(work).toList()) {
      Files.move(other, folder.resolve(other.getFileName()), ATOMIC_MOVE);
    }
    if (Files.exists(work.resolve(Bundle.REFUTATIONS))) {
      Files.move(work.resolve(Bundle.REFUTATIONS), refutations(), ATOMIC_MOVE);
    }
    Files.deleteIfExists(work.resolve(Bundle.LOG));
    destination.recall(folder);
  }

  private Stream<Path> otherRuns(Path work) {
    return BundleDestination.names(work).stream()
        .filter(name -> isOwn(name) && !name.equals(QUESTION))
        .map(work::resolve)
        .filter(run -> !run.equals(folder));
  }

  /** Of what an earlier run has left, only the refutations are of use. */
  private void takeStock(boolean resume) throws IOException {
    for (Path entry : Folders.entries(folder)) {
      if (!resume || !entry.equals(refutations())) {
        PathUtils.delete(entry);
      }
    }
    for (Path file : Folders.files(makeFolder(refutations()))) {
      Optional<Bundle.Entry> entry = entryOf(file);
      if (entry.isPresent()) {
        Path part = Files.move(file, withSuffix(file, SUFFIX), ATOMIC_MOVE);
        earlier.computeIfAbsent(entry.get().prefix(), prefix -> new ArrayList<>()).add(part);
      }
    }
  }

  /** Makes no folder above, since that would bring back one that another run has taken. */
  private static synchronized Path makeFolder(Path path) throws IOException {
    return Files.isDirectory(path) ? path : Files.createDirectory(path);
  }

  private Path refutations() {
    return folder.resolve(Bundle.REFUTATIONS);
  }

  private static Path withSuffix(Path file, String suffix) {
    return file.resolveSibling(String.valueOf(file.getFileName()).replace(SUFFIX, "") + suffix);
  }

  private static Optional<Bundle.Entry> entryOf(Path file) {
    return Bundle.Entry.ofName(String.valueOf(withSuffix(file, "").getFileName()));
  }

  OutputFile openLog() throws IOException {
    return new OutputFile(folder.resolve(Bundle.LOG), false);
  }

  /** An earlier run's refutation, checked again. Throws if one cannot be read. */
  Optional<Refutation> recover(int prefix, PrefixInstance instance, Progress progress)
      throws IOException {
    for (Path file : earlier.getOrDefault(prefix, List.of())) {
      Optional<Refutation> checked = instance.recheck(entryOf(file).orElseThrow(), Source.of(file));
      if (checked.isPresent()) {
        kept.add(file);
        return checked;
      }
      progress.say(file + " is cut or false, and will be replaced");
    }
    return Optional.empty();
  }

  void add(Bundle.Entry entry, Path refutation) throws IOException {
    Path file = folder.resolve(entry.path() + SUFFIX);
    try {
      makeFolder(requireNonNull(file.getParent()));
      Files.move(refutation, file, StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      throw Failures.writing(file, e);
    }
    kept.add(file);
  }

  /** Delivers the bundle. Only now do an earlier run's refutations go that were of no use. */
  void commit(OutputFile log, boolean force) throws IOException {
    for (Path file : Folders.files(refutations())) {
      if (!kept.contains(file) && entryOf(file).isPresent()) {
        Files.delete(file);
      }
    }
    // This fails if one has gone missing, so no bundle with a gap is delivered.
    for (Path file : kept) {
      Files.move(file, withSuffix(file, ""), ATOMIC_MOVE);
    }
    log.commit();
    OutputFile.write(folder.resolve(Bundle.MANIFEST), false, question.readFrom(0).readAllBytes());
    ended = true;
    destination.deliver(folder, force);
    discard();
  }

  /** Removes the unfinished run. The question goes last, so that what is left can be resumed. */
  void discard() throws IOException {
    ended = true;
    PathUtils.delete(folder);
    question.remove();
    question.close();
    try {
      for (Path entry : Folders.entries(destination.work())) {
        if (Clutter.is(String.valueOf(entry.getFileName()))) {
          PathUtils.delete(entry);
        }
      }
      Files.delete(destination.work());
    } catch (DirectoryNotEmptyException e) {
      // Another run has begun there.
    }
  }

  /** Whether a later run has taken the work, which then is why this one fails. */
  boolean isTakenOver() {
    return !Files.exists(folder);
  }

  /** Keeps the folder only if it holds work worth resuming. */
  @Override
  public void close() throws IOException {
    try (question) {
      if (!ended && !isTakenOver() && Folders.entries(refutations()).isEmpty()) {
        discard();
      }
    }
  }
}
