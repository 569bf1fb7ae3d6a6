/** The one drawing of the display, in the cells of a touch screen, and its rendering into pixels. */
@NullMarked
package org.etcslog.dmi.internal.drawing;

import org.jspecify.annotations.NullMarked;
