/** Feeds a kernel, and turns its answer into a verdict with an explanation. */
package org.sortproof.audit;
