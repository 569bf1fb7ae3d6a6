/** Not API: anything here and below may change with any release. */
@NullMarked
package org.etcslog.analyzer.internal;

import org.jspecify.annotations.NullMarked;
