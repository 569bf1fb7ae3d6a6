/** Judges a timeline against rule packs, and says why. */
@NullMarked
package org.etcslog.analyzer;

import org.jspecify.annotations.NullMarked;
