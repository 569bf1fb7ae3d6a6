/** Packs a campaign into a zip that evaluates to the same verdicts elsewhere, and opens such a zip. */
@NullMarked
package org.etcslog.reports.internal.handover;

import org.jspecify.annotations.NullMarked;
