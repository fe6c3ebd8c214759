/** Bytes, files and threads: what every other package but the kernel needs. */
package org.sortproof.io;
