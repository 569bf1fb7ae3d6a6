/** Finds the display in a picture by its dial, and follows it from frame to frame. */
@NullMarked
package org.etcslog.dmi.internal.vision;

import org.jspecify.annotations.NullMarked;
