/** Keeps recordings and results in a plain folder, and searches them. Start at {@link org.etcslog.archive.Archive}. */
/** Keeps runs and searches them. Start at {@link org.etcslog.archive.Archive}. */
@NullMarked
package org.etcslog.archive;

import org.jspecify.annotations.NullMarked;
