package org.etcslog.archive;

/**
 * What adding or rebuilding did.
 *
 * @param files newly indexed
 * @param known files that the archive held already
 * @param restored originals that were missing or changed, and are whole again
 * @param events newly searchable
 * @param duplicates events left out because an overlapping file holds them
 * @param results newly searchable, or put in place of an earlier evaluation of their attempt
 */
public record Added(int files, int known, int restored, long events, long duplicates, int results) {}
