package org.sortproof.audit;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.sortproof.io.Text;
import org.sortproof.kernel.Refusal;
import org.sortproof.kernel.certificate.Certificate;
import org.sortproof.kernel.certificate.Steps;
import org.sortproof.network.Network;

/** The evidence against a certificate's step that the kernel has refused. */
final class StepExplainer {
  private StepExplainer() {}

  static int targetChannels(Steps.Step step) {
    return step.rule() == Certificate.SUCCESSORS
        ? step.channels()
        : Math.max(0, step.channels() - 1);
  }

  static String explain(Certificate certificate, int number) {
    Steps.Step step = certificate.steps.get(number);
    String rule = List.of("Huffman on ones", "Huffman on zeros", "successors").get(step.rule());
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
    List<BitSet> targets;
    try {
      targets = Certificate.targets(step);
    } catch (Refusal refusal) {
      return step.rule() == Certificate.SUCCESSORS
          ? "so few vectors may be sorted already"
          : "its set has no vector with a single " + (1 - step.rule());
    }
    List<Integer> bounds = new ArrayList<>();
    for (BitSet target : targets) {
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
      Steps steps, int number, int channels, ByteBuffer premise, BitSet target) {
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
    if (!IntStream.range(0, channels).allMatch(entries::contains)) {
      return "has " + entries + ", which is not a permutation";
    }
    int stray =
        cited.set().stream()
            .filter(vector -> !target.get(Certificate.move(vector ^ flip, permutation)))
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
        + empty.show(Certificate.move(stray ^ flip, permutation))
        + ", which is not in the target (channel 0 first)";
  }
}
