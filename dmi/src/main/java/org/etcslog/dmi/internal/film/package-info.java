/** Streams frames from ffmpeg, reads them block by block, and keeps the blocks. */
@NullMarked
package org.etcslog.dmi.internal.film;

import org.jspecify.annotations.NullMarked;
