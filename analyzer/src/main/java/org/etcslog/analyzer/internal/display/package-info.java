/** What the DMI shows, as signals: recorded, observed, or implied by the on-board's state. */
@NullMarked
package org.etcslog.analyzer.internal.display;

import org.jspecify.annotations.NullMarked;
