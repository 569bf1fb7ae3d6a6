/** Reads recorder downloads, RBC logs and DMI observations onto one {@link org.etcslog.decoder.Timeline}. */
/** Reads recorder downloads, RBC logs and DMI observations into one timeline. Start at {@link org.etcslog.decoder.Decoder}. */
@NullMarked
package org.etcslog.decoder;

import org.jspecify.annotations.NullMarked;
