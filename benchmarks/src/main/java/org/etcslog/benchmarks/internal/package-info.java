/** One class with a {@code main} per benchmark, started by {@code benchmarks/run}. */
@NullMarked
package org.etcslog.benchmarks.internal;

import org.jspecify.annotations.NullMarked;
