/** The timeline folded into signals: values that hold over time, each with the record that it comes from. */
@NullMarked
package org.etcslog.analyzer.internal.run;

import org.jspecify.annotations.NullMarked;
