/**
 * bzip2 goes in, and blocks come out, for any thread to finish. The library's decoder takes longer
 * than checking a log does, so this one is our own. Read {@code BlockReader} first.
 */
package org.sortproof.io.bzip2;
