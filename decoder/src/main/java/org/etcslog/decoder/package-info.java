/** Reads recorder downloads, RBC logs and DMI observations onto one {@link org.etcslog.decoder.Timeline}. */
@NullMarked
package org.etcslog.decoder;

import org.jspecify.annotations.NullMarked;
