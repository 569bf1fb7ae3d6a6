/** The fast path: the declarations compiled to flat tables, and the machine that runs them. */
@NullMarked
package org.etcslog.decoder.internal.fast;

import org.jspecify.annotations.NullMarked;
