package org.sortproof.intake;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sortproof.io.Compression;
import org.sortproof.io.Source;

/**
 * A file that is met in a source: the source itself, one in a folder, or one in an archive.
 *
 * @param archive the archive that holds it
 * @param bytes how to open it without going through that archive: it is stored, or was copied out
 * @param name the whole name, for messages
 * @param below the name below the source, with '/' between its parts; empty for the source itself
 * @param number its place in its archive, which may hold two files of one name
 * @param layers how many compressions and archives lie around it
 */
public record Member(
    @Nullable Member archive,
    @Nullable Source bytes,
    String name,
    String below,
    long number,
    int layers) {

  static Member stored(Source source, String below) {
    return new Member(null, source, source.name(), below, 0, 0);
  }

  Member entry(String entry, long place, int depth) {
    String path = isAlone() ? entry : below + "/" + entry;
    return new Member(this, null, name + "/" + entry, path, place, depth);
  }

  /** This entry, with bytes that were copied out of its archive. */
  Member copiedTo(Path copy) {
    return new Member(archive, Source.copy(name, copy), name, below, number, layers);
  }

  /** The name below the source, or else the source's short name. */
  public String path() {
    return isAlone() ? requireNonNull(bytes).shortName() : below;
  }

  /** The last part of its name. */
  public String leaf() {
    return path().substring(path().lastIndexOf('/') + 1);
  }

  /** That in lower case, and less its compressions. */
  public String plainName() {
    return Compression.withoutSuffixes(leaf()).toLowerCase(Locale.ROOT);
  }

  boolean isNamedAsDocument() {
    return plainName().matches("(?s)readme.*|.*\\.(md|html|pdf|tex)");
  }

  /** Whether it was named outright, and lies in no folder or archive that was. */
  public boolean isAlone() {
    return archive == null && below.isEmpty();
  }

  /** The file that the system stores: this one, or the outermost archive that holds it. */
  public Member outermost() {
    return archive == null ? this : archive.outermost();
  }

  /** The nearest file that can be opened by itself: this one, or an archive that holds it. */
  Member root() {
    return bytes != null ? this : requireNonNull(archive).root();
  }

  /** Whether it can be read a second time, which nothing in a pipe can. */
  public boolean canBeReadAgain() {
    return requireNonNull(root().bytes).file().isPresent();
  }

  /** The archives that hold it, from the innermost. */
  Stream<Member> archives() {
    return Stream.iterate(archive, Objects::nonNull, Member::archive);
  }

  // Written out, since a record's own take long to start, and every run of verify needs them.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Member same
        && number == same.number
        && below.equals(same.below)
        && Objects.equals(archive, same.archive);
  }

  @Override
  public int hashCode() {
    return below.hashCode() + Long.hashCode(number);
  }
}
