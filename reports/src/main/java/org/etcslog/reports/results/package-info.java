/** result.json as data. Whatever writes or reads that file goes through these records. */
@NullMarked
package org.etcslog.reports.results;

import org.jspecify.annotations.NullMarked;
