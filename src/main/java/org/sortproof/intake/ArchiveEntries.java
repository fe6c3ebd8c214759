package org.sortproof.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sortproof.intake.archive.Archive;
import org.sortproof.intake.archive.ArchiveFormat;
import org.sortproof.intake.archive.EntryNames;
import org.sortproof.io.Input;

/** Opens the files of one archive in turn, and gathers its links. */
final class ArchiveEntries implements Closeable {
  private static final int LONGEST_TARGET = 1 << 12;

  private final OpenFile outer;
  private final Archive archive;
  private final ArchiveFormat format;
  private final int depth;
  private final EntryNames<Member> names = new EntryNames<>();

  /** A symbolic link may name a later entry, so each link is followed only at the end. */
  private final List<Supplier<Link>> links = new ArrayList<>();

  private @Nullable Input last;
  private long count;

  ArchiveEntries(OpenFile outer, Archive archive, ArchiveFormat format, int depth) {
    this.outer = outer;
    this.archive = archive;
    this.format = format;
    this.depth = depth;
  }

  /** The next file, or null after the last. */
  @Nullable OpenFile next(Formats formats) throws IOException {
    while (true) {
      if (last != null && format == ArchiveFormat.SEVEN_ZIP) {
        // Its files share one stream, which the library would read on in with no limit.
        last.drain(Long.MAX_VALUE);
      }
      outer.limit.check();
      Archive.Entry entry = archive.next();
      if (entry == null) {
        try (InputStream rest = archive.rest()) {
          formats.refuseJoined(outer.member.name(), rest);
        }
        return null;
      }
      Member file = outer.member.entry(entry.name(), count++, depth);
      last = outer.limit.decode(file, format, entry.bytes());
      if (entry.type() == Archive.Type.FILE) {
        names.add(entry.name(), file);
        return new OpenFile(file, last, format, outer.limit);
      }
      try (Input target = last) {
        note(file, entry, new String(target.readNBytes(LONGEST_TARGET), UTF_8));
      }
    }
  }

  private void note(Member file, Archive.Entry entry, String target) {
    String name = entry.name();
    if (entry.type() == Archive.Type.HARD_LINK && names.file(target).isPresent()) {
      Link link = new Link(file, names.file(target), true, false);
      names.add(name, names.file(target).get());
      links.add(() -> link);
    } else if (entry.type() == Archive.Type.HARD_LINK || entry.type() == Archive.Type.DEVICE) {
      links.add(() -> Link.toNoFile(file, true));
    } else if (entry.type() == Archive.Type.SYMBOLIC_LINK) {
      names.addLink(name, target);
      links.add(() -> new Link(file, names.file(name), false, !names.exists(name)));
    } else {
      names.add(name, null);
    }
    Inventory.checkRoom(outer.member.name(), links.size());
  }

  /** Its links and devices, once the files have ended. */
  List<Link> links() {
    return links.stream().map(Supplier::get).toList();
  }

  @Override
  public void close() throws IOException {
    archive.close();
  }
}
