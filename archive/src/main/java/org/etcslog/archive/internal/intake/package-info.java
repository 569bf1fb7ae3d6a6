/** Takes files into the archive, in an order of steps that a kill cannot break. */
@NullMarked
package org.etcslog.archive.internal.intake;

import org.jspecify.annotations.NullMarked;
