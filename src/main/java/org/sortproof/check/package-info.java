/**
 * A proof goes in, and an {@code Outcome} comes out. Read {@code ProofKind} first, and then {@code
 * SourceCheck}. A package below feeds one kernel and explains its refusals. None opens an archive
 * or makes a verdict.
 */
package org.sortproof.check;
