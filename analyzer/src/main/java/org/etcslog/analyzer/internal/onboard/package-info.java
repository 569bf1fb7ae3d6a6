/**
 * A reference model of the on-board's stored data, after SUBSET-026: what had to become of each packet, and what was
 * then in force. Clause numbers are those of issue 4.0.0. Places are metres on the run's odometer.
 */
@NullMarked
package org.etcslog.analyzer.internal.onboard;

import org.jspecify.annotations.NullMarked;
