/** SAT bundles as they are stored: the folder's layout, and refutations in LRAT. */
package org.sortproof.bundle;
