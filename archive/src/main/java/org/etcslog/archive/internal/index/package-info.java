/** Writes the Lucene index: one document per page of events or results, which carries what a list of hits shows. */
@NullMarked
package org.etcslog.archive.internal.index;

import org.jspecify.annotations.NullMarked;
