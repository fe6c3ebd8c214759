/** What the kernels share: how one refuses, and what a permutation of the channels is. */
package org.sortproof.kernel.common;
