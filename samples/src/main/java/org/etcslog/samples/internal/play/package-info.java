/** Plays a story on a small model of train, radio and RBC. */
@NullMarked
package org.etcslog.samples.internal.play;

import org.jspecify.annotations.NullMarked;
