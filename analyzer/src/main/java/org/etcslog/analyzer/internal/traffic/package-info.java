/** Pairs the radio messages between the recorder and the RBC log, and times them. */
@NullMarked
package org.etcslog.analyzer.internal.traffic;

import org.jspecify.annotations.NullMarked;
