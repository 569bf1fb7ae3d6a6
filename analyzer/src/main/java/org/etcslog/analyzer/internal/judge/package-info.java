/** Finds the attempts at a case in a run, places their steps in time, and judges their checkpoints. */
@NullMarked
package org.etcslog.analyzer.internal.judge;

import org.jspecify.annotations.NullMarked;
