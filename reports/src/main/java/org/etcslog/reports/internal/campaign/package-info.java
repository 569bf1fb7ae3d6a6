/** The output folder: which files it holds, and the documents that cover all of its results. */
@NullMarked
package org.etcslog.reports.internal.campaign;

import org.jspecify.annotations.NullMarked;
