/** Changes a run sheet in place, and leaves the rest of it as it was typed. */
@NullMarked
package org.etcslog.workbench.internal.sheet;

import org.jspecify.annotations.NullMarked;
