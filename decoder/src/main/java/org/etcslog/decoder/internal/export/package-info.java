/** Events as a listing, JSON Lines, CSV, Arrow and Parquet, encoded on all threads and written in order. */
@NullMarked
package org.etcslog.decoder.internal.export;

import org.jspecify.annotations.NullMarked;
