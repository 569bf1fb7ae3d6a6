/** Says why an attempt went as it did. */
@NullMarked
package org.etcslog.analyzer.internal.cause;

import org.jspecify.annotations.NullMarked;
