/** What a checkpoint can ask of a run: states that hold, and events that occur. */
@NullMarked
package org.etcslog.analyzer.internal.check;

import org.jspecify.annotations.NullMarked;
