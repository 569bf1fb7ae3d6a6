/** The seam between the readers of text sources and the timeline. */
@NullMarked
package org.etcslog.decoder.internal.source;

import org.jspecify.annotations.NullMarked;
