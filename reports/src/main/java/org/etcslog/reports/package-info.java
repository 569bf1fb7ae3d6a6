/** Writes an evaluation as protocols, a campaign page, result.json and junit.xml. It decides nothing. */
/** Writes an evaluation as protocols, result.json and junit.xml. */
@NullMarked
package org.etcslog.reports;

import org.jspecify.annotations.NullMarked;
