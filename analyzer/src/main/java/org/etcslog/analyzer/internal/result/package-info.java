/** Turns judged attempts into the public results, which no longer need the timeline. */
@NullMarked
package org.etcslog.analyzer.internal.result;

import org.jspecify.annotations.NullMarked;
