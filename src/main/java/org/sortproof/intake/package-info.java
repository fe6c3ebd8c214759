/**
 * A source goes in, and its proofs come out one at a time, unpacked. At the end comes an {@code
 * Inventory} that accounts for every other file, and has the hashes. It knows a proof only as a
 * {@code ProofFormat}. Read {@code FileKind} first, which is the table of what a file is, and then
 * {@code Intake}.
 */
package org.sortproof.intake;
