/** Writes what was played as files. */
@NullMarked
package org.etcslog.samples.internal.write;

import org.jspecify.annotations.NullMarked;
