/** Synthetic test runs, played from short stories. */
@NullMarked
package org.etcslog.samples;

import org.jspecify.annotations.NullMarked;
