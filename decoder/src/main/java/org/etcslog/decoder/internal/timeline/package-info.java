/** The Arrow columns, and the timelines that read them. */
@NullMarked
package org.etcslog.decoder.internal.timeline;

import org.jspecify.annotations.NullMarked;
