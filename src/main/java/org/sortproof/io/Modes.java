package org.sortproof.io;

import static java.nio.file.attribute.PosixFilePermissions.asFileAttribute;
import static java.nio.file.attribute.PosixFilePermissions.fromString;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.HashSet;
import java.util.Set;

/** Keeps what replaces a file from being read by anyone who could not read that file. */
public final class Modes {
  private Modes() {}

  /** What is to replace the model is its owner's alone, until it gets the model's mode. */
  public static FileAttribute<?>[] atCreation(Path model) {
    String mode = Files.isDirectory(model) ? "rwx------" : "rw-------";
    return hasMode(model)
        ? new FileAttribute<?>[] {asFileAttribute(fromString(mode))}
        : new FileAttribute<?>[0];
  }

  /** Gives a file the mode of the model, if that exists, and its group and owner where allowed. */
  public static void copy(Path model, Path file) throws IOException {
    if (!hasMode(model)) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(model, PosixFileAttributes.class);
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    Set<PosixFilePermission> mode = new HashSet<>(old.permissions());
    try {
      view.setGroup(old.group());
    } catch (IOException e) {
      mode.removeAll(fromString("---rwx---")); // They were the rights of another group.
    }
    try {
      view.setPermissions(mode);
      view.setOwner(old.owner());
    } catch (IOException e) {
      // Only root may give a file away, and some file systems have one mode for all files.
    }
  }

  private static boolean hasMode(Path file) {
    return Files.exists(file)
        && file.getFileSystem().supportedFileAttributeViews().contains("posix");
  }
}
