package org.sortproof.intake;

import java.io.Closeable;
import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sortproof.io.BadInputException;

/** Goes to some files again, through the archives that hold them, and to no others. */
final class SecondWalk implements Closeable {
  final FileWalk walk;

  private final Set<Member> unseen;
  private final Set<Member> archives;
  private final Inventory inventory;

  SecondWalk(Collection<Member> files, Intake intake) {
    unseen = new LinkedHashSet<>(files);
    archives = files.stream().flatMap(Member::archives).collect(Collectors.toSet());
    List<Member> roots = files.stream().map(Member::root).distinct().toList();
    walk = new FileWalk(roots, intake);
    inventory = intake.inventory;
  }

  /** The next of the files, not unpacked yet, or null after the last. */
  @Nullable OpenFile next() throws IOException {
    for (OpenFile file = walk.next(); file != null; file = walk.next()) {
      if (unseen.remove(file.member)) {
        return file;
      }
      try {
        if (archives.contains(file.member)) {
          walk.unpack();
        }
      } catch (BadInputException e) {
        walk.refuse(e);
      }
    }
    for (Member file : unseen) {
      inventory.refuse(
          file, new BadInputException(file.name(), "has changed since it was first read"));
    }
    return null;
  }

  @Override
  public void close() throws IOException {
    walk.close();
  }
}
