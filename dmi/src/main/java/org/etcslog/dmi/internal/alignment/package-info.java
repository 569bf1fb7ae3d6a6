/** Finds when a film was taken, from what it shows and what was recorded. */
@NullMarked
package org.etcslog.dmi.internal.alignment;

import org.jspecify.annotations.NullMarked;
