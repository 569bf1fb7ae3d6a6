/** Reads each area of a display that has been found. */
@NullMarked
package org.etcslog.dmi.internal.reading;

import org.jspecify.annotations.NullMarked;
