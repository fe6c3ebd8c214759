/** The untrusted half of the SAT route: solvers, the trimming of their proofs, and whole runs. */
package org.sortproof.sat;
