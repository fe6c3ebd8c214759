package org.sortproof.spark;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Input;

/**
 * A job's folder, NAME.partial, on any of Hadoop's file systems. Tasks write under names of their
 * own attempt, and a file gets its real name by a rename, so retries leave nothing cut or doubled.
 */
final class Folder implements Serializable {
  private static final long serialVersionUID = 1;
  private static final String ATTEMPTS = "attempts";
  private static final String MANIFEST = "run.json";

  private final String target;
  private final String run = UUID.randomUUID().toString();
  private final Broadcast<SerializableConfiguration> configuration;

  /** Opens the folder, and makes sure that an earlier run in it had the same manifest. */
  Folder(JavaSparkContext spark, String name, byte[] manifest, boolean resume) throws IOException {
    Configuration hadoop = spark.hadoopConfiguration();
    configuration = spark.broadcast(new SerializableConfiguration(hadoop));
    target = new Path(name).getFileSystem(hadoop).makeQualified(new Path(name)).toString();
    if (files().exists(new Path(target))) {
      throw new BadInputException(name, "exists already; remove it, or name another folder");
    }
    if (!Set.of(ATTEMPTS, MANIFEST).containsAll(list(""))) {
      if (!exists(MANIFEST) || !Arrays.equals(manifest, read(MANIFEST))) {
        throw new BadInputException(
            name + ".partial", "holds another job's files; remove it, or name another folder");
      }
      if (!resume) {
        throw new BadInputException(
            name + ".partial", "holds an unfinished run; carry on with --resume, or remove it");
      }
    } else {
      delete(MANIFEST);
      move(draft(manifest), MANIFEST);
    }
    dropAttempts();
  }

  private FileSystem files() throws IOException {
    FileSystem files = new Path(target).getFileSystem(configuration.value().value());
    // The local one would put a .crc file beside each of ours.
    return files instanceof LocalFileSystem local ? local.getRawFileSystem() : files;
  }

  private Path path(String name) {
    return new Path(target + ".partial/" + name);
  }

  /** A name that no other attempt of any task uses. */
  String draftName() {
    TaskContext task = TaskContext.get();
    return ATTEMPTS
        + "/"
        + run
        + "/"
        + (task == null ? "driver" : task.taskAttemptId())
        + "-"
        + UUID.randomUUID();
  }

  /** Writes a draft, and returns its name. */
  String draft(byte[] bytes) throws IOException {
    String name = draftName();
    try (OutputStream out = create(name)) {
      out.write(bytes);
    }
    return name;
  }

  /** Copies a local file to its real name, unless another attempt has got there first. */
  void upload(java.nio.file.Path file, String name) throws IOException {
    String draft = draftName();
    try (OutputStream out = create(draft)) {
      Files.copy(file, out);
    }
    if (!exists(name)) {
      move(draft, name);
    }
  }

  OutputStream create(String name) throws IOException {
    return files().create(path(name));
  }

  Input open(String name) throws IOException {
    return Input.stored(path(name).toString(), files().open(path(name)));
  }

  byte[] read(String name) throws IOException {
    try (Input input = open(name)) {
      return input.readAllBytes();
    }
  }

  boolean exists(String name) throws IOException {
    return files().exists(path(name));
  }

  /** The names in a folder, in order. One that is missing is empty. */
  List<String> list(String name) throws IOException {
    FileStatus[] entries = exists(name) ? files().listStatus(path(name)) : new FileStatus[0];
    return Stream.of(entries).map(entry -> entry.getPath().getName()).sorted().toList();
  }

  void move(String from, String to) throws IOException {
    rename(path(from), path(to));
  }

  private void rename(Path from, Path to) throws IOException {
    files().mkdirs(to.getParent());
    if (!files().rename(from, to)) {
      throw new IOException(from + " cannot be renamed to " + to);
    }
  }

  void makeFolder(String name) throws IOException {
    files().mkdirs(path(name));
  }

  void delete(String name) throws IOException {
    files().delete(path(name), true);
  }

  void dropAttempts() throws IOException {
    delete(ATTEMPTS);
  }

  /** Gives one of the folders inside the name that the user asked for, and removes the rest. */
  void commit(String name) throws IOException {
    rename(path(name), new Path(target));
    delete("");
  }
}
