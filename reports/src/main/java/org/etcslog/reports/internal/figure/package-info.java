/** Charts and sketches, as shapes that both SVG and PDF can draw. */
@NullMarked
package org.etcslog.reports.internal.figure;

import org.jspecify.annotations.NullMarked;
