/** The entry point of the command line. */
@NullMarked
package org.etcslog.cli;

import org.jspecify.annotations.NullMarked;
