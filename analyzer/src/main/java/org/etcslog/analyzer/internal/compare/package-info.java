/** Finds where an attempt first differs from a good run of its case. */
@NullMarked
package org.etcslog.analyzer.internal.compare;

import org.jspecify.annotations.NullMarked;
