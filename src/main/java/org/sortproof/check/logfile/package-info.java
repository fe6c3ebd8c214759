/**
 * Files of terms go in, and each log among them goes to the driver of {@code check/log}, for the
 * log kernel or the budget kernel. Read {@code LogKind} first, and then {@code LogOpener}.
 */
package org.sortproof.check.logfile;
