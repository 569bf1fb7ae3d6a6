/** Reads scenario files into stories. */
@NullMarked
package org.etcslog.samples.internal.story;

import org.jspecify.annotations.NullMarked;
