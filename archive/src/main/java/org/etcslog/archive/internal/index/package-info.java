/** Writes the Lucene index: one document per event or result, in pages that carry what a list of hits shows. */
@NullMarked
package org.etcslog.archive.internal.index;

import org.jspecify.annotations.NullMarked;
