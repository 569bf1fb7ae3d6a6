/** Line data: kilometres, signals and stations for the balise groups that a train meets. */
@NullMarked
package org.etcslog.analyzer.internal.line;

import org.jspecify.annotations.NullMarked;
