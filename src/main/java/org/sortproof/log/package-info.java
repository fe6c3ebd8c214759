/** Bytes to kills and back: the grammar, spellings, level order and writing. */
package org.sortproof.log;
