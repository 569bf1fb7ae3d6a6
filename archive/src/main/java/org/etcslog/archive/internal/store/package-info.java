/** What an archive keeps for good: the originals and their catalog. Everything else is derived from them. */
@NullMarked
package org.etcslog.archive.internal.store;

import org.jspecify.annotations.NullMarked;
