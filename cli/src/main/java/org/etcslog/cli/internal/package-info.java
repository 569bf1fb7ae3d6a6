/** One class per command: arguments, progress and exit codes, and no logic. */
@NullMarked
package org.etcslog.cli.internal;

import org.jspecify.annotations.NullMarked;
