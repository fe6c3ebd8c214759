package org.sortproof.spark;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.commons.io.output.ProxyOutputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.StreamCapabilities;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Clutter;
import org.sortproof.io.Failures;
import org.sortproof.io.Folders;
import org.sortproof.io.Input;
import org.sortproof.io.UnfinishedRun;

/**
 * A job's folder, NAME.partial, on any of Hadoop's file systems. Tasks write under names of their
 * own attempt, and a file gets its real name by a rename, so retries leave nothing cut or doubled.
 *
 * <p>A job changes the folder only while its token is there. A later job removes that, and so an
 * earlier one that is still alive stops.
 */
final class Folder implements Serializable {
  private static final long serialVersionUID = 1;
  private static final String ATTEMPTS = "attempts";
  private static final String MANIFEST = "run.json";

  private final ResultLocation place;
  private final String run = UUID.randomUUID().toString();
  private final Broadcast<SerializableConfiguration> configuration;

  /** Refuses, before any long work, a place that is taken or that some node cannot use. */
  Folder(JavaSparkContext spark, ResultLocation place, boolean resume) throws IOException {
    this.place = place;
    configuration = spark.broadcast(new SerializableConfiguration(spark.hadoopConfiguration()));
    if (files().exists(new Path(place.uri()))) {
      throw new BadInputException(
          place.name(), "exists already; remove it, or name another folder");
    }
    if (holdsWork() && !exists(MANIFEST)) {
      throw anotherJob();
    }
    if (holdsWork() && !resume) {
      throw UnfinishedRun.notResumed(place.workName(), "remove it");
    }
    demandShared(spark);
  }

  private boolean holdsWork() throws IOException {
    return !Set.of(ATTEMPTS, MANIFEST).containsAll(list(""));
  }

  private String token() {
    return ATTEMPTS + "/" + run + ".token";
  }

  private void demandToken() throws IOException {
    if (!exists(token())) {
      throw UnfinishedRun.takenOver(place.workName());
    }
  }

  /** Tries the executors that are there now. One that comes later is tried when it opens a file. */
  private void demandShared(JavaSparkContext spark) throws IOException {
    try {
      create(token()).close();
    } catch (IOException e) {
      throw Failures.writing(place.name(), e);
    }
    int tasks = spark.defaultParallelism();
    List<Boolean> seen =
        spark.parallelize(Collections.nCopies(tasks, token()), tasks).map(this::exists).collect();
    if (seen.contains(false)) {
      abandon();
      throw notShared();
    }
  }

  /** An executor that lacks the folder would make one of its own, which nobody else can read. */
  private void demandSeen() throws IOException {
    if (TaskContext.get() != null && !exists(MANIFEST)) {
      throw notShared();
    }
  }

  private BadInputException notShared() {
    return new BadInputException(
        place.name(),
        "an executor does not see this folder; name one that every node shares, or give a URI such as hdfs:///proofs/n8");
  }

  /** Takes the folder over, unless it holds the work of a job with another manifest. */
  void claim(byte[] manifest) throws IOException {
    demandFor(manifest);
    for (String name : list(ATTEMPTS)) {
      if (!name.startsWith(run)) {
        delete(ATTEMPTS + "/" + name);
      }
    }
    demandFor(manifest); // The job that was alive may have finished its first piece meanwhile.
    if (!holdsWork()) {
      delete(MANIFEST);
      move(draft(manifest), MANIFEST);
    }
  }

  private void demandFor(byte[] manifest) throws IOException {
    if (holdsWork() && !Arrays.equals(manifest, read(MANIFEST))) {
      throw anotherJob();
    }
  }

  private BadInputException anotherJob() {
    return new BadInputException(
        place.workName(), "holds another job's files; remove it, or name another folder");
  }

  /** Removes the folder of a job that cannot begin, unless it holds an earlier run. */
  void abandon() throws IOException {
    if (!holdsWork() && exists(token())) {
      delete("");
    }
  }

  private FileSystem files() throws IOException {
    FileSystem files = new Path(place.uri()).getFileSystem(configuration.value().value());
    // The local one would put a .crc file beside each of ours.
    return files instanceof LocalFileSystem local ? local.getRawFileSystem() : files;
  }

  private Path path(String name) {
    return new Path(place.uri() + ResultLocation.PARTIAL + "/" + name);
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

  /** Closing the stream puts its bytes on the disk, so they are there before any rename. */
  OutputStream create(String name) throws IOException {
    demandSeen();
    FSDataOutputStream file = files().create(path(name));
    return new ProxyOutputStream(file) {
      @Override
      public void close() throws IOException {
        try (file) {
          if (file.hasCapability(StreamCapabilities.HSYNC)) {
            file.hsync();
          }
        }
      }
    };
  }

  Input open(String name) throws IOException {
    demandSeen();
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

  /** The names in a folder, in order and without clutter. One that is missing is empty. */
  List<String> list(String name) throws IOException {
    FileStatus[] entries = exists(name) ? files().listStatus(path(name)) : new FileStatus[0];
    return Stream.of(entries)
        .map(entry -> entry.getPath().getName())
        .filter(entry -> !Clutter.is(entry))
        .sorted()
        .toList();
  }

  void move(String from, String to) throws IOException {
    rename(path(from), path(to));
  }

  private void rename(Path from, Path to) throws IOException {
    demandToken();
    files().mkdirs(to.getParent());
    if (!files().rename(from, to)) {
      throw new IOException(from + " cannot be renamed to " + to);
    }
    // The folders on the way to the name may be new too. HDFS journals its names itself.
    int top = new Path(place.uri()).depth() - 1;
    for (Path up = to.getParent(); up != null && up.depth() >= top; up = up.getParent()) {
      ResultLocation.local(up).ifPresent(Folders::sync);
    }
  }

  void makeFolder(String name) throws IOException {
    files().mkdirs(path(name));
  }

  void delete(String name) throws IOException {
    demandToken();
    files().delete(path(name), true);
  }

  void dropAttempts() throws IOException {
    delete(ATTEMPTS + "/" + run);
  }

  /** Gives one of the folders inside the name that the user asked for, and removes the rest. */
  void commit(String name) throws IOException {
    Path target = new Path(place.uri());
    // Hadoop would move our folder into the other one.
    if (files().exists(target)) {
      throw new IOException(
          place.name() + " was made while the job ran; move it away, and use --resume");
    }
    rename(path(name), target);
    delete("");
  }
}
