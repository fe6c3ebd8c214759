/**
 * Subsumption for the searches. Sets of vectors go in, and witnesses that one set fits into another
 * come out. Nothing here is trusted. Read {@link Sketches} first, then {@link Matcher}. {@link
 * BitmapBlock} spares most calls of the matcher, and three indexes are built of it: {@code batch}
 * for killed logs, {@code growing} for certificates, and a plain list of blocks for budget logs.
 */
package org.sortproof.search.subsumption;
