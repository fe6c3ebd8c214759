/** The trusted checkers. They use the JDK alone and never search; docs/trust.md argues them. */
package org.sortproof.kernel;
