/** A test day in the browser: its timeline, and its attempts to be settled. */
@NullMarked
package org.etcslog.workbench;

import org.jspecify.annotations.NullMarked;
