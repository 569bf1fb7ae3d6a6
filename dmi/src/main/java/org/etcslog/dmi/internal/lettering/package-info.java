/** Fits rendered glyphs to a line of writing whose font is not known. */
@NullMarked
package org.etcslog.dmi.internal.lettering;

import org.jspecify.annotations.NullMarked;
