package org.sortproof.intake;

import static java.util.Objects.requireNonNull;

import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Sha256;
import org.sortproof.io.Text;

/** The account of one source. What came out of a refused archive is left out of every list. */
public final class Inventory {
  /** Each is listed by name, so there must be an end to them. */
  private static final int MAX_FILES = 100_000;

  final Set<Member> proofs = new LinkedHashSet<>();
  final List<Member> parts = new ArrayList<>();
  final List<NetworkFile> networks = new ArrayList<>();
  final Set<Member> passedOver = new LinkedHashSet<>();
  final Map<Member, String> hashes = new HashMap<>();
  final Map<Member, MessageDigest> unpackedDigests = new HashMap<>();
  private final Map<Member, BadInputException> refusals = new HashMap<>();

  /** The files that were handed out as proofs or were refused, in the order they were met. */
  public List<Member> proofs() {
    return proofs.stream().filter(file -> !liesInRefused(file)).toList();
  }

  public List<NetworkFile> networks() {
    return networks.stream().filter(network -> isWhole(network.member())).toList();
  }

  public List<Member> passedOver() {
    return passedOver.stream().filter(this::isWhole).toList();
  }

  /** Every file but these. */
  public List<Member> otherThan(List<Member> files) {
    return Stream.of(proofs, parts, passedOver)
        .flatMap(Collection::stream)
        .filter(file -> !files.contains(file))
        .toList();
  }

  /** The files that were kept as parts of proofs, each with its bytes. */
  public List<Member> parts() {
    return parts.stream().filter(this::isWhole).toList();
  }

  /** For a caller that wants one proof: throws the first refusal, if there is any. */
  public void requireNoRefusal() {
    for (Member file : proofs()) {
      if (refusals.containsKey(file)) {
        throw refusals.get(file);
      }
    }
  }

  /** Why a file could not be read to its end. */
  public Optional<BadInputException> refusal(Member file) {
    return Optional.ofNullable(refusals.get(file));
  }

  /** Whether neither the file nor an archive around it was refused. */
  public boolean isWhole(Member file) {
    return !refusals.containsKey(file) && !liesInRefused(file);
  }

  /** The hash of the stored file that is, or holds, this whole file. */
  public String sha256(Member file) {
    return requireNonNull(hashes.get(file.outermost()));
  }

  /** The hash of a whole proof's plain bytes, if it was packed and that was wanted. Ask once. */
  public Optional<String> unpackedSha256(Member file) {
    return Optional.ofNullable(unpackedDigests.remove(file)).map(Sha256::finish);
  }

  void refuse(Member file, BadInputException cause) {
    refusals.putIfAbsent(file, cause);
    proofs.add(file);
  }

  boolean liesInRefused(Member file) {
    return file.archives().anyMatch(refusals::containsKey);
  }

  static void checkRoom(String source, int files) {
    if (files > MAX_FILES) {
      throw BadInputException.limit(
          source,
          "holds more than the limit of "
              + Text.count(MAX_FILES)
              + " proofs and other files; name fewer of them at a time");
    }
  }
}
