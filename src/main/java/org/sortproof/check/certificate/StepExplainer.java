package org.sortproof.check.certificate;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sortproof.check.Flaw;
import org.sortproof.io.Text;
import org.sortproof.kernel.certificate.Certificate;
import org.sortproof.kernel.certificate.Steps;
import org.sortproof.kernel.common.Permutation;
import org.sortproof.kernel.common.Refusal;
import org.sortproof.network.Network;

/** The evidence against a certificate's step that the kernel has refused. */
final class StepExplainer {
  private static final String BREACHES =
      """
      steps are taken in order | a step was taken out of order
      every step is checked | a step was not checked
      each target has a premise | a target has no premise
      each premise has a target | a premise has no target
      each premise's bound plus 1 reaches the step's | a premise's bound plus 1 falls short of the step's
      the Huffman bound of the premises reaches the step's | the Huffman bound of the premises falls short of the step's
      the rule is 0, 1 or 2 | a step's rule is none of 0, 1 and 2
      a set with successors has more than n+1 vectors | the successor rule is used on a set that may be sorted
      a Huffman step has a channel to prune | a Huffman step has no channel to prune
      a premise cites an earlier step | a premise cites a step that is not an earlier one
      the cited step has the target's channels | the cited step has other channels than the target
      the permutation is a bijection on the channels | the permutation is no bijection on the channels
      the cited set, negated and permuted, lies in the target | the cited set, negated and permuted, has a vector outside the target
      there is at least one step, and the file has room for their table | it has no steps, or the file is too short for their table
      a step has at most 16 channels | a step has more than 16 channels
      offsets and lengths stay inside the file | an offset or a length is not inside the file
      a step takes at most 65,536 bytes | a step takes more than 65,536 bytes
      a premise begins with the byte 0, 1 or 2 | a premise begins with a byte other than 0, 1 and 2
      """;

  private StepExplainer() {}

  static Flaw.Rule rule(Refusal refusal) {
    return Flaw.Rule.of(refusal, BREACHES);
  }

  static int targetChannels(Steps.Step step) {
    return step.rule() == Certificate.SUCCESSORS
        ? step.channels()
        : Math.max(0, step.channels() - 1);
  }

  static String explain(Certificate certificate, int number) {
    Steps.Step step = certificate.steps.get(number);
    String rule = CertificateFindings.RULES.get(step.rule());
    return "the step claims the bound "
        + step.bound()
        + " for "
        + Text.count(step.set().cardinality(), "vector")
        + " on "
        + Text.count(step.channels(), "channel")
        + " by "
        + rule
        + ", but "
        + evidence(certificate, number, step);
  }

  private static String evidence(Certificate certificate, int number, Steps.Step step) {
    List<IntPredicate> targets;
    try {
      targets = Certificate.targets(step);
    } catch (Refusal refusal) {
      return step.rule() == Certificate.SUCCESSORS
          ? "so few vectors may be sorted already"
          : "its set has no vector with a single " + (1 - step.rule());
    }
    List<Integer> bounds = new ArrayList<>();
    for (IntPredicate target : targets) {
      if (!step.premises().hasRemaining()) {
        return "it has "
            + Text.count(bounds.size(), "premise")
            + " for "
            + Text.count(targets.size(), "target");
      }
      ByteBuffer premise = step.premises().slice().order(ByteOrder.LITTLE_ENDIAN);
      try {
        bounds.add(certificate.nextPremise(number, step, target));
      } catch (Refusal refusal) {
        return "premise "
            + bounds.size()
            + " "
            + falsePremise(certificate.steps, number, targetChannels(step), premise, target);
      }
    }
    return step.premises().hasRemaining()
        ? "it has more premises than its " + Text.count(targets.size(), "target")
        : "its premises give only the bounds " + bounds;
  }

  private static String falsePremise(
      Steps steps, int number, int channels, ByteBuffer premise, IntPredicate target) {
    int flip = -premise.get();
    byte[] permutation = new byte[channels];
    long earlier = Integer.toUnsignedLong(premise.get(permutation).getInt());
    if (earlier >= number) {
      return "cites step " + earlier + ", which is not an earlier one";
    }
    Steps.Step cited = steps.get((int) earlier);
    if (cited.channels() != channels) {
      return "cites step "
          + earlier
          + ", which has "
          + Text.count(cited.channels(), "channel")
          + " and not "
          + channels;
    }
    List<Integer> entries =
        IntStream.range(0, channels).mapToObj(i -> Byte.toUnsignedInt(permutation[i])).toList();
    // A premise says where each channel's value comes from, so its images are the inverse.
    int[] images = IntStream.range(0, channels).map(entries::indexOf).toArray();
    if (!Permutation.isBijection(images, channels)) {
      return "has " + entries + ", which is not a permutation";
    }
    int stray =
        cited.set().stream()
            .filter(vector -> !target.test(Permutation.move(vector ^ flip, images)))
            .findFirst()
            .orElseThrow();
    Network empty = new Network(channels, List.of());
    return "cites step "
        + earlier
        + ", whose vector "
        + empty.show(stray)
        + (flip == 0 ? "" : ", negated,")
        + " is moved by "
        + entries
        + " to "
        + empty.show(Permutation.move(stray ^ flip, images))
        + ", which is not in the target (channel 0 first)";
  }
}
