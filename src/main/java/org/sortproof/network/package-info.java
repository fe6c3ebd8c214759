/** Networks as people handle them: formats, the sorting check, untangling. */
package org.sortproof.network;
