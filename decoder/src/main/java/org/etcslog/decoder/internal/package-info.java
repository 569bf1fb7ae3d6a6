/** What the parts of etcslog share and users may not rely on. */
@NullMarked
package org.etcslog.decoder.internal;

import org.jspecify.annotations.NullMarked;
