/** The query language, and the terms that it shares with the index. */
@NullMarked
package org.etcslog.archive.internal.query;

import org.jspecify.annotations.NullMarked;
