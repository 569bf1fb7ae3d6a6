/** The SUBSET-027 declarations, and what decoding needs to know about the records that they declare. */
@NullMarked
package org.etcslog.decoder.internal.records;

import org.jspecify.annotations.NullMarked;
