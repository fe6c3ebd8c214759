/**
 * Proofs, networks and assumptions go in, and the table of bounds on S(n) comes out. Read {@link
 * org.sortproof.audit.bounds.Bounds} first.
 */
package org.sortproof.audit.bounds;
