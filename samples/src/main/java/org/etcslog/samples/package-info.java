/** Synthetic test runs, played from short stories. */
/** Synthetic test runs. Start at {@link org.etcslog.samples.Samples}. */
@NullMarked
package org.etcslog.samples;

import org.jspecify.annotations.NullMarked;
