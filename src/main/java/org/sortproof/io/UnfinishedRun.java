package org.sortproof.io;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.StandardOpenOption.READ;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The file that a long run writes until its output is whole, and the rules for resuming that all
 * producers share.
 *
 * <p>Without locks, a killed run cannot be told from one that is alive. So no run writes to the
 * file that it finds: it copies that into a {@link Draft} of its own, which then takes the name. A
 * run that is still alive writes on into a file without a name, and harms nobody.
 */
public final class UnfinishedRun implements Closeable {
  /** Whether an earlier run is carried on. If not, the file begins empty. */
  public final boolean resumed;

  public final Path file;
  private final Path target;
  private final Path checkpoint;
  private final Draft own;
  private final long begun;

  /** What the system knows our file by, under any name. */
  private final @Nullable Object key;

  /**
   * Takes the file over. An earlier run is carried on with {@code resume}, dropped with {@code
   * force}, and otherwise refused.
   *
   * @param target the output that the run is for
   * @param checkpoint what an earlier run has left: another file, or this one with bytes in it
   */
  public UnfinishedRun(
      Path target, Path file, Path checkpoint, boolean resume, boolean force, Progress progress)
      throws IOException {
    boolean apart = !checkpoint.equals(file);
    boolean earlier = Files.exists(checkpoint) && (apart || Files.size(file) > 0);
    if (earlier && !resume && !force) {
      throw notResumed(checkpoint, "start afresh with --force");
    }
    if (!earlier && !force && Files.exists(file) && !DraftStream.isUnfinished(file)) {
      throw new BadInputException(
          file, "is in the way, and no run can be resumed from it; move it, or use --force");
    }
    this.target = target;
    this.file = file;
    this.checkpoint = checkpoint;
    resumed = earlier && resume;
    // A run that failed in commit() has left its file under the name of a draft.
    Optional<Path> found =
        Files.exists(file)
            ? Optional.of(file)
            : Draft.of(file).stream().filter(draft -> resumed).findFirst();
    try {
      own = new Draft(file, Files.exists(target) ? target : found.orElse(target));
    } catch (IOException e) {
      throw Failures.writing(file, e);
    }
    begun = Draft.lastWritten(own.path);
    try {
      key = keyOf(own.path);
      takeOver(found);
      if (apart && !resumed) {
        Files.deleteIfExists(checkpoint);
      }
    } catch (IOException | RuntimeException e) {
      own.close();
      throw e;
    }
    Draft.of(file).forEach(Draft::removeUnused);
    Draft.of(checkpoint).forEach(Draft::removeUnused);
    if (resume && !earlier) {
      progress.say("there is no checkpoint, so the search starts from nothing");
    }
  }

  private void takeOver(Optional<Path> found) throws IOException {
    try (FileChannel old = found.isEmpty() ? null : FileChannel.open(found.get(), READ)) {
      if (old != null && !Draft.lock(old, true)) {
        throw new FileAlreadyExistsException(file.toString());
      }
      if (found.isPresent() && !Files.exists(target)) {
        Modes.copy(found.get(), own.path);
      }
      InputStream work =
          old != null && resumed ? Channels.newInputStream(old) : InputStream.nullInputStream();
      work.transferTo(Channels.newOutputStream(own.channel));
      own.channel.force(false);
      own.moveTo(file, found.isPresent());
      // A run that is alive may have saved a later checkpoint meanwhile.
      work.transferTo(Channels.newOutputStream(own.channel));
    } catch (FileAlreadyExistsException e) {
      throw new BadInputException(file, "is being written by another run");
    } catch (IOException e) {
      throw Failures.writing(file, e);
    }
  }

  private static @Nullable Object keyOf(Path path) throws IOException {
    return Files.readAttributes(path, BasicFileAttributes.class).fileKey();
  }

  private boolean isOurs(Path path) throws IOException {
    return Files.exists(path) && Objects.equals(key, keyOf(path));
  }

  private void demandOurs(Path path) throws IOException {
    if (!isOurs(path)) {
      throw takenOver(file);
    }
  }

