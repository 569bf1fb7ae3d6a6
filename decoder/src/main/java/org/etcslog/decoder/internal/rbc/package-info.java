/** RBC logs that come as rows: the native form, and what format profiles share with it. */
@NullMarked
package org.etcslog.decoder.internal.rbc;

import org.jspecify.annotations.NullMarked;
