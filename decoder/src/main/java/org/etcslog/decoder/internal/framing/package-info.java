/** Finds the SUBSET-027 records in a recorder's download: container, layout, damage and overlap. */
@NullMarked
package org.etcslog.decoder.internal.framing;

import org.jspecify.annotations.NullMarked;
