/** Finds the trips, brake interventions and faults of a run, and explains each from the cause catalogue. */
@NullMarked
package org.etcslog.analyzer.internal.incident;

import org.jspecify.annotations.NullMarked;
