/** The analyzer's own sentences, in three languages. */
@NullMarked
package org.etcslog.analyzer.internal.words;

import org.jspecify.annotations.NullMarked;
