/** The run sheet: what no recorder knows. */
@NullMarked
package org.etcslog.analyzer.internal.sheet;

import org.jspecify.annotations.NullMarked;
