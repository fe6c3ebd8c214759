package org.sortproof.cli;

import picocli.CommandLine.Option;

/** The option of every command that reads a network. */
final class TrustOptions {
  @Option(
      names = "--trust-calls",
      order = 55,
      description =
          "Read source code whose helper is not understood, and do not refuse it. The answer says what it assumes.")
  boolean calls;
}
