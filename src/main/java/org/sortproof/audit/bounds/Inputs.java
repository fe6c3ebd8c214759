package org.sortproof.audit.bounds;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sortproof.audit.Status;
import org.sortproof.audit.Survey;
import org.sortproof.audit.Verdict;
import org.sortproof.intake.Member;
import org.sortproof.intake.NetworkFile;
import org.sortproof.io.BadInputException;
import org.sortproof.network.SortingCheck;

/** What came of checking the proofs and the networks of one source. */
public record Inputs(List<Verdict> verdicts, List<Checked> networks, List<String> passedOver) {
  /** A network's file, and whether it sorts. */
  public record Checked(NetworkFile file, SortingCheck check) {
    /** A network that does not sort is rejected. */
    public Status status() {
      return check.sorts() ? Status.VERIFIED : Status.REJECTED;
    }
  }

  /** Checks the networks of a survey, whose proofs are checked already. */
  public static Inputs of(Survey survey) {
    List<Verdict> verdicts = new ArrayList<>(survey.verdicts());
    List<Checked> networks = new ArrayList<>();
    for (NetworkFile file : survey.networks()) {
      Member member = file.member();
      try {
        networks.add(new Checked(file, SortingCheck.of(member.path(), file.network())));
      } catch (BadInputException e) {
        verdicts.add(Verdict.unfinished(member.path(), member.name(), e));
      }
    }
    if (verdicts.isEmpty() && networks.isEmpty()) {
      verdicts.add(Verdict.ofNothing(survey.source(), "holds no proof and no network"));
    }
    return new Inputs(verdicts, networks, survey.passedOver().stream().map(Member::path).toList());
  }

  Stream<Status> statuses() {
    return Stream.concat(
        verdicts.stream().map(Verdict::status), networks.stream().map(Checked::status));
  }
}
