/** Tables in memory, column by column, and their way into Arrow and Parquet files. Nothing here knows ETCS. */
@NullMarked
package org.etcslog.decoder.internal.columnar;

import org.jspecify.annotations.NullMarked;
