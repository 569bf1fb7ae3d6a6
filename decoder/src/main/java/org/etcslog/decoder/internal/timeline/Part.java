package org.etcslog.decoder.internal.timeline;

import java.util.List;
import org.etcslog.decoder.Source;

/**
 * One source's share of a timeline.
 *
 * @param binary whether places are byte offsets, and not lines
 */
public record Part(Source source, boolean binary, List<Batch> batches) {}
