/**
 * A killed log's levels as its author meant them, past any fault, for {@code diagnose} and {@code
 * explain}. The checker's driver brings the lines. Nothing here is trusted. Read {@link
 * org.sortproof.inspect.levels.OwnLevel} first, then {@code ClosedLevel}.
 */
package org.sortproof.inspect.levels;
