/** Events as JSON Lines, CSV, Arrow and Parquet, all with the columns of docs/export.md. */
@NullMarked
package org.etcslog.decoder.internal.export;

import org.jspecify.annotations.NullMarked;
