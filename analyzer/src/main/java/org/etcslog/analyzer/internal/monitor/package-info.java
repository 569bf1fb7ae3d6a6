/** Watches every recording for what the specifications do not allow, whatever the test case. */
@NullMarked
package org.etcslog.analyzer.internal.monitor;

import org.jspecify.annotations.NullMarked;
