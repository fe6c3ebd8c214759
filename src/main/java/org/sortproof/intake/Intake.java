package org.sortproof.intake;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Input;
import org.sortproof.io.Sha256;
import org.sortproof.io.Source;
import org.sortproof.io.Tools;

/**
 * Hands out the proofs of one source, one at a time, and keeps account of all its other files.
 *
 * <p>Read each proof to its end, or call {@link #refuse}, before asking for the next.
 */
public final class Intake implements Closeable {
  /**
   * A file for the reader of a format, unpacked.
   *
   * @param inDoubt whether that reader must tell if it is a proof: see {@link #isNoProof}
   */
  public record ProofFile(Member member, ProofFormat format, boolean inDoubt, Input content) {}

  public final Source source;
  public final Tools tools;
  public final Formats formats;

  /** The account of every file, once the proofs have ended. */
  public final Inventory inventory = new Inventory();

  private FileWalk walk;
  private @Nullable SecondWalk secondWalk;
  private @Nullable FileSigns current;

  /** Lists a folder, and opens no file yet. */
  public Intake(Source source, Tools tools, Formats formats) {
    this.source = source;
    this.tools = tools;
    this.formats = formats;
    if (source.folder().isEmpty()) {
      walk = new FileWalk(List.of(Member.stored(source, "")), this);
    } else {
      FolderListing folder = new FolderListing(source.folder().get());
      folder.unreadable.forEach(inventory::refuse);
      walk = new FileWalk(folder.files, this);
      walk.links.addAll(folder.links);
    }
  }

  /** Hands out these proofs of an earlier intake once more. None may lie in a pipe. */
  public Intake(Intake earlier, List<Member> proofs, ProofFormat format) {
    source = earlier.source;
    tools = earlier.tools;
    formats = new Formats(List.of(format), earlier.formats.networks());
    inventory.hashes.putAll(earlier.inventory.hashes);
    secondWalk = new SecondWalk(proofs, this);
    walk = secondWalk.walk;
  }

  /** The next proof, or null after the last. */
  public @Nullable ProofFile next() throws IOException {
    for (OpenFile file = nextFile(); file != null; file = nextFile()) {
      try {
        if (formats.isPart(file.member) && !file.member.isAlone()) {
          keep(file);
        } else if (walk.unpack()) {
          byte[] head = file.bytes().peek(FileSigns.HEAD);
          current = new FileSigns(file.member, head, file.wasCompressed(), formats);
          if (secondWalk != null) {
            return proof(file, formats.proofs().get(0), false);
          }
          FileKind kind = FileKind.PROOF.orLater(current);
          if (isHandedOut(kind, current)) {
            return proof(file, kind.format(current).orElseThrow(), kind == FileKind.POSSIBLE_PROOF);
          }
        }
      } catch (BadInputException e) {
        refuse(e);
      }
    }
    return null;
  }

  /** The last proof cannot be read. */
  public void refuse(BadInputException cause) throws IOException {
    walk.refuse(cause);
  }

  /** The last file, which was in doubt, is none. It may still be refused for its name. */
  public void isNoProof() {
    FileSigns file = requireNonNull(current);
    inventory.proofs.remove(file.member());
    inventory.unpackedDigests.remove(file.member());
    isHandedOut(FileKind.BROKEN_PROMISE.orLater(file), file);
  }

  /** The last proof will be read again, so the rest of it need not be read now. */
  public void leaveUnread() {
    walk.leaveUnread();
  }

  /** Links come last, since they may name any other file. */
  private @Nullable OpenFile nextFile() throws IOException {
    Inventory.checkRoom(
        source.name(),
        inventory.proofs.size()
            + inventory.networks.size()
            + inventory.passedOver.size()
            + walk.links.size());
    OpenFile file = secondWalk != null ? secondWalk.next() : walk.next();
    if (file != null || secondWalk != null || walk.links.isEmpty()) {
      return file;
    }
    walk = new FileWalk(Links.asFiles(walk.links, this), this);
    return nextFile();
  }

  /** A proof's files may come in any order, so each is kept as it is until all have come. */
  private void keep(OpenFile file) throws IOException {
    Member part = file.member;
    inventory.parts.add(
        part.bytes() != null ? part : part.copiedTo(tools.scratch().copy(file.bytes())));
  }

  /** Says whether a file of this kind is for the caller to read, and else deals with it. */
  private boolean isHandedOut(FileKind kind, FileSigns file) {
    Optional<String> refusal = Optional.empty();
    switch (kind) {
      case PROOF, POSSIBLE_PROOF -> {}
      case NAMED_OUTRIGHT -> refusal = file.notAProof();
      case BROKEN_PROMISE -> refusal = file.brokenPromise();
      case NETWORK -> {
        inventory.networks.add(file.network().orElseThrow());
        return false;
      }
      case DOCUMENT, OTHER -> {
        inventory.passedOver.add(file.member());
        if (kind == FileKind.DOCUMENT || !file.wasCompressed()) {
          walk.leaveUnread();
        }
        return false;
      }
    }
    if (refusal.isPresent()) {
      throw new BadInputException(file.member().name(), refusal.get());
    }
    return true;
  }

  private ProofFile proof(OpenFile file, ProofFormat format, boolean inDoubt) {
    Input content = file.bytes();
    inventory.proofs.add(file.member);
    boolean packed = file.wasCompressed() || file.member.archive() != null;
    if (packed && format.hashesPlainBytes()) {
      MessageDigest digest = Sha256.start();
      inventory.unpackedDigests.put(file.member, digest);
      content = Input.stored(content.name(), new DigestInputStream(content, digest));
    }
    return new ProofFile(file.member, format, inDoubt, content);
  }

  @Override
  public void close() throws IOException {
    walk.close();
  }
}
