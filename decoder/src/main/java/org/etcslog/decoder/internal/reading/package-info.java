/** Takes each input to its reader, and what the reader finds to the columns. */
@NullMarked
package org.etcslog.decoder.internal.reading;

import org.jspecify.annotations.NullMarked;
