package org.sortproof.audit;

import java.util.List;
import java.util.OptionalInt;
import org.sortproof.io.Progress;
import org.sortproof.io.Workers;
import org.sortproof.log.Spelling;

/** What one check is to do. {@code keptLevel} is -1 if no R_k is wanted. */
record Settings(
    Workers workers,
    Progress progress,
    List<Spelling> spellings,
    OptionalInt channels,
    int keptLevel,
    Tap tap,
    boolean patient) {}
