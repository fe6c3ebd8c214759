/** Generate-and-prune. Nothing here is trusted; docs/search.md explains why it loses no network. */
package org.sortproof.search;
