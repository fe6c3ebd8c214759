package org.sortproof.intake;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.sortproof.io.DraftStream;
import org.sortproof.io.Text;

/**
 * What can be told of a plain file from its name and its first bytes.
 *
 * @param head up to {@link #HEAD} bytes
 */
public record FileSigns(Member member, byte[] head, boolean wasCompressed, Formats formats) {
  /** One byte more than any network has. */
  public static final int HEAD = (1 << 20) + 1;

  private static final String LFS_MARK = "version https://git-lfs";
  private static final String LFS =
      "is a Git LFS pointer, and not the file that it stands for; fetch that with 'git lfs pull'";
  private static final String DRAFT =
      "is the unfinished draft of a run that was stopped or is still going";

  /** Reads a file as a network, if it is one. It may refuse a file that should be one. */
  public interface NetworkParser {
    Optional<NetworkFile> parse(FileSigns file) throws IOException;
  }

  public boolean isText() {
    return Text.isText(head);
  }

  public boolean isNamedAsNetwork() {
    return member.plainName().matches("(?s).*\\.(json|cn|sn)");
  }

  boolean isDraft() {
    return DraftStream.isMarked(head);
  }

  /** Whether it is what a command printed with --json. */
  public boolean isRecord() {
    return start().startsWith("{") && start().substring(1).stripLeading().startsWith("\"verdict\"");
  }

  /**
   * Whether it is one by its name, and may only quote a proof. A resource fork counts too: macOS
   * puts one, named after it, beside each file that it packs.
   */
  public boolean isDocument() {
    if (member.isAlone()) {
      return false;
    } else if (member.leaf().startsWith("._")) {
      return Arrays.mismatch(head, new byte[] {0, 5, 0x16, 7}) == 4;
    }
    return member.isNamedAsDocument() && (isText() || start().startsWith("%pdf-"));
  }

  /** What a file named outright might be as a log is not taken for a network. */
  Optional<NetworkFile> network() {
    try {
      boolean log = head.length == HEAD || (member.isAlone() && formats.mayHoldAProof(head));
      return log && !isRecord() ? Optional.empty() : formats.networks().parse(this);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** If the name promises a proof or a packing: what the bytes are instead. */
  Optional<String> brokenPromise() {
    Optional<String> promise = formats.promise(member, wasCompressed);
    if (start().startsWith(LFS_MARK) && (promise.isPresent() || member.leaf().endsWith(".log"))) {
      return Optional.of(LFS);
    }
    return promise.map(what -> "is named as " + what + ", but " + instead());
  }

  private String instead() {
    if (isDraft()) {
      return DRAFT;
    } else if (head.length == 0) {
      return "is empty, as a failed download or run leaves it";
    } else if (Arrays.equals(head, new byte[head.length])) {
      return "holds only zero bytes at its start, as a crash leaves it";
    } else if (isText()) {
      return start().startsWith("<") ? "is a web page, probably an error page" : "is text";
    }
    return member.leaf().matches("(?is).*\\.(br|lzma|tlz)")
        ? "brotli, and lzma with unusual settings and a stated size, are not read; unpack it first"
        : "does not begin as such: the file is damaged";
  }

  /** For a file that was named outright: what it is, where a log's syntax error would mislead. */
  Optional<String> notAProof() {
    if (isRecord()) {
      return Optional.of(
          "is a record of an earlier check, and no proof. To check the proof again, run 'sortproof verify PROOF --against' with this file; to check the network in a record, run 'sortproof network check' on it");
    } else if (start().startsWith(LFS_MARK)) {
      return Optional.of(LFS);
    } else if (isDraft()) {
      return Optional.of(DRAFT);
    }
    return Optional.of(
            "is neither text nor a certificate nor packed in a known way; it may be damaged")
        .filter(words -> !isText());
  }

  private String start() {
    return Text.start(head).stripLeading().toLowerCase(Locale.ROOT);
  }
}
