package org.sortproof.intake;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Compression;
import org.sortproof.io.Input;
import org.sortproof.io.Sha256;
import org.sortproof.io.Source;
import org.sortproof.io.Tools;

/**
 * Goes through some files, and through the entries of those that are unpacked and prove to be
 * archives. A file that fails is refused by itself, and the walk goes on.
 */
final class FileWalk implements Closeable {
  /** The links of the archives that were read to their ends. */
  final List<Link> links = new ArrayList<>();

  private final Iterator<Member> roots;
  private final Tools tools;
  private final Formats formats;
  private final Inventory inventory;
  private final Map<Member, UnpackLimit> limits = new HashMap<>();

  /** The current file, and below it the archives that hold it. */
  private final Deque<OpenFile> open = new ArrayDeque<>();

  private MessageDigest digest = Sha256.start();
  private boolean readsToEnd;

  /** Each root can be opened by itself. Refusals and hashes go into the intake's inventory. */
  FileWalk(List<Member> roots, Intake intake) {
    this.roots = roots.iterator();
    tools = intake.tools;
    formats = intake.formats;
    inventory = intake.inventory;
  }

  /** Ends the current file, and opens the next. Null after the last. */
  @Nullable OpenFile next() throws IOException {
    while (!open.isEmpty() || roots.hasNext()) {
      try {
        OpenFile next = open.isEmpty() ? openRoot(roots.next()) : nextEntry(open.element());
        if (next != null) {
          open.push(next);
          readsToEnd = false;
          return next;
        }
      } catch (BadInputException e) {
        refuse(e);
      }
    }
    return null;
  }

  /** Unpacks the current file, and says whether it is a plain one. If not, its entries follow. */
  boolean unpack() throws IOException {
    readsToEnd = true;
    open.element().unpack(tools.workers(), formats);
    return open.element().entries() == null;
  }

  /** Spares a stored file from being read to its end for its checksums and its hash. */
  void leaveUnread() {
    readsToEnd = open.size() > 1;
  }

  /** Gives up on the current file. */
  void refuse(BadInputException cause) throws IOException {
    try (OpenFile file = open.pop()) {
      inventory.refuse(file.member, file.realCause(cause));
    }
  }

  /** If the file has no further entry, this finishes it and returns null. */
  private @Nullable OpenFile nextEntry(OpenFile file) throws IOException {
    ArchiveEntries entries = file.entries();
    OpenFile entry = entries == null ? null : entries.next(formats);
    if (entry == null) {
      if (entries != null || readsToEnd) {
        file.readToEnd();
        if (file.member.archive() == null) {
          inventory.hashes.put(file.member, Sha256.finish(digest));
        }
      }
      links.addAll(entries == null ? List.of() : entries.links());
      open.pop().close();
    }
    return entry;
  }

  private @Nullable OpenFile openRoot(Member root) {
    Source source = requireNonNull(root.bytes());
    try {
      Input stored = source.open();
      long size = source.size();
      long outermostSize = requireNonNull(root.outermost().bytes()).size();
      UnpackLimit limit =
          limits.computeIfAbsent(
              root.outermost(),
              file ->
                  new UnpackLimit(file.name(), () -> Math.max(outermostSize, stored.position())));
      digest = Sha256.start();
      String task = "reading " + root.path() + ", bytes";
      InputStream watched =
          new ProxyInputStream(new DigestInputStream(stored, digest)) {
            @Override
            protected void afterRead(int count) {
              tools.progress().advance(task, stored.position(), size);
            }
          };
      if (root.archive() != null) {
        return new OpenFile(
            root, limit.decode(root, "copy", () -> watched), Compression.NONE, limit);
      }
      limits.clear(); // Only the copies out of one archive share a limit.
      return new OpenFile(root, Input.stored(root.name(), watched), Compression.NONE, limit);
    } catch (BadInputException e) {
      inventory.refuse(root, e);
      return null;
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(open.toArray(Closeable[]::new));
  }
}
