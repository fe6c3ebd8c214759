/**
 * Sources go in, and verdicts and bounds come out. It has {@code check} go through each source, and
 * alone makes a claim, a verdict and an exit code. Read {@code Verifier} first, then {@code
 * ProofKinds} and {@code Verdict}.
 */
package org.sortproof.audit;
