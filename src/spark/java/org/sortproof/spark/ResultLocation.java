package org.sortproof.spark;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.sortproof.io.BadInputException;
import org.sortproof.io.OutputFile;
import org.sortproof.io.Progress;

/**
 * Where a job's result goes. A name without a scheme is a local path, as it is for {@code verify},
 * whatever {@code fs.defaultFS} says.
 *
 * @param name what the user is told
 * @param uri the same place for every node, with its scheme and with links followed
 */
public record ResultLocation(String name, String uri) implements Serializable {
  static final String PARTIAL = ".partial";
  private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+:/");

  /** The place that the user means by a name. */
  public static ResultLocation of(String name, Configuration hadoop, Progress progress)
      throws IOException {
    try {
      if (SCHEME.matcher(name).lookingAt()) {
        ResultLocation place = qualified(name, hadoop);
        return place.local().isPresent() ? onDisk(place.local().get()) : place;
      }
      ResultLocation place = onDisk(java.nio.file.Path.of(name));
      String usual = hadoop.get(FileSystem.FS_DEFAULT_NAME_KEY, FileSystem.DEFAULT_FS);
      if (!usual.startsWith("file:")) {
        progress.say(
            name + " is taken as a local path; for a folder on " + usual + ", give its URI");
      }
      return place;
    } catch (IllegalArgumentException | UnsupportedFileSystemException e) {
      throw new BadInputException(name, "is no place that Hadoop can use: " + e.getMessage());
    }
  }

  private static ResultLocation qualified(String name, Configuration hadoop) throws IOException {
    String uri = new Path(name).getFileSystem(hadoop).makeQualified(new Path(name)).toString();
    return new ResultLocation(uri, uri);
  }

  private static ResultLocation onDisk(java.nio.file.Path named) throws IOException {
    java.nio.file.Path path = OutputFile.resolve(named).toAbsolutePath();
    java.nio.file.Path there = path;
    while (!Files.exists(there) && there.getParent() != null) {
      there = there.getParent();
    }
    // Hadoop would cancel "link/.." by its text alone.
    java.nio.file.Path real = there.toRealPath();
    for (int i = there.getNameCount(); i < path.getNameCount(); i++) {
      real = real.resolve(path.getName(i));
    }
    return new ResultLocation(named.toString(), new Path(real.normalize().toUri()).toString());
  }

  /** The result's folder, if it is on the driver's own file system. */
  public Optional<java.nio.file.Path> local() {
    return local(new Path(uri));
  }

  static Optional<java.nio.file.Path> local(Path path) {
    return "file".equals(path.toUri().getScheme())
        ? Optional.of(java.nio.file.Path.of(path.toUri()))
        : Optional.empty();
  }

  /** The unfinished run's folder, if it is on the driver's own file system. */
  public Optional<java.nio.file.Path> localWork() {
    return local(new Path(uri + PARTIAL));
  }

  /** The unfinished run's folder, as the user is told it. */
  public String workName() {
    return localWork().map(Object::toString).orElse(uri + PARTIAL);
  }
}
