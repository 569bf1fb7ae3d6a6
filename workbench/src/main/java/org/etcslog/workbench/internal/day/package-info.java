/** Keeps a folder, its run sheet and their evaluation in step. */
@NullMarked
package org.etcslog.workbench.internal.day;

import org.jspecify.annotations.NullMarked;
