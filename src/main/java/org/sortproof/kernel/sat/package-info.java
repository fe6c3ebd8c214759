/** The trusted encoder, and the trusted checker for refutations of its formulas. */
package org.sortproof.kernel.sat;