  /** The failure of a run that no lock has kept a later one from. */
  public static IOException takenOver(Object place) {
    return new IOException(place + ": another run has taken it over, so this one stops");
  }

  /** The refusal to write over an earlier run, with the user's other way out. */
  public static BadInputException notResumed(Object place, String otherwise) {
    return new BadInputException(
        place, "holds an unfinished run; carry on with --resume, or " + otherwise);
  }

  /** The refusal to resume from a file. */
  public static BadInputException refusal(Path file, String why) {
    return new BadInputException(file, why + "; to start afresh, use --force without --resume");
  }

  /** What a checkpoint begins with: a line of text, the version and the number of channels. */
  public static byte[] head(String title, ByteOrder order, int version, int channels) {
    ByteBuffer head = ByteBuffer.allocate(title.length() + 2 * Integer.BYTES).order(order);
    return head.put(title.getBytes(US_ASCII)).putInt(version).putInt(channels).array();
  }

  /** Reads the {@link #head} of a checkpoint, and returns its version, or refuses it. */
  public static int checkHead(
      Path file, InputStream in, String title, ByteOrder order, int newest, int channels)
      throws IOException {
    boolean titled = new String(in.readNBytes(title.length()), US_ASCII).equals(title);
    ByteBuffer numbers = ByteBuffer.wrap(in.readNBytes(2 * Integer.BYTES)).order(order);
    if (!titled || numbers.limit() < 2 * Integer.BYTES) {
      throw refusal(file, "is damaged, or is no checkpoint of this command");
    }
    int version = numbers.getInt();
    if (version < 1 || version > newest) {
      throw refusal(file, "has version " + version + ", which needs a newer sortproof");
    }
    int saved = numbers.getInt();
    if (saved != channels) {
      throw refusal(file, "belongs to another run: " + saved + " channels");
    }
    return version;
  }

  public long size() throws IOException {
    return own.channel.size();
  }

  /** Reads on from an offset. Closing the stream closes the file. */
  public InputStream readFrom(long offset) throws IOException {
    return Channels.newInputStream(own.channel.position(offset));
  }

  /** Cuts off what follows an offset, such as a write that was torn, and writes on from there. */
  public OutputStream writeFrom(long offset) throws IOException {
    return OutputFile.blaming(
        file, Channels.newOutputStream(own.channel.truncate(offset).position(offset)));
  }

  /** Writes on at the end of a file that is to become the target, and that has this start. */
  public DraftStream output(byte[] start) throws IOException {
    return new DraftStream(file, own, start);
  }

  /** Returns once what was written is on the disk. */
  public void sync() throws IOException {
    own.sync(file);
  }

  /** Replaces a checkpoint that is apart from the file, once all that it counts on is safe. */
  public void saveCheckpoint(IOConsumer<OutputStream> writer) throws IOException {
    sync();
    try (Draft draft = new Draft(checkpoint, file)) {
      writer.accept(OutputFile.blaming(checkpoint, Channels.newOutputStream(draft.channel)));
      draft.sync(checkpoint);
      demandOurs(file);
      Modes.copy(file, draft.path);
      draft.moveTo(checkpoint, true);
    }
  }

  /** Makes the file the target. If that fails, it is kept, and can be resumed. */
  public void commit(DraftStream output, boolean force) throws IOException {
    output.finish();
    demandOurs(file);
    // Only under a name that no other run takes is it certain which file is renamed.
    own.keep();
    Files.move(file, own.path, StandardCopyOption.ATOMIC_MOVE);
    demandOurs(own.path);
    own.commit(target, force);
    Files.deleteIfExists(checkpoint);
    // Another command may have left these. One that was written to meanwhile may be in use.
    Draft.of(target).stream()
        .filter(draft -> Draft.lastWritten(draft) < begun)
        .forEach(Draft::removeUnused);
  }

  /** Removes the file, unless another run has taken it over. */
  public void remove() throws IOException {
    if (isOurs(file)) {
      Files.deleteIfExists(file);
    }
  }

  @Override
  public void close() throws IOException {
    own.close();
  }
}
