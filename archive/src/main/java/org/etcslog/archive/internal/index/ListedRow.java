package org.etcslog.archive.internal.index;

import java.util.List;
import org.etcslog.decoder.Timeline;

/**
 * What a list shows of one event or result. A number that is absent is {@link Timeline#ABSENT}, a text empty.
 *
 * @param ordinal its place among the events or results of its file, from 0
 * @param outcome of a result: case, attempt, verdict, and the protocol's path from the archive's folder
 */
public record ListedRow(
        long ordinal,
        long place,
        int engine,
        int speed,
        String kind,
        String level,
        String mode,
        String summary,
        List<String> outcome) {}
