/** Puts every source on the recorder's clock, and picks the train from an RBC log. */
@NullMarked
package org.etcslog.decoder.internal.clock;

import org.jspecify.annotations.NullMarked;
