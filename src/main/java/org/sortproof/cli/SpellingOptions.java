package org.sortproof.cli;

import org.jspecify.annotations.Nullable;
import org.sortproof.log.Spelling;
import picocli.CommandLine.Option;

/** Options that override the spelling detected in a log. */
final class SpellingOptions {
  enum Order {
    forward,
    backward
  }

  enum Direction {
    images,
    preimages
  }

  @Option(
      names = "--base",
      paramLabel = "0|1",
      description = "The number of the first channel in comparators.")
  @Nullable Integer base;

  @Option(
      names = "--permutation-base",
      paramLabel = "0|1",
      description = "The same in permutations.")
  @Nullable Integer permutationBase;

  @Option(
      names = "--order",
      paramLabel = "ORDER",
      description = "forward, or backward if the last comparator comes first.")
  @Nullable Order order;

  @Option(
      names = "--direction",
      paramLabel = "WAY",
      description = "images if the killer's channel i moves to P[i], or preimages for the inverse.")
  @Nullable Direction direction;

  /** The options that were given, each followed by a space, for another command. */
  String words() {
    return (base == null ? "" : "--base " + base + " ")
        + (permutationBase == null ? "" : "--permutation-base " + permutationBase + " ")
        + (order == null ? "" : "--order " + order + " ")
        + (direction == null ? "" : "--direction " + direction + " ");
  }

  boolean allow(Spelling spelling) {
    return (base == null || base == spelling.channelBase())
        && (permutationBase == null || permutationBase == spelling.permutationBase())
        && (order == null || (order == Order.backward) == spelling.lastFirst())
        && (direction == null || (direction == Direction.preimages) == spelling.inverse());
  }
}
