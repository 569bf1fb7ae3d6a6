/** The protocol of one attempt: the values that its templates show. */
@NullMarked
package org.etcslog.reports.internal.protocol;

import org.jspecify.annotations.NullMarked;
