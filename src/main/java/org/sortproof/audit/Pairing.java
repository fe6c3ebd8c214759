package org.sortproof.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sortproof.check.Flaw;
import org.sortproof.check.NetworkCheck;
import org.sortproof.intake.Member;
import org.sortproof.intake.NetworkFile;
import org.sortproof.io.Text;
import org.sortproof.kernel.Sorter;
import org.sortproof.network.Comparator;
import org.sortproof.network.Network;
import org.sortproof.network.SortingCheck;

/**
 * Joins lower bounds with the networks given beside them: a bound and a sorting network of that
 * size are a whole proof. A network is checked if a proof of as many channels lies in its folder or
 * archive, or if it is named outright.
 */
final class Pairing {
  /** A network that lacks the prefix is kept only until one comes that has it. */
  private record Found(Sorter sorter, String path, boolean hasPrefix) {
    Found smaller(Found other) {
      if (hasPrefix != other.hasPrefix) {
        return hasPrefix ? this : other;
      }
      return other.sorter.comparators.size() < sorter.comparators.size() ? other : this;
    }
  }

  private final boolean strict;
  private final List<Comparator> prefix;

  /** The prefix as its file has it, before any of it was left out. */
  private final List<Comparator> wholePrefix;

  private final Set<Integer> provedChannels = new HashSet<>();

  /** For each n, the smallest sorting network that was named outright. */
  private final Map<Integer, Found> named = new HashMap<>();

  private final List<NetworkFile> namedFiles = new ArrayList<>();

  /** If strict, each file that would be passed over is malformed. */
  Pairing(boolean strict, Optional<Network> prefix, Optional<Network> wholePrefix) {
    this.strict = strict;
    this.prefix = prefix.map(Network::comparators).orElse(List.of());
    this.wholePrefix = wholePrefix.map(Network::comparators).orElse(List.of());
    wholePrefix.filter(whole -> whole.size() > this.prefix.size()).ifPresent(this::nameIfItSorts);
  }

  /** A sorting network that the prefix was cut from counts as named outright. */
  private void nameIfItSorts(Network whole) {
    if (whole.channels() <= NetworkCheck.MAX_CHANNELS && SortingCheck.of(whole).sorts()) {
      String file = "the prefix's file";
      named.put(whole.channels(), new Found(NetworkCheck.sorter(file, whole), file, true));
    }
  }

  /** Takes note of what a survey has for the others. */
  void see(Survey survey) {
    provedChannels.addAll(channels(survey));
    survey
        .namedNetwork()
        .filter(file -> file.doubt().isEmpty())
        .ifPresent(
            file -> {
              check(file, named);
              namedFiles.add(file);
            });
  }

  /** The survey's verdicts, each with what was passed over. Never none, but for a named network. */
  List<Verdict> verdicts(Survey survey) {
    Set<Integer> proved = survey.namedNetwork().isPresent() ? provedChannels : channels(survey);
    Map<Integer, Found> smallest = new HashMap<>(named);
    List<Member> passedOver = new ArrayList<>(survey.passedOver());
    List<NetworkFile> checked = new ArrayList<>(namedFiles);
    List<Verdict> refused = new ArrayList<>();
    for (NetworkFile file : survey.networks()) {
      int channels = file.network().channels();
      Member member = file.member();
      // The prefix may well lie beside its certificate, and need not sort.
      List<Comparator> listed = file.network().comparators();
      boolean isPrefix =
          !member.isAlone()
              && !listed.isEmpty()
              && (listed.equals(prefix) || listed.equals(wholePrefix));
      if (file.doubt().isPresent()) {
        NetworkFile.Doubt doubt = file.doubt().get();
        boolean besideProof = proved.stream().anyMatch(n -> channels <= n && n <= doubt.widest());
        if (member.isAlone() || (besideProof && !isPrefix)) {
          refused.add(Verdict.unfinished(member.path(), member.name(), doubt.refusal()));
        } else {
          passedOver.add(member);
        }
      } else if (proved.contains(channels)) {
        check(file, smallest).filter(unsorted -> !isPrefix).ifPresent(refused::add);
        checked.add(file);
      } else if (member.isAlone()) {
        String reason =
            "is a network, and no bound for n = "
                + channels
                + " was proved beside it; to check a network alone, run 'sortproof network check'";
        refused.add(Verdict.ofNothing(survey.source(), reason));
      } else {
        passedOver.add(member);
      }
    }
    if (survey.verdicts().isEmpty() && survey.namedNetwork().isEmpty()) {
      refused.add(Verdict.ofNothing(survey.source(), "holds no proof of a known kind"));
    }
    if (strict) {
      passedOver.stream().map(Pairing::notStrict).forEach(refused::add);
      passedOver.clear();
    }
    List<String> paths = passedOver.stream().map(Member::path).toList();
    return Stream.concat(
            survey.verdicts().stream().map(verdict -> pair(assuming(verdict, checked), smallest)),
            refused.stream())
        .map(verdict -> verdict.beside(paths))
        .toList();
  }

  private static Set<Integer> channels(Survey survey) {
    return survey.verdicts().stream()
        .flatMap(verdict -> verdict.claim().stream())
        .map(Claim::channels)
        .collect(Collectors.toSet());
  }

  /**
   * Keeps the network if it sorts and is the smallest so far, and rejects it if it does not sort.
   */
  private Optional<Verdict> check(NetworkFile file, Map<Integer, Found> smallest) {
    Member member = file.member();
    try {
      if (file.network().channels() <= NetworkCheck.MAX_CHANNELS) {
        Sorter sorter = NetworkCheck.sorter(member.name(), file.network());
        boolean hasPrefix = Collections.indexOfSubList(file.network().comparators(), prefix) == 0;
        smallest.merge(
            sorter.channels, new Found(sorter, member.path(), hasPrefix), Found::smaller);
      }
      return Optional.empty();
    } catch (Flaw flaw) {
      return Optional.of(
          Verdict.of(member.path(), Status.REJECTED, new Fault(flaw)).assuming(file.assumes()));
    }
  }

  /** A proof's verdict stands for the networks that were checked beside it, too. */
  private static Verdict assuming(Verdict verdict, List<NetworkFile> checked) {
    int channels = verdict.claim().map(Claim::channels).orElse(0);
    Verdict all = verdict;
    for (NetworkFile file : checked) {
      if (file.network().channels() == channels) {
        all =
            all.assuming(
                file.assumes().map(clause -> "in " + file.member().path() + ", " + clause));
      }
    }
    return all;
  }

  private static Verdict pair(Verdict verdict, Map<Integer, Found> smallest) {
    Found found =
        verdict.lacksNetwork() ? smallest.get(verdict.claim().orElseThrow().channels()) : null;
    if (found == null) {
      return verdict;
    }
    int size = found.sorter().comparators.size();
    boolean meets = verdict.claim().orElseThrow().isMetBy(found.sorter());
    String fault =
        found.hasPrefix()
            ? "has " + Text.count(size, "comparator")
            : "does not begin with the prefix";
    String note = "the network in " + found.path() + " was checked to sort";
    return verdict.with(found.sorter(), meets ? note : note + ", but " + fault);
  }

  private static Verdict notStrict(Member file) {
    String reason = "is no proof, and no network beside one; --strict lets nothing be passed over";
    return Verdict.of(file.path(), Status.MALFORMED, new Fault(Flaw.of(file.name(), reason)));
  }
}
