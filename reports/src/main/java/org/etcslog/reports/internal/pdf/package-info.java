/** Lays a protocol out on A4 pages. */
@NullMarked
package org.etcslog.reports.internal.pdf;

import org.jspecify.annotations.NullMarked;
