package org.etcslog.analyzer.internal.check;

import java.util.List;
import java.util.function.Supplier;

/**
 * A time at which a pattern is met. Its facts are worded only when asked for, since most matches are passed over.
 *
 * @param row the event's, or {@link org.etcslog.decoder.Timeline#ABSENT} for a state
 */
public record Match(long time, int row, Supplier<List<Fact>> facts) {}
