package org.etcslog.archive;

import java.util.List;

/**
 * What checking an archive found.
 *
 * @param originals how many were read and found unchanged
 * @param bytes their size
 * @param problems each with its remedy; empty if the archive is whole
 * @param notes what is no fault, such as an interrupted add
 */
public record Verification(int originals, long bytes, List<String> problems, List<String> notes) {}
