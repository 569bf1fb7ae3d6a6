/** Judges a timeline against rule packs, and says why. */
/** Judges a timeline against the test cases. Start at {@link org.etcslog.analyzer.Analyzer}. */
@NullMarked
package org.etcslog.analyzer;

import org.jspecify.annotations.NullMarked;
