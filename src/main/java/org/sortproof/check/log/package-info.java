/**
 * Follows a log's levels, for {@code verify}, {@code diagnose} and {@code explain} alike, and takes
 * a killed log through its kernel. Terms go in, and the kills of each level come out. Read {@code
 * LevelDriver} first, then {@code KernelCheck} and {@code KilledLogCheck}.
 */
package org.sortproof.check.log;
