/** RBC logs that come as rows: the native form, and any other that a format profile describes. */
@NullMarked
package org.etcslog.decoder.internal.rbc;

import org.jspecify.annotations.NullMarked;
